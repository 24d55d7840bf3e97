package org.ballast.engine.liability.office;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.ballast.engine.Figure;
import org.ballast.engine.Fixtures;
import org.ballast.engine.economy.Sampling;
import org.ballast.engine.economy.ScenarioBlock;
import org.ballast.engine.liability.Account;
import org.ballast.engine.liability.Terms;
import org.ballast.engine.measure.Cashflows;
import org.ballast.engine.measure.Score;
import org.ballast.engine.mortality.Mortality;
import org.ballast.engine.strategy.Mix;
import org.ballast.engine.strategy.Strategy;
import org.ballast.engine.study.MixStudy;
import org.ballast.engine.study.Solver;
import org.ballast.engine.work.Setup;
import org.ballast.engine.work.ThreadEvaluator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class LifeOfficeTest {
    private static final ScenarioBlock FIRST = Fixtures.WILKIE.generate(Sampling.of(20, 1), 0, 1);

    /** The figures are for AM80 itself, which the law follows to 0.4%. */
    @Test
    void opensWithTheThesissPremiumsAndReserves() {
        Figure.Group basis =
                Fixtures.office(OfficeSettings.OnRuin.INJECT_CAPITAL).basis(FIRST);
        assertThat(product(basis).amount("premium")).isCloseTo(358.42, within(0.05));
        assertThat(product(basis).amount("pure_premium")).isCloseTo(325.25, within(0.05));
        assertThat(basis.amount("opening_assets")).isCloseTo(46_123, within(5.0));
        assertThat(basis.amount("realistic_reserve")).isCloseTo(34_466, within(5.0));
        assertThat(basis.amount("mean_term")).isCloseTo(9.92, within(0.05));
        assertThat(((Figure.Group) basis.items().get("immunised_mix")).amount("cash"))
                .isCloseTo(2.0 / 9, within(0.01));
    }

    /** Tables 6.12 to 6.14 and 7.1 to 7.3, within three of the errors that the thesis's 1,000 scenarios had. */
    @ParameterizedTest
    @CsvSource({
        "INJECT_CAPITAL, 0, 1, 0, 0, 127384, 0.62",
        "INJECT_CAPITAL, 0.1, 0.7, 0, 0.2, 150018, 0.38",
        "WIND_UP, 0.3, 0.7, 0, 0, 131130, 0.086",
        "WIND_UP, 0.4, 0.2, 0.2, 0.2, 167872, 0.104"
    })
    void payoutsAndRuinAreThoseOfTheThesis(
            OfficeSettings.OnRuin onRuin,
            double cash,
            double consols,
            double linked,
            double equities,
            double mean,
            double ruin) {
        Score score = Fixtures.score(
                Fixtures.setup(Fixtures.office(onRuin), Fixtures.exponential(8e4, Terms.NOMINAL)),
                20_000,
                Mix.of(cash, consols, linked, equities));
        double errors = 3 * Math.sqrt(1 + 20);
        Fixtures.assertWithinErrors(score.nominal().mean(), mean, errors);
        Fixtures.assertWithinErrors(score.ruin(), ruin, errors);
    }

    /** With constant mortality, everything is a geometric series. */
    @ParameterizedTest
    @EnumSource(ProductType.class)
    void thePurePremiumIsThatOfTheEquivalencePrinciple(ProductType type) {
        double p = 0.97;
        double v = 1 / 1.08;
        int term = type == ProductType.WHOLE_LIFE ? Mortality.OLDEST - 40 : 10;
        double annuityDue = (1 - Math.pow(p * v, term)) / (1 - p * v);
        double linked = p * v * 1.05;
        double expected = switch (type) {
            case TERM_ASSURANCE -> (1 - p) * v;
            case ENDOWMENT, WHOLE_LIFE -> 1 / annuityDue - (1 - v);
            case LEVEL_ANNUITY -> p * v * annuityDue;
            case INDEX_LINKED_ANNUITY -> linked * (1 - Math.pow(linked, term)) / (1 - linked);
        };
        Product product = new Product("plain", type, new Product.Charges(0, 0, 0, 0), 0, List.of(), 0);
        Policy policy = new Policy(
                product,
                (age, duration) -> 1 - p,
                40,
                type == ProductType.WHOLE_LIFE ? ModelPoint.FOR_LIFE : term,
                PricingBasis.THESIS);
        assertThat(PremiumRate.pure(policy, PricingBasis.THESIS).premium(1, 1))
                .isCloseTo(expected, withinPercentage(1e-10));
    }

    /** If leavers take their whole reserve, lapses cost nothing at the reserving rate. */
    @Test
    void surrenderingTheReserveLeavesTheNetPremiumAlone() {
        PricingBasis flat = new PricingBasis(0.06, 0, 0.06, 0.06, 0.02, 0);
        ToDoubleFunction<Double> premium = share -> {
            Product product = new Product(
                    "lapsing",
                    ProductType.ENDOWMENT,
                    new Product.Charges(0, 0, 0, 0),
                    0,
                    share < 0 ? List.of() : List.of(0.2, 0.05),
                    share);
            return PremiumRate.pure(new Policy(product, Fixtures.LIKE_AM80, 50, 20, flat), flat)
                    .rate();
        };
        assertThat(premium.applyAsDouble(1.0))
                .isCloseTo(premium.applyAsDouble(-1.0), withinPercentage(1e-10))
                .isGreaterThan(1.05 * premium.applyAsDouble(0.5));
    }

    @Test
    void modelPointsForEveryDurationMakeTheStationaryOffice() {
        Policy policy = new Policy(Fixtures.ENDOWMENT, Fixtures.LIKE_AM80, 50, 20, PricingBasis.THESIS);
        Business business = new Business(PricingBasis.THESIS)
                .sell(new ModelPoint(
                        Fixtures.ENDOWMENT, Fixtures.LIKE_AM80, 50, 20, 0, 10_000, OptionalDouble.empty(), 1));
        double lastYearsClaims = 0;
        for (int d = 1; d <= 20; d++) {
            double sumAssured = 10_000 / Math.pow(1.05, d);
            business.inForce(new ModelPoint(
                    Fixtures.ENDOWMENT,
                    Fixtures.LIKE_AM80,
                    50,
                    20,
                    d,
                    sumAssured,
                    OptionalDouble.empty(),
                    policy.inForce[d]));
            lastYearsClaims += sumAssured * (policy.inForce[d - 1] - policy.inForce[d]);
        }
        LifeOffice stationary = Fixtures.office(OfficeSettings.OnRuin.INJECT_CAPITAL);
        LifeOffice listed = LifeOffice.of(business, stationary.settings, Fixtures.WILKIE.market(), 20);
        assertThat(listed.prudentReserve + lastYearsClaims)
                .isCloseTo(stationary.prudentReserve, withinPercentage(1e-10));
        Strategy cash = Strategy.of(Mix.of(1, 0, 0, 0));
        for (Account account : List.of(Account.STATUTORY, Account.REALISTIC, Account.NET_CASH_FLOW)) {
            assertThat(listed.trace(FIRST, cash).get(5).get(account))
                    .isCloseTo(stationary.trace(FIRST, cash).get(5).get(account), withinPercentage(1e-9));
        }
    }

    /** Section 8.4.2: the published free asset ratio starts at 13% and climbs to about 36%. */
    @Test
    void aClosedFundsFreeAssetsBuildUp() {
        Setup setup = new Setup(
                Fixtures.WILKIE,
                Sampling.of(19, 1),
                Fixtures.office(OfficeSettings.OnRuin.INJECT_CAPITAL, OfficeSettings.NewBusiness.CLOSED),
                List.of(Fixtures.exponential(8e4, Terms.NOMINAL)));
        MixStudy study = Fixtures.listing(setup, 2000, Mix.of(0.35, 0.35, 0.05, 0.25));
        try (ThreadEvaluator threads = new ThreadEvaluator(study.setups(), 1)) {
            Cashflows cashflows =
                    Solver.solve(study).showcase().project(study, threads).get(0);
            assertThat(cashflows.mean(Account.PUBLISHED_FREE_ASSET_RATIO, 0)).isCloseTo(1 - 1 / 1.15, within(0.001));
            assertThat(cashflows.mean(Account.PUBLISHED_FREE_ASSET_RATIO, 18)).isCloseTo(0.36, within(0.04));
        }
    }

    private static Figure.Group product(Figure.Group basis) {
        return (Figure.Group)
                ((Figure.Series) basis.items().get("products")).items().get(0);
    }
}
