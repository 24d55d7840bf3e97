package org.ballast.engine.liability;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.ballast.engine.asset.StrategyAllocation;
import org.ballast.engine.economy.ScenarioBlock;
import org.ballast.engine.numeric.VectorOps;
import org.ballast.engine.numeric.Workspace;
import org.ballast.engine.strategy.Mix;
import org.ballast.engine.strategy.Strategy;
import org.jspecify.annotations.Nullable;

/** A strategy's growth and yield, for a model that runs its own time loop. A {@link FundModel} has no need of it. */
public final class Holdings {
    private final Strategy strategy;
    private final StrategyAllocation allocation;

    public Holdings(Strategy strategy, ScenarioBlock block, Workspace rows) {
        this.strategy = strategy;
        allocation = new StrategyAllocation(strategy, block, 1, rows);
    }

    /** Sets the mix for the year that starts at the given time, for a strategy that looks at nothing else. */
    public void decide(int time) {
        allocation.schedule(time);
    }

    /** Sets the mix for the year that starts at the given time, from the state of the fund then. */
    public void decide(int time, double[] assets, double[] reserve, double[] meanTerm, @Nullable Ledger ledger) {
        decide(time);
        allocation.shifted().ifPresent(shifted -> {
            requireNonNull(strategy.shift()).share(shifted, assets, reserve, meanTerm);
            if (ledger != null) {
                ledger.record(Account.SHIFTED, time, shifted);
            }
        });
    }

    /** The growth of the mix last decided, over the year that ends at the given time. */
    public void growth(double[] out, int time) {
        allocation.growth(time).writeTo(out);
    }

    /** The average yield of the mix last decided. */
    public void yields(double[] out, int time) {
        allocation.yields(time).writeTo(out);
    }

    /** A floor under the average of any figures, from a floor under each asset's. */
    public double floor(double[] byAsset) {
        return allocation.leastYield(0, byAsset);
    }

    /** A mix's growth in the block's first scenario. */
    public static double growth(Mix mix, ScenarioBlock block, int time) {
        return VectorOps.dot(mix.weights(), firstOf(block.growth(time)));
    }

    /** A mix's yield in the block's first scenario. */
    public static double averageYield(Mix mix, ScenarioBlock block, int time) {
        return VectorOps.dot(mix.weights(), firstOf(block.yields(time)));
    }

    private static double[] firstOf(double[][] rows) {
        return Arrays.stream(rows).mapToDouble(row -> row[0]).toArray();
    }
}
