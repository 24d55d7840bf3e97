package org.ballast.engine.liability.pension;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.ballast.engine.economy.Covariance;
import org.ballast.engine.economy.Economy;
import org.ballast.engine.economy.Sampling;
import org.ballast.engine.economy.ScenarioBlock;
import org.ballast.engine.economy.Wilkie;
import org.ballast.engine.economy.WilkiePreset;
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
        return run(
                MEMBERS,
                new PensionScheme.Policy(assets, 0.15, reviewEvery, PensionScheme.Valuation.MARKET, 0.9, incomes),
                realGrowth);
    }

    private static List<Map<Account, Double>> run(Membership members, PensionScheme.Policy policy, double realGrowth) {
        Economy steady = new GaussianReturns(
                new Variables(List.of("a"), Map.of(), true, 1),
                false,
                new double[] {realGrowth * 1.05 - 1, 0.05},
                Covariance.independent(List.of("a", "inflation"), 0, 0));
        PensionScheme scheme = new PensionScheme(members, BASIS, policy, 6);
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

    /** In today's money. */
    private static double deficit(List<Map<Account, Double>> years, int t) {
        return (years.get(t).get(Account.LIABILITIES) - years.get(t).get(Account.ASSETS)) / Math.pow(1.05, t);
    }

    /** Actives alone, none of whom retires, so that the payroll is a geometric series. */
    private static Membership actives(double decrement) {
        return new Membership(
                new Membership.Actives(11_000, 8000, 5000, 0.15, decrement, 12),
                new Membership.Pensioners(0, 0, 0, List.of(10.0)),
                List.of());
    }

    private static PensionScheme.Policy policy(double assets, int reviewEvery, PensionScheme.Valuation valuation) {
        return new PensionScheme.Policy(assets, 0.15, reviewEvery, valuation, 0, Map.of());
    }

    @Test
    void withNoReviewADeficitGrowsAtTheValuationRate() {
        List<Map<Account, Double>> years = run(16_000, REAL, 0, Map.of());
        for (int t = 0; t <= 6; t++) {
            assertThat(deficit(years, t)).isCloseTo(1000 * Math.pow(REAL, t), within(1e-8));
        }
    }

    /** A twelfth of the deficit is paid each year, half at its start and half at its end. */
    @Test
    void yearlyReviewsShrinkADeficitGeometrically() {
        List<Map<Account, Double>> years = run(16_000, REAL, 1, Map.of());
        for (int t = 1; t <= 6; t++) {
            assertThat(deficit(years, t))
                    .isCloseTo(1000 * REAL * Math.pow(REAL - (1 + REAL) / 24, t - 1), within(1e-8));
        }
    }

    /** The extra rate is fixed at the review, and so follows the payroll until the next. */
    @Test
    void aRateHoldsBetweenReviews() {
        List<Map<Account, Double>> years = run(actives(0), policy(10_000, 3, PensionScheme.Valuation.MARKET), REAL);
        double atReview = 1000 * Math.pow(REAL, 3);
        double paid = atReview / 12 * (1 + REAL) / 2 * (Math.pow(REAL, 3) - Math.pow(1.015, 3)) / (REAL - 1.015);
        assertThat(deficit(years, 3)).isCloseTo(atReview, within(1e-8));
        assertThat(deficit(years, 6)).isCloseTo(atReview * Math.pow(REAL, 3) - paid, within(1e-8));
    }

    @Test
    void aLargeSurplusStopsContributionsAndIsNotRefunded() {
        List<Map<Account, Double>> years = run(actives(0), policy(40_000, 1, PensionScheme.Valuation.MARKET), REAL);
        assertThat(years.get(1).get(Account.MARKET_CONTRIBUTION_RATE)).isNegative();
        assertThat(years.get(2).get(Account.ASSETS))
                .isCloseTo(years.get(1).get(Account.ASSETS) * REAL * 1.05, within(1e-8));
    }

    /** With k = 1 - decrement, L(t + 1) = k (g L(t) + a(t) (1 + g) / 2), where the accrual a grows by k times pay. */
    @Test
    void leaversThinTheLiabilityAndThePayrollAndTakeTheirReserve() {
        double k = 0.93;
        List<Map<Account, Double>> years = run(actives(1 - k), policy(10_000, 0, PensionScheme.Valuation.MARKET), REAL);
        for (int t = 1; t <= 6; t++) {
            double accrued = 750 * (1 + REAL) / 2 * (Math.pow(REAL, t) - Math.pow(1.015, t)) / (REAL - 1.015);
            double liability = Math.pow(k * 1.05, t) * (11_000 * Math.pow(REAL, t) + accrued);
            assertThat(years.get(t).get(Account.LIABILITIES)).isCloseTo(liability, within(1e-8));
            double deficit = 1000 * Math.pow(REAL, t);
            assertThat(years.get(t).get(Account.MARKET_CONTRIBUTION_RATE))
                    .isCloseTo(0.15 + deficit / 12 / (5000 * Math.pow(k * 1.015, t)), within(1e-12));
        }
    }

    /** A gain is recognised in five equal parts, so four fifths of the latest are held back, three of the last, and so on. */
    @Test
    void theSmoothedValueHoldsBackRecentGainsAndReviewsGoByIt() {
        List<Map<Account, Double>> years = run(actives(0), policy(11_000, 0, PensionScheme.Valuation.SMOOTHED), 1.1);
        double heldBack = 0;
        for (int t = 3; t <= 6; t++) {
            double invested =
                    years.get(t - 1).get(Account.ASSETS) / Math.pow(1.05, t - 1) + 375 * Math.pow(1.015, t - 1);
            heldBack += (t - 2) / 5.0 * invested * (1.1 - REAL);
        }
        assertThat(years.get(6).get(Account.ASSETS) - years.get(6).get(Account.SMOOTHED_ASSETS))
                .isCloseTo(heldBack * Math.pow(1.05, 6), within(1e-8));

        List<Map<Account, Double>> smoothed = run(actives(0), policy(11_000, 1, PensionScheme.Valuation.SMOOTHED), 1.1);
        List<Map<Account, Double>> market = run(actives(0), policy(11_000, 1, PensionScheme.Valuation.MARKET), 1.1);
        double extra = 0.8 * 11_375 * (1.1 - REAL) / 12;
        assertThat(deficit(market, 2) - deficit(smoothed, 2)).isCloseTo(extra * (1 + 1.1) / 2, within(1e-8));
    }

    /** Dividends are worth D(t + 1) / (i - g), and the price is what the returns leave after paying them. */
    private static final Membership PENSIONERS = new Membership(
            new Membership.Actives(0, 0, 0, 0, 0, 1),
            new Membership.Pensioners(6000, 6000, 600, List.of(10.0)),
            List.of());

    /** An asset that earns the valuation rate in money, whatever inflation does. */
    private static List<Map<Account, Double>> underVaryingInflation(
            Membership members, double assets, int reviewEvery, boolean fixed) {
        Economy economy = new GaussianReturns(
                new Variables(List.of("a"), Map.of(), true, 1),
                false,
                new double[] {BASIS.interest(), 0.05},
                Covariance.independent(List.of("a", "inflation"), 0, 0.05));
        return new PensionScheme(
                        members,
                        BASIS,
                        new PensionScheme.Policy(
                                assets, 0, reviewEvery, PensionScheme.Valuation.MARKET, 0.9, Map.of(), fixed),
                        6)
                .trace(economy.generate(Sampling.of(6, 1), 0, 1), Strategy.of(Mix.of(1)));
    }

    @Test
    void fixedPensionsAreMatchedByAFixedReturnWhateverInflationDoes() {
        for (Map<Account, Double> year : underVaryingInflation(PENSIONERS, 6000, 0, true)) {
            for (Account ratio : List.of(
                    Account.MARKET_FUNDING_LEVEL, Account.SMOOTHED_FUNDING_LEVEL, Account.DISCONTINUANCE_RATIO)) {
                assertThat(year.get(ratio)).isCloseTo(1, within(1e-12));
            }
            assertThat(year)
                    .doesNotContainKeys(Account.MARKET_CONTRIBUTION_RATE, Account.ADJUSTED_DISCONTINUANCE_RATIO);
        }
        assertThat(underVaryingInflation(PENSIONERS, 6000, 0, false).get(6).get(Account.MARKET_FUNDING_LEVEL))
                .isNotCloseTo(1, within(0.01));
    }

    @Test
    void onTheBasisFixedIncreasesChangeNothing() {
        Map<Account, Double> linked = run(15_000, 1.1, 3, Map.of()).get(6);
        run(
                        MEMBERS,
                        new PensionScheme.Policy(15_000, 0.15, 3, PensionScheme.Valuation.MARKET, 0.9, Map.of(), true),
                        1.1)
                .get(6)
                .forEach((account, value) -> assertThat(value).isCloseTo(linked.get(account), within(1e-8)));
    }

    @Test
    void withNoPayrollAReviewSetsAnAmountThatMeetsPartOfTheDeficit() {
        List<Map<Account, Double>> years = run(
                PENSIONERS, new PensionScheme.Policy(5000, 40, 1, PensionScheme.Valuation.MARKET, 0.9, Map.of()), REAL);
        double first = 1000 * REAL - 40 * (1 + REAL) / 2;
        double second = first * REAL - first / 12 * (1 + REAL) / 2;
        assertThat(years.get(2).get(Account.LIABILITIES) - years.get(2).get(Account.ASSETS))
                .isCloseTo(second * 1.05 * 1.05, within(1e-8));
    }

    @Test
    void theDiscountedCashFlowValueTakesTheScenariosYields() {
        ScenarioBlock path = Wilkie.of(WilkiePreset.STANDARD_1986).generate(Sampling.of(6, 1), 0, 1);
        Map<Integer, Income> incomes = Map.of(
                1,
                new Income.Bond(0, 0.09, 15),
                2,
                new Income.Bond(0, 0.03, 10, true),
                3,
                new Income.Dividends(0.04, 0.04));
        Map<Account, Double> year = new PensionScheme(
                        MEMBERS,
                        BASIS,
                        new PensionScheme.Policy(17_000, 0.15, 0, PensionScheme.Valuation.DCF, 0.9, incomes),
                        6)
                .trace(path, Strategy.of(Mix.of(0.1, 0.2, 0.3, 0.4)))
                .get(3);
        double consols = Math.pow((1 + path.yields(3, 1)[0]) / (1 + BASIS.interest()), 15);
        double linked = Math.pow((1 + path.yields(3, 2)[0]) / REAL, 10);
        double equities = path.yields(3, 3)[0] * 1.04 / (BASIS.interest() - 0.04);
        assertThat(year.get(Account.DCF_ASSETS) / year.get(Account.ASSETS))
                .isCloseTo(0.1 + 0.2 * consols + 0.3 * linked + 0.4 * equities, within(1e-12));
    }

    @Test
    void theDiscountedCashFlowValueIsGordons() {
        Map<Account, Double> year =
                run(17_000, 1.1, 0, Map.of(0, new Income.Dividends(0.04, 0.05))).get(2);
        double price = (1.155 - 0.04 * 1.05) * 1.155 - 0.04 * 1.05 * 1.05;
        assertThat(year.get(Account.DCF_ASSETS) / year.get(Account.ASSETS))
                .isCloseTo(0.04 * Math.pow(1.05, 3) / (BASIS.interest() - 0.05) / price, within(1e-12));
    }

    @Test
    void aReviewPaysOffADeficitAndADeepOneIsRuin() {
        assertThat(run(16_000, REAL, 1, Map.of()).get(6).get(Account.MARKET_FUNDING_LEVEL))
                .isGreaterThan(run(16_000, REAL, 0, Map.of()).get(6).get(Account.MARKET_FUNDING_LEVEL) + 0.01);
        assertThat(run(16_000, REAL, 0, Map.of()).get(6).get(Account.RUINED)).isZero();
        assertThat(run(15_000, REAL, 0, Map.of()).get(1).get(Account.RUINED)).isOne();
    }
}
