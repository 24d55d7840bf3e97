package org.ballast.engine.liability;

import java.util.Arrays;
import org.ballast.engine.economy.ScenarioBlock;
import org.ballast.engine.numeric.VectorOps;
import org.ballast.engine.numeric.WeightedSum;
import org.ballast.engine.numeric.Workspace;
import org.ballast.engine.strategy.Mix;
import org.ballast.engine.strategy.Shift;
import org.ballast.engine.strategy.Strategy;
import org.jspecify.annotations.Nullable;

/** What a strategy holds in each scenario of a block, year by year. It belongs to one projection. */
public final class Holdings {
    private final Strategy strategy;
    private final ScenarioBlock block;
    private final double[] shifted;
    private final double[] ofTarget;
    private final @Nullable WeightedSum target;
    private WeightedSum base;

    public Holdings(Strategy strategy, ScenarioBlock block, Workspace rows) {
        this.strategy = strategy;
        this.block = block;
        shifted = rows.row();
        ofTarget = rows.row();
        base = new WeightedSum(strategy.base(0).weights());
        target = strategy.shift() == null
                ? null
                : new WeightedSum(strategy.shift().target().weights());
    }

    /** Sets the mix for the year that starts at the given time, for a strategy that looks at nothing else. */
    public void decide(int time) {
        if (time > 0 && time < strategy.byYear().size()) {
            base = new WeightedSum(strategy.base(time).weights());
        }
    }

    /** Sets the mix for the year that starts at the given time, from the state of the fund then. */
    public void decide(int time, double[] assets, double[] reserve, double[] meanTerm, @Nullable Ledger ledger) {
        decide(time);
        Shift shift = strategy.shift();
        if (shift != null) {
            shift.share(shifted, assets, reserve, meanTerm);
            if (ledger != null) {
                ledger.record(Account.SHIFTED, time, shifted);
            }
        }
    }

    /** The growth of the mix last decided, over the year that ends at the given time. */
    public void growth(double[] out, int time) {
        average(out, time, block.growthSeries(0));
    }

    /** The average yield of the mix last decided. */
    public void yields(double[] out, int time) {
        average(out, time, block.yieldSeries(0));
    }

    /** A floor under the average of any figures, from a floor under each asset's. */
    public double floor(double[] byAsset) {
        return target == null ? base.of(byAsset) : Math.min(base.of(byAsset), target.of(byAsset));
    }

    private void average(double[] out, int time, int firstSeries) {
        base.apply(out, block.values()[time], firstSeries);
        if (target != null) {
            target.apply(ofTarget, block.values()[time], firstSeries);
            move(out, ofTarget, shifted);
        }
    }

    private static void move(double[] out, double[] target, double[] share) {
        for (int s = 0; s < out.length; s++) {
            out[s] += share[s] * (target[s] - out[s]);
        }
    }

    /** The plain version of {@link #growth}, for the block's first scenario. */
    public static double growth(Mix mix, ScenarioBlock block, int time) {
        return VectorOps.dot(mix.weights(), firstOf(block.growth(time)));
    }

    /** The plain version of {@link #yields}, for the block's first scenario. */
    public static double averageYield(Mix mix, ScenarioBlock block, int time) {
        return VectorOps.dot(mix.weights(), firstOf(block.yields(time)));
    }

    private static double[] firstOf(double[][] rows) {
        return Arrays.stream(rows).mapToDouble(row -> row[0]).toArray();
    }
}
