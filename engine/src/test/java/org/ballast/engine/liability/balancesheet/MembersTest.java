package org.ballast.engine.liability.balancesheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.ballast.engine.liability.balancesheet.Schemes.CASH;
import static org.ballast.engine.liability.balancesheet.Schemes.GILTS;
import static org.ballast.engine.liability.balancesheet.Schemes.MARKET;
import static org.ballast.engine.liability.balancesheet.Schemes.exact;
import static org.ballast.engine.liability.balancesheet.Schemes.fullyFunded;
import static org.ballast.engine.liability.balancesheet.Schemes.hedged;
import static org.ballast.engine.liability.balancesheet.Schemes.project;
import static org.ballast.engine.liability.balancesheet.Schemes.scenarios;
import static org.ballast.engine.liability.balancesheet.ValuationBasis.STANDARD;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.stat.StatUtils;
import org.ballast.engine.economy.CurveModel;
import org.ballast.engine.economy.Sampling;
import org.ballast.engine.economy.ScenarioBlock;
import org.ballast.engine.mortality.Mortality;
import org.ballast.engine.numeric.VectorOps;
import org.ballast.engine.strategy.Strategy;
import org.junit.jupiter.api.Test;

class MembersTest {
    /** One in ten dies each year, and nobody outlives 100. */
    private static final Mortality TENTH = (age, duration) -> age + duration >= 100 ? 1 : 0.1;

    private static final Mortality TWENTIETH = (age, duration) -> age + duration >= 100 ? 1 : 0.05;

    private static Members one(int age, int retirementAge, Optional<Member.Spouse> spouse) {
        Members members = new Members();
        members.add(new Member(new Member.Life(TENTH, age), 100, Increase.INDEX_LINKED, retirementAge, spouse));
        return members;
    }

    private static Benefits random(Members members, double volatility) {
        return Benefits.of(members, Optional.of(new Longevity(volatility, new TreeMap<>(Map.of(0, 0.02)), 1)));
    }

    @Test
    void aDeferredPensionAndItsReversionFollowTheSurvivors() {
        double[] expected = one(60, 65, Optional.of(new Member.Spouse(new Member.Life(TWENTIETH, 50), 0.5)))
                .expected(1)[0];
        assertThat(expected).hasSize(51);
        for (int year = 1; year <= 50; year++) {
            double alive = year <= 40 ? Math.pow(0.9, year) : 0;
            assertThat(expected[year])
                    .isCloseTo(
                            100 * ((year > 5 ? alive : 0) + 0.5 * (1 - alive) * Math.pow(0.95, year)), within(1e-11));
        }
    }

    @Test
    void aLifePastItsTableIsRefused() {
        assertThatThrownBy(() -> one(101, 0, Optional.empty())).hasMessageContaining("age 101");
    }

    @Test
    void longevityThatHardlyMovesGivesTheTablesOwnFigures() {
        Members members = one(60, 65, Optional.of(new Member.Spouse(new Member.Life(TWENTIETH, 50), 0.5)));
        ScenarioBlock block = scenarios(8, 10);
        double[] tables = project(
                        fullyFunded(Benefits.of(members, Optional.empty()), STANDARD), hedged(GILTS, 0.5, 0.5), block)
                .payout();
        assertThat(project(fullyFunded(random(members, 0), STANDARD), hedged(GILTS, 0.5, 0.5), block)
                        .payout())
                .isEqualTo(tables);
        assertThat(project(fullyFunded(random(members, 1e-9), STANDARD), hedged(GILTS, 0.5, 0.5), block)
                        .payout())
                .containsExactly(tables, within(1e-6));
    }

    @Test
    void theIndexIsARandomWalkThatScalesDeathsAndTheValuation() {
        ScenarioBlock block = scenarios(4, 4000);
        CurveValuation valuation = new CurveValuation(random(one(60, 0, Optional.empty()), 2), STANDARD, block);
        double[] index = new double[block.size()];
        double[] real = new double[block.size()];
        double[] liabilities = new double[block.size()];
        double[] survival = new double[block.size()];
        Arrays.setAll(
                survival, s -> valuation.paid[4][s] / block.prices(4)[s] / (valuation.paid[3][s] / block.prices(3)[s]));
        Arrays.setAll(index, s -> Math.log((1 - survival[s]) / 0.1) / 0.02);
        for (int term = 1; term <= 36; term++) {
            block.logDiscount(real, CurveModel.REAL, 4, term);
            for (int s = 0; s < real.length; s++) {
                liabilities[s] += valuation.paid[4][s] * Math.pow(survival[s], term) * Math.exp(real[s]);
            }
        }
        assertThat(valuation.liabilities[4]).containsExactly(liabilities, within(1e-8));
        assertThat(StatUtils.mean(index)).isCloseTo(0, within(4 * 4 / Math.sqrt(4000)));
        assertThat(Math.sqrt(StatUtils.variance(index))).isCloseTo(4, within(4 * 4 / Math.sqrt(8000)));
    }

    @Test
    void swapsDoNotHedgeLongevityAndAScenarioIsTheSameInAnyBlock() {
        BalanceSheet model = fullyFunded(random(one(60, 0, Optional.empty()), 2), STANDARD);
        ScenarioBlock block = scenarios(1, 30);
        double[] surplus = project(model, hedged(CASH, 1, 1), block).payout();
        double[] loss = new CurveValuation(model.benefits, STANDARD, block).longevityLoss[1];
        VectorOps.add(loss, 1, surplus);
        assertThat(loss).containsExactly(new double[30], within(1e-9));
        assertThat(StatUtils.variance(surplus)).isGreaterThan(100);
        assertThat(project(model, hedged(CASH, 1, 1), MARKET.generate(Sampling.of(1, 7), 29, 1))
                        .payout())
                .containsExactly(surplus[29]);
    }

    @Test
    void theCapitalForLongevityIsTheCostOfAFifthFewerDeaths() {
        BalanceSheet model = fullyFunded(Benefits.of(one(60, 0, Optional.empty()), Optional.empty()), STANDARD)
                .withCapital(StandardFormula.of(InterestShocks.Regime.SOLVENCY_2_2016));
        DoubleUnaryOperator annuity =
                survival -> 100 * survival / (1.01 - survival) * (1 - Math.pow(survival / 1.01, 40));
        assertThat(exact(model, "capital.longevity", Strategy.of(CASH)))
                .isCloseTo(annuity.applyAsDouble(0.92) - annuity.applyAsDouble(0.9), within(1e-9));
    }
}
