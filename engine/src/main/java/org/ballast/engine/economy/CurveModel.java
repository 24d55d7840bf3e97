package org.ballast.engine.economy;

/** A yield curve at every date of every scenario, worked out from a block's few factors or key rates. */
@FunctionalInterface
public interface CurveModel {
    /** The names under which a {@link Market} offers its nominal and its real curve. */
    String NOMINAL = "nominal_spot";

    String REAL = "real_spot";

    /** Writes ln P(t, T) for each scenario: the log of the price at a time of 1 due so many years later. */
    void logDiscount(double[] out, ScenarioBlock block, int time, int term);
}
