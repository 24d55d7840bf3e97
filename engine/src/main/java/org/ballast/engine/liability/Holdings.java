package org.ballast.engine.liability;

import java.util.Arrays;
import org.ballast.engine.economy.ScenarioBlock;
import org.ballast.engine.numeric.Lanes;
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
    private double[] weights;

    public Holdings(Strategy strategy, ScenarioBlock block, Workspace rows) {
        this.strategy = strategy;
        this.block = block;
        shifted = rows.row();
        ofTarget = rows.row();
        weights = strategy.base(0).weights();
    }

    /** Sets the mix for the year that starts at the given time, for a strategy that looks at nothing else. */
    public void decide(int time) {
        if (time < strategy.byYear().size()) {
            weights = strategy.base(time).weights();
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
        average(out, block.growth(time));
    }

    /** The average yield of the mix last decided. */
    public void yields(double[] out, int time) {
        average(out, block.yields(time));
    }

    /** A floor under the average of any figures, from a floor under each asset's. */
    public double floor(double[] byAsset) {
        Shift shift = strategy.shift();
        double floor = Lanes.dot(weights, byAsset);
        return shift == null ? floor : Math.min(floor, Lanes.dot(shift.target().weights(), byAsset));
    }

    private void average(double[] out, double[][] byAsset) {
        Lanes.blend(out, weights, byAsset);
        Shift shift = strategy.shift();
        if (shift != null) {
            Lanes.blend(ofTarget, shift.target().weights(), byAsset);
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
        return Lanes.dot(mix.weights(), firstOf(block.growth(time)));
    }

    /** The plain version of {@link #yields}, for the block's first scenario. */
    public static double averageYield(Mix mix, ScenarioBlock block, int time) {
        return Lanes.dot(mix.weights(), firstOf(block.yields(time)));
    }

    private static double[] firstOf(double[][] rows) {
        return Arrays.stream(rows).mapToDouble(row -> row[0]).toArray();
    }
}
