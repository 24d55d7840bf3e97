package org.ballast.engine.strategy;

import org.ballast.engine.Require;

/**
 * The swaps that lie over a fund, each as a share of the liabilities whose risk it takes away.
 *
 * @param cost what each swap costs a year, as a share of the liabilities that it hedges
 */
public record Hedge(double interest, double inflation, double cost) {
    public static final Hedge NONE = new Hedge(0, 0, 0);
    public static final double MAX_RATIO = 2;
    public static final double MAX_COST = 0.05;

    public Hedge {
        Require.between("the interest hedge", interest, 0, MAX_RATIO);
        Require.between("the inflation hedge", inflation, 0, MAX_RATIO);
        Require.between("the cost of the hedge", cost, 0, MAX_COST);
    }

    public boolean hasSwaps() {
        return interest > 0 || inflation > 0;
    }
}
