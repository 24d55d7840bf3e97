package org.ballast.engine.strategy;

import org.ballast.engine.Require;

/**
 * The two-period problem of Mossin (1968), as in Ong (1995), section 8.2.2: two uncorrelated assets whose returns are
 * independent from one period to the next, and a utility of final wealth {@code Y - a Y^2}. Weights are not bounded.
 *
 * @param mean1 the mean return of the first asset, and so on
 */
public record Mossin(double mean1, double variance1, double mean2, double variance2, double a) {
    public Mossin {
        Require.positive("a", a);
        Require.that(variance1 >= 0 && variance2 >= 0 && variance1 + variance2 > 0, "at least one asset must be risky");
    }

    /** The best share in the first asset with one period to go (equation 8.2). */
    public double lastWeight(double wealth) {
        return weight(a, wealth);
    }

    /** The best share with two to go: the same formula, with the h of equation 8.4 in place of a. */
    public double firstWeight(double wealth) {
        double growth1 = 1 + mean1;
        double growth2 = 1 + mean2;
        double h = a
                * (variance1 * growth2 * growth2 + variance2 * growth1 * growth1 + variance1 * variance2)
                / (variance1 * growth2 + variance2 * growth1);
        return weight(h, wealth);
    }

    private double weight(double aversion, double wealth) {
        double gap = mean1 - mean2;
        double scale = 2 * aversion * Require.positive("wealth", wealth);
        return (gap - scale * ((1 + mean2) * gap - variance2)) / (scale * (gap * gap + variance1 + variance2));
    }
}
