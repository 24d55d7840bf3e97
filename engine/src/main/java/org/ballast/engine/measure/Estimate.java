package org.ballast.engine.measure;

/** A figure and its standard error. Either is NaN where it does not exist. */
public record Estimate(double value, double standardError) {
    public static final Estimate NONE = new Estimate(Double.NaN, Double.NaN);

    Estimate exact() {
        return new Estimate(value, 0);
    }
}
