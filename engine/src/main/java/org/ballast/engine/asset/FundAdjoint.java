package org.ballast.engine.asset;

import java.util.Arrays;
import org.ballast.engine.economy.ScenarioBlock;
import org.ballast.engine.numeric.Operand;
import org.ballast.engine.numeric.VectorOps;
import org.ballast.engine.numeric.Workspace;
import org.ballast.engine.strategy.Mix;
import org.ballast.engine.strategy.Shift;
import org.ballast.engine.strategy.Strategy;
import org.ballast.engine.strategy.StrategyParameters;

/**
 * The backward pass of a {@link Fund}. It records each step of a projection, and then carries the derivative of an outcome
 * back through them to the {@link StrategyParameters}, in every scenario at once.
 */
public final class FundAdjoint {
    /** One step as it was projected. The total growth is that at its end. */
    private record Step(
            double[] opening,
            double[] invested,
            double[] grown,
            double[] growth,
            double[] totalGrowth,
            double[] cost,
            double[] shifted) {}

    private final Strategy strategy;
    private final ScenarioBlock block;
    private final int stepsPerYear;
    private final boolean rebalances;
    private final DealingCosts costs;
    private final Workspace rows;
    private final Step[] steps;
    private final double[] zeros;
    private final double[] ones;

    /** Derivatives of the outcome: by the parameters, and by the assets, total growth and growth of the step reached. */
    private final double[][] byParameter;

    private final double[] byAssets;
    private final double[] byTotalGrowth;
    private final double[] byGrowth;
    private final double[] byCost;
    private final double[] spare;
    private final double[] other;

    public FundAdjoint(
            Strategy strategy,
            ScenarioBlock block,
            int stepsPerYear,
            boolean rebalances,
            DealingCosts costs,
            Workspace rows) {
        this.strategy = strategy;
        this.block = block;
        this.stepsPerYear = stepsPerYear;
        this.rebalances = rebalances;
        this.costs = costs;
        this.rows = rows;
        steps = new Step[block.steps() + 1];
        zeros = rows.row(0);
        ones = rows.row(1);
        byParameter = new double[StrategyParameters.count(strategy)][];
        Arrays.setAll(byParameter, p -> rows.row());
        byAssets = rows.row();
        byTotalGrowth = rows.row();
        byGrowth = rows.row();
        byCost = rows.row();
        spare = rows.row();
        other = rows.row();
    }

    /** Whether the strategy's weights are unaffected by how the fund has done, as the backward pass assumes. */
    public static boolean follows(Strategy strategy) {
        return strategy.shift() == null || strategy.shift().signal() == Shift.Signal.MEAN_TERM;
    }

    /** Has the fund take the step that ends at a time, and records it. */
    public void grow(Fund fund, int time, Operand flow) {
        double[] opening = kept(fund.assets());
        double[] invested = rows.row();
        Operand inflow = flow.local();
        for (int s = 0; s < invested.length; s++) {
            invested[s] = opening[s] + inflow.at(s);
        }
        double[] growth = kept(fund.growth(time));
        fund.growBy(growth, time, flow);
        steps[time] = new Step(
                opening,
                invested,
                kept(fund.assets()),
                growth,
                kept(fund.totalGrowth()),
                fund.dealingCost().map(this::kept).orElse(zeros),
                fund.shifted().map(this::kept).orElse(zeros));
    }

    private double[] kept(double[] row) {
        double[] copy = rows.row();
        VectorOps.copy(copy, row);
        return copy;
    }

    /** The assets at the end of a step, before its payments. */
    public double[] grown(int time) {
        return steps[time].grown();
    }

    /** The assets after those payments, at any time but the horizon. */
    public double[] carriedForward(int time) {
        return steps[time + 1].opening();
    }

    public double[] growth(int time) {
        return steps[time].growth();
    }

    public double[] totalGrowth(int time) {
        return time == 0 ? ones : steps[time].totalGrowth();
    }

    /** Writes the assets' yield at a time, at the weights of the step that ends then, or at time 0 of the first. */
    public void yields(double[] out, int time) {
        int step = Math.max(time, 1);
        VectorOps.blend(out, base(step).weights(), block.yields(time));
        if (strategy.shift() != null) {
            VectorOps.blend(spare, strategy.shift().target().weights(), block.yields(time));
            double[] shifted = steps[step].shifted();
            for (int s = 0; s < out.length; s++) {
                out[s] += shifted[s] * (spare[s] - out[s]);
            }
        }
    }

    /** Starts a backward pass at the horizon, from the outcome's derivative by the total growth. */
    public void start(double[] seed) {
        for (double[] row : byParameter) {
            Arrays.fill(row, 0);
        }
        Arrays.fill(byAssets, 0);
        Arrays.fill(byGrowth, 0);
        VectorOps.copy(byTotalGrowth, seed);
    }

    /** The derivative by the assets at the point reached. The liabilities add to this and the next two. */
    public double[] byAssets() {
        return byAssets;
    }

    public double[] byTotalGrowth() {
        return byTotalGrowth;
    }

    public double[] byGrowth() {
        return byGrowth;
    }

    /** Takes in the derivative by what {@link #yields} gave for a time. */
    public void addByYield(int time, double[] derivative) {
        addByAverage(Math.max(time, 1), block.yields(time), derivative);
    }

