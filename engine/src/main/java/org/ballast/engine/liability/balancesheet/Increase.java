package org.ballast.engine.liability.balancesheet;

import org.ballast.engine.Require;
import org.ballast.engine.numeric.VectorOps;

/** How a payment rises each year: with prices, but by no less than a floor and no more than a cap. */
public record Increase(double floor, double cap) {
    public static final Increase FIXED = new Increase(0, 0);
    public static final Increase INDEX_LINKED = new Increase(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    public Increase {
        Require.that(floor <= cap, "the floor must not exceed the cap");
    }

    boolean dependsOnPrices() {
        return floor < cap;
    }

    /** Adds a year's rise to an index, given the prices at its start and end. */
    void grant(double[] index, double[] before, double[] after) {
        for (int s = 0; s < index.length; s++) {
            index[s] *= 1 + Math.min(Math.max(after[s] / before[s] - 1, floor), cap);
        }
    }

    /**
     * Adds the rise expected in a later year: floor + C(floor) − C(cap), where C is Bachelier's call on the forward
     * breakeven.
     *
     * @param forward one plus that breakeven
     */
    void expect(double[] index, double[] forward, double volatility, double[] spare) {
        if (equals(INDEX_LINKED)) {
            VectorOps.multiply(index, index, forward);
            return;
        }
        if (!dependsOnPrices()) {
            VectorOps.affine(index, 1 + floor, index, 0);
            return;
        }
        for (int s = 0; s < index.length; s++) {
            spare[s] = Math.min(Math.max(forward[s], 1 + floor), 1 + cap);
        }
        Bachelier.addTimeValue(spare, 1, forward, 1 + floor, volatility);
        Bachelier.addTimeValue(spare, -1, forward, 1 + cap, volatility);
        VectorOps.multiply(index, index, spare);
    }
}
