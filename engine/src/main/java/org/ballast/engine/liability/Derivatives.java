package org.ballast.engine.liability;

/** A projection of one strategy that can be run backwards, for the derivatives of its outcomes in each scenario. */
public interface Derivatives {
    /** What a unit of each outcome counts for in the figure that is differentiated, by scenario. */
    record Seeds(double[] payout, double[] growth, double[] cost, double[] margin) {}

    Outcomes outcomes();

    /** How far each scenario came from ruin, which is a negative margin. */
    double[] margin();

    /** A row for each of the strategy's {@code StrategyParameters}. They are good until the next call. */
    double[][] of(Seeds seeds);
}
