package org.ballast.engine.economy.returns;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.ballast.engine.Fixtures;
import org.ballast.engine.economy.Covariance;
import org.ballast.engine.economy.Economy;
import org.ballast.engine.economy.Sampling;
import org.ballast.engine.economy.ScenarioBlock;
import org.ballast.engine.liability.Terms;
import org.ballast.engine.liability.flows.GivenFlows;
import org.ballast.engine.liability.fund.AssetFund;
import org.ballast.engine.measure.Estimate;
import org.ballast.engine.measure.Score;
import org.ballast.engine.strategy.Mix;
import org.ballast.engine.work.Setup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReturnsTest {
    private static final Variables TWO = new Variables(List.of("a", "b"), Map.of(), false, 1);

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aMixHasTheMomentsThatTheEconomyStates(boolean lognormal) {
        Covariance spread = Covariance.of(TWO.assets(), new double[] {0.1, 0.2}, new double[][] {{1, -0.6}, {-0.6, 1}});
        Economy economy = new GaussianReturns(TWO, lognormal, new double[] {0.03, 0.08}, spread);
        Score.Payout payout =
                Fixtures.score(fund(economy, 1), 40_000, Mix.of(0.6, 0.4)).nominal();
        Fixtures.assertWithinErrors(payout.mean(), 1.05, 4);
        Fixtures.assertWithinErrors(
                payout.sd(), economy.moments().orElseThrow().standardDeviation(new double[] {0.6, 0.4}), 4);
        assertThat(economy.moments().orElseThrow().covariance()[1][1]).isCloseTo(0.04, within(1e-15));
    }

    /** The whole-life study's own example: 0.065479 falls just past an empty band. */
    @Test
    void anEmptyBandIsMergedIntoTheNext() {
        Marginal stocks = Marginal.cumulative(
                new double[] {-0.45, -0.2, -0.15, -0.1, 0.55}, new double[] {0, 4.0 / 67, 4.0 / 67, 8.0 / 67, 1});
        assertThat(stocks.at(0.065479)).isCloseTo(-0.1903, within(5e-5));
    }

    /** The study's two-year office, priced at 6%: its table of risk and reward. */
    @ParameterizedTest
    @CsvSource({
        "1, 0, 0.069977",
        "0.9, 0.0625, 0.069975",
        "0.8, 0.1875, 0.069962",
        "0.7, 0.1875, 0.069936",
        "0.6, 0.25, 0.069898",
        "0, 0.25, 0.069416"
    })
    void fewOutcomesAreEnumeratedExactly(double inA, double ruin, double reward) {
        Economy economy = new TabledReturns(
                TWO,
                List.of(
                        Marginal.equallyLikely(new double[] {0.06, 0.08}),
                        Marginal.equallyLikely(new double[] {0.02, 0.12})),
                true);
        Setup setup = new Setup(
                economy,
                Sampling.of(2, 1),
                new GivenFlows(1000 / 1.06 / 1.06, new double[] {0, 1000}, new double[0], null),
                List.of(Fixtures.exponential(1e3, Terms.NOMINAL)));
        Score score = Fixtures.score(setup, 16, Mix.of(inA, 1 - inA));
        assertThat(score.ruin()).isEqualTo(new Estimate(ruin, 0));
        assertThat(score.annualisedReturn().value()).isCloseTo(reward, within(6e-7));
    }

    @Test
    void unequalProbabilitiesAreEnumeratedToo() {
        Marginal skewed = Marginal.discrete(new double[] {-0.1, 0.2}, new double[] {0.2, 0.8});
        Setup setup =
                fund(new TabledReturns(new Variables(List.of("a"), Map.of(), false, 1), List.of(skewed), true), 3);
        assertThat(Fixtures.score(setup, setup.enumerated().orElseThrow(), Mix.of(1))
                        .nominal()
                        .mean()
                        .value())
                .isCloseTo(Math.pow(1.14, 3), within(1e-13));
    }

    @Test
    void aBootstrapKeepsRunsAndDatesTogether() {
        double[][] history = {{0.01, 0.02, 0.03, 0.04, 0.05}, {0.1, 0.2, 0.3, 0.4, 0.5}};
        ScenarioBlock block = new BootstrapReturns(TWO, history, 2).generate(Sampling.of(3, 1), 0, 500);
        IntFunction<int[]> dates = t -> Arrays.stream(block.growth(t, 0))
                .mapToInt(growth -> (int) Math.round(100 * (growth - 1)))
                .toArray();
        assertThat(dates.apply(2))
                .isEqualTo(
                        Arrays.stream(dates.apply(1)).map(date -> date % 5 + 1).toArray());
        assertThat(dates.apply(3))
                .isNotEqualTo(
                        Arrays.stream(dates.apply(2)).map(date -> date % 5 + 1).toArray())
                .contains(1, 2, 3, 4, 5);
        assertThat(block.growth(3, 1))
                .containsExactly(
                        Arrays.stream(dates.apply(3))
                                .mapToDouble(date -> 1 + date / 10.0)
                                .toArray(),
                        within(1e-12));
    }

    @Test
    void quartersCompoundIntoYears() {
        Variables quarterly = new Variables(List.of("a"), Map.of(), true, 4);
        Economy economy = new GaussianReturns(
                quarterly, false, new double[] {0.02, 0.01}, Covariance.independent(List.of("a", "inflation"), 0, 0));
        Score score = Fixtures.score(fund(economy, 3), 2, Mix.of(1));
        assertThat(score.real().mean().value()).isCloseTo(Math.pow(1.02 / 1.01, 12), within(1e-13));
        assertThat(score.annualisedReturn().value()).isCloseTo(Math.pow(1.02, 4) - 1, within(1e-13));
    }

    private static Setup fund(Economy economy, int years) {
        return new Setup(
                economy, Sampling.of(years, 1), AssetFund.of(1), List.of(Fixtures.exponential(1, Terms.NOMINAL)));
    }
}
