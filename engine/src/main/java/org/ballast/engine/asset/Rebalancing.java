package org.ballast.engine.asset;

import java.util.Arrays;
import org.ballast.engine.numeric.VectorOps;
import org.ballast.engine.numeric.Workspace;

/** Follows the weights as they drift, and prices the trades that bring them back to the strategy's. */
final class Rebalancing {
    private final DealingCosts costs;
    private final StrategyAllocation allocation;
    private final int lastTrade;

    /** For each asset that costs something to trade, what its part of 1 invested has grown to in the last step. */
    private final double[][] grown;

    /** The reciprocal of what the whole has grown to. */
    private final double[] scale;

    private final double[] cost;

    /** Nothing is traded after the start of step {@code lastTrade}. */
    Rebalancing(DealingCosts costs, StrategyAllocation allocation, int lastTrade, Workspace rows) {
        this.costs = costs;
        this.allocation = allocation;
        this.lastTrade = lastTrade;
        grown = new double[costs.rates().size()][];
        Arrays.setAll(
                grown,
                a -> rows.row(costs.held().isPresent() ? costs.held().get().weight(a) : 0));
        scale = rows.row(1);
        cost = rows.row();
    }

    /** The share of the fund that is lost at the start of the step which ends at a time, and has this growth. */
    double[] trade(int time, double[] growth) {
        Arrays.fill(cost, 0);
        boolean charged = time > 1 || costs.held().isPresent();
        for (int a = 0; a < grown.length && time <= lastTrade; a++) {
            double rate = costs.rates().get(a);
            if (rate > 0) {
                trade(a, charged ? rate : 0, allocation.block.growth(time, a));
            }
        }
        VectorOps.reciprocal(scale, growth, 1e-300);
        return cost;
    }

    private void trade(int asset, double rate, double[] growth) {
        double base = allocation.base[asset];
        double move = allocation.target()[asset] - base;
        double[] shifted = allocation.shifted;
        double[] part = grown[asset];
        for (int s = 0; s < part.length; s++) {
            double weight = base + move * shifted[s];
            cost[s] += rate * Math.abs(weight - part[s] * scale[s]);
            part[s] = weight * growth[s];
        }
    }

    /** The share that the last trade lost. */
    double[] cost() {
        return cost;
    }
}
