package org.ballast.engine.economy;

import java.util.OptionalLong;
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
        ScenarioBlock block = ScenarioBlock.blank(market, sampling.steps(), first, size);
        for (int s = 0; s < size; s++) {
            for (int t = 0; t <= sampling.steps(); t++) {
                for (int series = 0; series < market.series(); series++) {
                    block.values()[t][series][s] = paths.value((int) first + s, t, series);
                }
            }
        }
        return block;
    }
}
