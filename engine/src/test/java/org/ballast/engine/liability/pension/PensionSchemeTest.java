package org.ballast.engine.liability.pension;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.ballast.engine.economy.Covariance;
import org.ballast.engine.economy.Economy;
import org.ballast.engine.economy.Sampling;
import org.ballast.engine.economy.returns.GaussianReturns;
import org.ballast.engine.economy.returns.Variables;
import org.ballast.engine.liability.Account;
import org.ballast.engine.strategy.Mix;
import org.ballast.engine.strategy.Strategy;
import org.junit.jupiter.api.Test;

class PensionSchemeTest {
    private static final FundingBasis BASIS = new FundingBasis(0.05, 0.015, 0.02, 0.03, 0.09, 12, 5);
    private static final double REAL = 1.015 * 1.02;
    private static final Membership MEMBERS = new Membership(
            new Membership.Actives(11_000, 8000, 5000, 0.15, 0.01, 12),
            new Membership.Pensioners(6000, 6200, 600, List.of(10.0, 9.8)),
            List.of(new Membership.Retirement(500, 70, 100), new Membership.Retirement(800, 110, 160)));

    private static List<Map<Account, Double>> run(
            double assets, double realGrowth, int reviewEvery, Map<Integer, Income> incomes) {
        Economy steady = new GaussianReturns(
                new Variables(List.of("a"), Map.of(), true, 1),
                false,
                new double[] {realGrowth * 1.05 - 1, 0.05},
                Covariance.independent(List.of("a", "inflation"), 0, 0));
        PensionScheme scheme = new PensionScheme(
                MEMBERS,
                BASIS,
                new PensionScheme.Policy(assets, 0.15, reviewEvery, PensionScheme.Valuation.MARKET, 0.9, incomes),
                6);
        return scheme.trace(steady.generate(Sampling.of(6, 1), 0, 1), Strategy.of(Mix.of(1)));
    }

    /** The equity's yield is the one at which its dividends are worth just its price. */
    @Test
    void aFullyFundedSchemeOnItsBasisStaysSo() {
        for (Map<Account, Double> year :
                run(17_000, REAL, 3, Map.of(0, new Income.Dividends((BASIS.interest() - 0.04) / 1.04, 0.04)))) {
            for (PensionScheme.Valuation valuation : PensionScheme.Valuation.values()) {
                assertThat(year.get(
                                Account.of(valuation.accounts().fundingLevel()).orElseThrow()))
                        .isCloseTo(1, within(1e-12));
                assertThat(year.get(Account.of(valuation.accounts().contributionRate())
                                .orElseThrow()))
                        .isCloseTo(0.15, within(1e-12));
            }
        }
    }

    @Test
    void theFirstYearIsAsTheFormulasGive() {
        double pensions = 600 * Math.sqrt(1.03 / 1.05);
        double invested = 15_000 + (750 - pensions) / 2;
        double accrued = (11_000 + 375) * REAL + 375;
        double assets = invested * 1.1 + (750 - pensions) / 2 - 100 / 1.05 - 0.01 * accrued;
        double pensioners = (6000 - pensions / 2) * REAL - pensions / 2 + 400 / 1.05;
        double liabilities = 0.99 * accrued - 500 / 1.05 + pensioners;
        double payroll = 0.99 * 5000 * 1.015 - 70 / 1.05;
        double deferred = 0.99 * ((8000 + 375 * 8 / 11.0) * 1.09 / 1.05 + 375 * 8 / 11.0) - 500 / 1.05 * 8 / 11;
        double bondPrice = 1.08 / 1.1;

        Map<Account, Double> year =
                run(15_000, 1.1, 0, Map.of(0, new Income.Bond(0.08, 0.1, 1))).get(1);
        assertThat(year.get(Account.ASSETS)).isCloseTo(1.05 * assets, within(1e-8));
        assertThat(year.get(Account.MARKET_FUNDING_LEVEL)).isCloseTo(assets / liabilities, within(1e-12));
        assertThat(year.get(Account.MARKET_CONTRIBUTION_RATE))
                .isCloseTo(0.15 + (liabilities - assets) / 12 / payroll, within(1e-12));
        assertThat(year.get(Account.SMOOTHED_ASSETS))
                .isCloseTo(1.05 * (assets - 0.8 * invested * (1.1 - REAL)), within(1e-8));
        assertThat(year.get(Account.DCF_ASSETS))
                .isCloseTo(
                        1.05 * assets * 1.08 / (1 + BASIS.interest()) / (bondPrice * 1.1 * 1.05 - 0.08), within(1e-8));
        assertThat(year.get(Account.ADJUSTED_DISCONTINUANCE_RATIO))
                .isCloseTo((assets - pensioners * 62 / 60) / deferred, within(1e-12));
    }

    @Test
    void aReviewPaysOffADeficitAndADeepOneIsRuin() {
        assertThat(run(16_000, REAL, 1, Map.of()).get(6).get(Account.MARKET_FUNDING_LEVEL))
                .isGreaterThan(run(16_000, REAL, 0, Map.of()).get(6).get(Account.MARKET_FUNDING_LEVEL) + 0.01);
        assertThat(run(16_000, REAL, 0, Map.of()).get(6).get(Account.RUINED)).isZero();
        assertThat(run(15_000, REAL, 0, Map.of()).get(1).get(Account.RUINED)).isOne();
    }
}
