package org.ballast.engine.liability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.stream.IntStream;
import org.ballast.engine.Fixtures;
import org.ballast.engine.economy.Sampling;
import org.ballast.engine.economy.ScenarioBlock;
import org.ballast.engine.liability.flows.GivenFlows;
import org.ballast.engine.liability.fund.AssetFund;
import org.ballast.engine.liability.fund.Guarantee;
import org.ballast.engine.liability.wholelife.WholeLife;
import org.ballast.engine.strategy.Mix;
import org.ballast.engine.strategy.Strategy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SimpleModelsTest {
    private static final ScenarioBlock PATH = Fixtures.WILKIE.generate(Sampling.of(3, 5), 0, 1);
    private static final Strategy HALVES = Strategy.of(Mix.of(0.5, 0, 0, 0.5));

    private static double growth(int time) {
        return (PATH.growth(time, 0)[0] + PATH.growth(time, 3)[0]) / 2;
    }

    @Test
    void aFundIsRebalancedOrHeld() {
        double held = IntStream.of(0, 3)
                .mapToDouble(a -> 50 * PATH.growth(1, a)[0] * PATH.growth(2, a)[0] * PATH.growth(3, a)[0])
                .sum();
        Map<Boolean, Double> expected = Map.of(true, 100 * growth(1) * growth(2) * growth(3), false, held);
        expected.forEach((rebalanced, payout) -> {
            AssetFund fund = new AssetFund(100, rebalanced, null);
            assertThat(Fixtures.project(fund, PATH, HALVES).payout()[0]).isCloseTo(payout, within(1e-11));
            assertThat(fund.trace(PATH, HALVES).get(3).get(Account.ASSETS)).isCloseTo(payout, within(1e-11));
        });
    }

    @Test
    void aGuaranteeFloorsThePayoutAndCountsAsRuin() {
        Outcomes outcomes = Fixtures.project(new AssetFund(100, true, new Guarantee(0.9, Terms.REAL)), PATH, HALVES);
        assertThat(outcomes.payout()[0]).isCloseTo(100 * Math.pow(1.9, 3) * PATH.prices(3)[0], within(1e-9));
        assertThat(outcomes.ruined()).containsExactly(1);
    }

    @Test
    void givenFlowsLeaveAnUltimateSurplus() {
        Outcomes outcomes = Fixtures.project(
                new GivenFlows(100, new double[] {10, 0, 20}, new double[] {0, 5}, null), PATH, HALVES);
        double capital = (10 + (5 * PATH.prices(2)[0] + 20 / growth(3)) / growth(2)) / growth(1);
        assertThat(outcomes.cost()[0]).isCloseTo(capital, within(1e-11));
        assertThat(outcomes.payout()[0]).isCloseTo((100 - capital) * growth(1) * growth(2) * growth(3), within(1e-11));
    }

    /** Section 8.4.4: the fund always equals the payments left, so each dividend is that year's return on it. */
    @Test
    void withAReserveTheyPayDividends() {
        GivenFlows flows = new GivenFlows(
                30,
                new double[] {10, 10, 10},
                new double[0],
                new GivenFlows.Reserve(0, 0, new Reinvestment.AtRate(0.1)));
        double payout = 30 * (growth(1) - 1) * 1.21 + 20 * (growth(2) - 1) * 1.1 + 10 * (growth(3) - 1);
        assertThat(Fixtures.project(flows, PATH, HALVES).payout()[0]).isCloseTo(payout, within(1e-11));
        assertThat(flows.trace(PATH, HALVES).get(2).get(Account.DIVIDEND))
                .isCloseTo(20 * (growth(2) - 1), within(1e-11));
        assertThat(flows.opening(PATH).meanTerm()).isEqualTo(2);
    }

    /** With constant mortality the net premium is each year's own claims, discounted half a year. */
    @Test
    void wholeLifeChargesTheNetPremium() {
        WholeLife model = new WholeLife((age, duration) -> 0.3, 20, 1000, 0.06, 3);
        assertThat(model.basis(PATH).amount("premium")).isCloseTo(300 / Math.sqrt(1.06), within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"0.06, 52, 0", "0.059, 2, 0", "0.059, 3, 1", "0.061, 52, 0"})
    void wholeLifeIsRuinedByThreeYearsBelowTarget(double earned, int years, double ruined) {
        WholeLife model = new WholeLife(Fixtures.LIKE_AM80, 50, 1000, 0.06, 3);
        ScenarioBlock steady =
                Fixtures.normal(new double[] {earned}, new double[1]).generate(Sampling.of(years, 1), 0, 1);
        assertThat(Fixtures.project(model, steady, Strategy.of(Mix.of(1))).ruined())
                .containsExactly(ruined);
    }
}
