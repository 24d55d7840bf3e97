package org.ballast.engine.liability;

import java.util.Optional;
import org.ballast.engine.economy.ScenarioBlock;
import org.ballast.engine.numeric.Workspace;
import org.ballast.engine.strategy.Strategy;
import org.jspecify.annotations.Nullable;

/** A block made ready for any strategy. Safe for use by many threads. */
public interface Projection {
    ScenarioBlock scenarios();

    /**
     * Projects every scenario under the strategy.
     *
     * @param rows lends the working rows, and those of the outcomes
     * @param ledger is given each year's accounts, if they are wanted
     */
    Outcomes project(Strategy strategy, Workspace rows, @Nullable Ledger ledger);

    /**
     * A way to project many static mixes together, if the model has one.
     *
     * @param weights by asset, then by mix
     * @param rows lends rows with a place for each mix
     */
    default Optional<Sweep> sweep(double[][] weights, Workspace rows) {
        return Optional.empty();
    }

    /** Projects the strategy so that it can be differentiated, if the model can do that. */
    default Optional<Derivatives> differentiate(Strategy strategy, Workspace rows) {
        return Optional.empty();
    }

    /** The memory that this holds, the scenarios included. */
    long bytes();

    /** A projection that runs a kernel, for which the model has prepared so many rows besides the block's own. */
    static Projection of(ScenarioBlock block, int preparedRows, Kernel kernel) {
        return new Projection() {
            @Override
            public ScenarioBlock scenarios() {
                return block;
            }

            @Override
            public Outcomes project(Strategy strategy, Workspace rows, @Nullable Ledger ledger) {
                return kernel.project(strategy, rows, ledger);
            }

            @Override
            public long bytes() {
                return block.bytes() + 8L * preparedRows * block.size();
            }
        };
    }

    /** What {@link #project} does. */
    @FunctionalInterface
    interface Kernel {
        Outcomes project(Strategy strategy, Workspace rows, @Nullable Ledger ledger);
    }
}
