package org.ballast.engine.economy;

import java.util.Arrays;
import java.util.OptionalLong;
import org.ballast.engine.Require;

/** Scenarios that another generator made, held in memory. */
public final class GivenScenarios implements Economy {
    private final Market market;
    private final ScenarioBlock all;

    private GivenScenarios(Market market, ScenarioBlock all) {
        this.market = market;
        this.all = all;
    }

    public static GivenScenarios of(Market market, ScenarioBlock all) {
        Require.that(all.assets() == market.assets().size(), "the scenarios and the market must have the same assets");
        return new GivenScenarios(market, all);
    }

    public int years() {
        return all.steps();
    }

    @Override
    public Market market() {
        return market;
    }

    @Override
    public OptionalLong supply() {
        return OptionalLong.of(all.size());
    }

    @Override
    public ScenarioBlock generate(Sampling sampling, long first, int size) {
        Require.between("years", sampling.steps(), 1, all.steps());
        Require.between("the last scenario", (double) (first + size), 1, all.size());
        double[][][] values = new double[sampling.steps() + 1][market.series()][];
        for (int t = 0; t < values.length; t++) {
            for (int series = 0; series < market.series(); series++) {
                values[t][series] = Arrays.copyOfRange(all.values()[t][series], (int) first, (int) first + size);
            }
        }
        return new ScenarioBlock(first, values);
    }
}
