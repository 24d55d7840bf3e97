package org.ballast.engine.trust;

import org.ballast.engine.measure.Estimate;

/** A 95% confidence interval. */
public record Interval(double low, double high) {
    private static final double Z = 1.959963984540054;

    /** Wilson's score interval, at the sample size that the standard error implies, since scenarios may be paired. */
    public static Interval ofProbability(Estimate estimate, long independentUnits) {
        double p = estimate.value();
        double error = estimate.standardError();
        double n = error > 0 ? p * (1 - p) / (error * error) + 1 : (double) independentUnits;
        double centre = (p + Z * Z / (2 * n)) / (1 + Z * Z / n);
        double half = Z * Math.sqrt(p * (1 - p) / n + Z * Z / (4 * n * n)) / (1 + Z * Z / n);
        return new Interval(p == 0 ? 0 : centre - half, p == 1 ? 1 : centre + half);
    }
}
