package org.ballast.engine.liability;

import org.ballast.engine.numeric.Workspace;

/** A scenario's payments, discounted at the mix's own returns. */
public final class RequiredCapital {
    private RequiredCapital() {}

    /** The ultimate surplus is the initial assets less this, accumulated; so it needs no projection of its own. */
    public static double[] of(double initialAssets, double[] surplus, double[] growth, Workspace rows) {
        double[] capital = rows.row();
        for (int s = 0; s < capital.length; s++) {
            capital[s] = initialAssets - surplus[s] / (growth[s] + 1e-100);
        }
        return capital;
    }
}
