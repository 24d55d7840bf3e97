package org.ballast.engine.calibration;

/** An estimate. Its standard error is NaN if it was held fixed, lies on a bound or cannot be told from the others. */
public record Parameter(String name, double value, double standardError) {
    /** The standard deviation of normal shocks, estimated with so many degrees of freedom. */
    static Parameter sd(String name, double sd, int freedom) {
        return new Parameter(name, sd, sd / Math.sqrt(2.0 * freedom));
    }
}
