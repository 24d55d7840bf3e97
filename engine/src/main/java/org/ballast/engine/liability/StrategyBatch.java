package org.ballast.engine.liability;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ballast.engine.economy.ScenarioBlock;
import org.ballast.engine.numeric.ColumnReader;
import org.ballast.engine.numeric.VectorOps;
import org.ballast.engine.numeric.Workspace;
import org.ballast.engine.strategy.Strategy;
import org.jspecify.annotations.Nullable;

/** Strategies that are to be projected on the same blocks, by a {@link Sweep} where that pays. It belongs to one thread. */
public final class StrategyBatch {
    /** With fewer mixes, starting and ending the loops costs more than a sweep saves. */
    private static final int FEWEST = 72;

    private final Map<Strategy, Integer> places = new LinkedHashMap<>();
    private final double[][] weights;
    private final Workspace sweepRows;
    /** Payouts, ruins and growth, each by scenario and then by mix. */
    private double[][][] tables = new double[3][0][];

    public StrategyBatch(List<Strategy> strategies, int assets) {
        strategies.stream()
                .filter(strategy -> strategy.isStatic() && !strategy.hedge().hasSwaps())
                .forEach(strategy -> places.putIfAbsent(strategy, places.size()));
        // An aligned row starts with six values short of a cache line. Ending on a whole one spares a scalar loop.
        sweepRows = new Workspace((places.size() + 1) / 8 * 8 + 6);
        weights = new double[assets][sweepRows.size()];
        Arrays.fill(weights[0], 1);
        places.forEach((strategy, place) -> {
            for (int a = 0; a < assets; a++) {
                weights[a][place] = strategy.base(0).weight(a);
            }
        });
    }

    /**
     * The same projection, which sweeps the batch when first asked for one of it. It is good until the next call, and
     * each outcome until the next projection.
     */
    public Projection on(Projection block) {
        sweepRows.reset();
        Optional<Sweep> sweep = places.size() < FEWEST ? Optional.empty() : block.sweep(weights, sweepRows);
        return sweep.isPresent() ? new Swept(block, sweep.get()) : block;
    }

    private List<ColumnReader> tabulate(Sweep sweep, int scenarios) {
        if (tables[0].length != scenarios) {
            tables = new double[3][scenarios][places.size()];
        }
        for (int s = 0; s < scenarios; s++) {
            Outcomes outcomes = sweep.project(s);
            VectorOps.copy(tables[0][s], outcomes.payout());
            VectorOps.copy(tables[1][s], outcomes.ruined());
            VectorOps.copy(tables[2][s], outcomes.growth());
        }
        return Arrays.stream(tables)
                .map(table -> new ColumnReader(Arrays.asList(table)))
                .toList();
    }

    private final class Swept implements Projection {
        private final Projection block;
        private final Sweep sweep;
        private List<ColumnReader> byMix = List.of();

        Swept(Projection block, Sweep sweep) {
            this.block = block;
            this.sweep = sweep;
        }

        @Override
        public Outcomes project(Strategy strategy, Workspace rows, @Nullable Ledger ledger) {
            Integer place = places.get(strategy);
            if (place == null || ledger != null) {
                return block.project(strategy, rows, ledger);
            }
            if (byMix.isEmpty()) {
                byMix = tabulate(sweep, scenarios().size());
            }
            return new Outcomes(
                    byMix.get(0).of(place), byMix.get(1).of(place), byMix.get(2).of(place));
        }

        @Override
        public Optional<Derivatives> differentiate(Strategy strategy, Workspace rows) {
            return block.differentiate(strategy, rows);
        }

        @Override
        public ScenarioBlock scenarios() {
            return block.scenarios();
        }

        @Override
        public long bytes() {
            return block.bytes();
        }
    }
}