    /** Goes back over the step that ends at a time. */
    public void reverse(int time) {
        Step step = steps[time];
        double[] before = totalGrowth(time - 1);
        if (costs.areZero()) {
            addProduct(byGrowth, byAssets, step.invested());
            addProduct(byGrowth, byTotalGrowth, before);
            VectorOps.multiply(byAssets, byAssets, step.growth());
            VectorOps.multiply(byTotalGrowth, byTotalGrowth, step.growth());
        } else {
            reverseWithCost(step, before);
        }
        if (rebalances) {
            addByAverage(time, block.growth(time), byGrowth);
        } else {
            reverseDrift(time, before);
        }
        Arrays.fill(byGrowth, 0);
        if (!costs.areZero() && (time == 1 ? costs.held().isPresent() : rebalances)) {
            reverseTrades(time);
        }
    }

    private void reverseWithCost(Step step, double[] before) {
        for (int s = 0; s < byAssets.length; s++) {
            double invested = step.invested()[s];
            double traded = byAssets[s] * VectorOps.positive(invested) + byTotalGrowth[s] * before[s];
            double cost = step.cost()[s];
            byGrowth[s] += byAssets[s] * invested + byTotalGrowth[s] * before[s] - cost * traded;
            byCost[s] = -traded * step.growth()[s];
            byAssets[s] *= (invested > 0 ? 1 - cost : 1) * step.growth()[s];
            byTotalGrowth[s] *= (1 - cost) * step.growth()[s];
        }
    }

    /** A holding that is left alone is worth what its asset has grown to, so later steps' terms are compounded back. */
    private void reverseDrift(int time, double[] before) {
        double[] growth = growth(time);
        double[] firstCost = time == 1 ? zeros : steps[1].cost();
        for (int s = 0; s < spare.length; s++) {
            spare[s] = byGrowth[s] * (1 - firstCost[s]) / (before[s] + 1e-100);
        }
        for (int a = 0; a < block.assets(); a++) {
            double[] own = block.growth(time, a);
            double[] row = byParameter[a];
            for (int s = 0; s < row.length; s++) {
                row[s] = row[s] * own[s] + spare[s] * (own[s] - growth[s]);
            }
        }
    }

    /** A trade of nothing has no slope, so it is taken in the direction of buying the asset. */
    private void reverseTrades(int time) {
        boolean sameMix = time > 1 && strategy.shift() == null && firstWeight(time) == firstWeight(time - 1);
        double[] now = spare;
        double[] earlier = other;
        for (int a = 0; a < block.assets(); a++) {
            double rate = costs.rates().get(a);
            double[] own = block.growth(time - 1, a);
            double[] whole = time == 1 ? ones : growth(time - 1);
            weights(now, time, a);
            if (time == 1) {
                Arrays.fill(earlier, costs.held().orElseThrow().weight(a));
            } else {
                weights(earlier, time - 1, a);
            }
            for (int s = 0; s < now.length; s++) {
                double drift = time == 1 ? 1 : own[s] / (whole[s] + 1e-100);
                double bought = sameMix ? 1 - drift : now[s] - earlier[s] * drift;
                double slope = rate * byCost[s];
                double bySale = (bought > 0 ? -slope : slope) * drift;
                byGrowth[s] -= bySale * earlier[s] / (whole[s] + 1e-100);
                now[s] = bought < 0 ? -slope : slope;
                earlier[s] = bySale;
            }
            addByWeight(time, a, now, ones);
            if (time > 1) {
                addByWeight(time - 1, a, earlier, ones);
            }
        }
    }

    private void weights(double[] out, int step, int asset) {
        double base = base(step).weight(asset);
        double move = strategy.shift() == null ? 0 : strategy.shift().target().weight(asset) - base;
        VectorOps.affine(out, move, steps[step].shifted(), base);
    }

    private void addByAverage(int step, double[][] series, double[] derivative) {
        for (int a = 0; a < series.length; a++) {
            addByWeight(step, a, derivative, series[a]);
        }
    }

    /** Takes in the derivative by an asset's weight over a step, which is the product of two rows. */
    private void addByWeight(int step, int asset, double[] x, double[] y) {
        double[] byBase = byParameter[firstWeight(step) + asset];
        Shift shift = strategy.shift();
        if (shift == null) {
            addProduct(byBase, x, y);
            return;
        }
        double[] byTarget = byParameter[StrategyParameters.firstOfTarget(strategy) + asset];
        double[] byHalfwayTerm = byParameter[byParameter.length - 1];
        double[] shifted = steps[step].shifted();
        // The share is d / (h + d), whose slope in h is -share (1 - share) / h.
        double move = (base(step).weight(asset) - shift.target().weight(asset)) / shift.first();
        for (int s = 0; s < byBase.length; s++) {
            double moved = x[s] * y[s] * shifted[s];
            byBase[s] += x[s] * y[s] - moved;
            byTarget[s] += moved;
            byHalfwayTerm[s] += move * moved * (1 - shifted[s]);
        }
    }

    private static void addProduct(double[] out, double[] x, double[] y) {
        for (int s = 0; s < out.length; s++) {
            out[s] += x[s] * y[s];
        }
    }

    private Mix base(int step) {
        return strategy.base((step - 1) / stepsPerYear);
    }

    private int firstWeight(int step) {
        return StrategyParameters.firstWeight(strategy, (step - 1) / stepsPerYear);
    }

    /** Once the pass has reached time 0, a row for each parameter. Only differences within one mix have a meaning. */
    public double[][] byParameter() {
        return byParameter;
    }
}
