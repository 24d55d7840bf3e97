package org.ballast.engine.economy;

import java.util.Arrays;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.ballast.engine.Require;

/**
 * Scenarios that another generator made.
 *
 * @param steps how many each has
 */
public record GivenScenarios(Market market, int count, int steps, int stepsPerYear, Paths paths) implements Economy {
    /** The figures, wherever they are kept. Safe for use by many threads. */
    @FunctionalInterface
    public interface Paths {
        /** A series, as {@link Market} orders them and {@link ScenarioBlock} defines them. */
        double value(int scenario, int time, int series);
    }

    /** Scenarios in years, held in memory. */
    public static GivenScenarios of(Market market, ScenarioBlock all) {
        return new GivenScenarios(
                market, all.size(), all.steps(), 1, (scenario, time, series) -> all.values()[time][series][scenario]);
    }

    /** The whole years that they cover. */
    public int years() {
        return steps / stepsPerYear;
    }

    @Override
    public OptionalLong supply() {
        return OptionalLong.of(count);
    }

    @Override
    public ScenarioBlock generate(Sampling sampling, long first, int size) {
        Require.between("the number of steps", sampling.steps(), 1, steps);
        Require.between("the last scenario", (double) (first + size), 1, count);
        int assets = market.assets().size();
        int[] given = IntStream.range(0, market.series())
                .filter(series -> series <= assets
                        || series > 2 * assets
                        || !market.withoutYield().contains(market.assets().get(series - 1 - assets)))
                .toArray();
        // The yields that are not known share one row, which can halve the memory.
        double[] zeros = new double[size];
        double[][][] values = new double[sampling.steps() + 1][market.series()][];
        for (int t = 0; t < values.length; t++) {
            Arrays.fill(values[t], zeros);
            for (int series : given) {
                values[t][series] = row((int) first, size, t, series);
            }
        }
        return new ScenarioBlock(first, values, market);
    }

    private double[] row(int first, int size, int time, int series) {
        double[] row = new double[size];
        for (int s = 0; s < size; s++) {
            row[s] = paths.value(first + s, time, series);
        }
        return row;
    }
}
