package org.ballast.engine.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.ballast.engine.Fixtures;
import org.ballast.engine.Words;
import org.ballast.engine.economy.Market;
import org.ballast.engine.economy.Sampling;
import org.ballast.engine.liability.LiabilityModel;
import org.ballast.engine.liability.Reinvestment;
import org.ballast.engine.liability.Terms;
import org.ballast.engine.liability.claims.ClaimsFit;
import org.ballast.engine.liability.claims.ClaimsRunoff;
import org.ballast.engine.liability.claims.Triangle;
import org.ballast.engine.liability.flows.GivenFlows;
import org.ballast.engine.liability.fund.AssetFund;
import org.ballast.engine.liability.fund.Guarantee;
import org.ballast.engine.liability.office.Business;
import org.ballast.engine.liability.office.LifeOffice;
import org.ballast.engine.liability.office.ModelPoint;
import org.ballast.engine.liability.office.OfficeSettings;
import org.ballast.engine.liability.office.PricingBasis;
import org.ballast.engine.liability.office.Product;
import org.ballast.engine.liability.office.ProductType;
import org.ballast.engine.liability.office.StatutoryBasis;
import org.ballast.engine.liability.wholelife.WholeLife;
import org.ballast.engine.measure.Criteria;
import org.ballast.engine.measure.Limit;
import org.ballast.engine.measure.Objective;
import org.ballast.engine.measure.PortfolioFigure;
import org.ballast.engine.numeric.VectorOps;
import org.ballast.engine.strategy.Dial;
import org.ballast.engine.strategy.Mix;
import org.ballast.engine.strategy.Rule;
import org.ballast.engine.strategy.Strategy;
import org.ballast.engine.work.Setup;
import org.ballast.engine.work.Span;
import org.ballast.engine.work.ThreadEvaluator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class GradientsTest {
    private static final int SCENARIOS = 600;
    private static final int YEARS = 8;
    private static final List<Mix> MIXES =
            List.of(Mix.of(0.1, 0.4, 0.2, 0.3), Mix.of(0.3, 0.1, 0.25, 0.35), Mix.of(0.2, 0.2, 0.5, 0.1));
    private static final Rule PERIODS = new Rule.Periods(List.of(0, 1, 5));
    private static final Rule DURATION = new Rule.Duration(new Dial("halfway_term", 0.2, 500));
    private static final double[] PAYMENTS = {10, 10, 30, -5, 10, 20, 10, 10};

    private static LifeOffice annuityOffice() {
        Business business = new Business(PricingBasis.THESIS);
        for (ProductType type : List.of(ProductType.LEVEL_ANNUITY, ProductType.INDEX_LINKED_ANNUITY)) {
            Product product =
                    new Product(Words.key(type), type, new Product.Charges(100, 30, 0.02, 0), 0.4, List.of(), 1);
            business = business.inForce(
                    new ModelPoint(product, Fixtures.LIKE_AM80, 70, 40, 3, 1000, OptionalDouble.empty(), 1));
        }
        Market market = Fixtures.WILKIE.market();
        OfficeSettings thesis =
                OfficeSettings.thesis(market, OfficeSettings.OnRuin.INJECT_CAPITAL, OfficeSettings.NewBusiness.CLOSED);
        return LifeOffice.of(
                business,
                new OfficeSettings(
                        thesis.capital(),
                        thesis.onRuin(),
                        thesis.newBusiness(),
                        new StatutoryBasis(0.08, 0.06, 0.925, 0.04, 0.003, 0.5),
                        "consols",
                        "index_linked",
                        thesis.dividends()),
                market,
                YEARS);
    }

    static Stream<Arguments> models() {
        Triangle triangle = Triangle.of(new double[][] {{100, 60, 30, 9}, {110, 75, 28}, {95, 50}, {120}});
        LifeOffice office = Fixtures.office(OfficeSettings.OnRuin.INJECT_CAPITAL);
        Rule fixed = new Rule.Static();
        return Stream.of(
                Arguments.of(new AssetFund(100, true, new Guarantee(0.02, Terms.REAL)), PERIODS),
                Arguments.of(new AssetFund(100, false, new Guarantee(0.06, Terms.NOMINAL)), fixed),
                Arguments.of(new GivenFlows(75, PAYMENTS, new double[] {5, 5}, null), DURATION),
                Arguments.of(
                        new GivenFlows(
                                110,
                                PAYMENTS,
                                new double[] {5, 5},
                                new GivenFlows.Reserve(0, 0, new Reinvestment.InAsset(0))),
                        PERIODS),
                Arguments.of(new WholeLife(Fixtures.LIKE_AM80, 50, 1000, 0.06, 3), fixed),
                Arguments.of(new ClaimsRunoff(ClaimsFit.of(triangle, ClaimsFit.Family.GAMMA), 170, 0, 1, 1), fixed),
                Arguments.of(office, fixed),
                Arguments.of(office, DURATION),
                Arguments.of(annuityOffice(), PERIODS));
    }

    @ParameterizedTest
    @MethodSource("models")
    void everyModelsBackwardPassAgreesWithDifferences(LiabilityModel model, Rule rule) {
        List<Objective> objectives = new ArrayList<>(List.of(
                Objective.of("mean", Criteria.mean(), Terms.REAL),
                Objective.of("ruin", Criteria.ruin(), Terms.NOMINAL),
                Objective.of("return", Criteria.annualisedReturn(), Terms.NOMINAL)));
        model.cost().ifPresent(any -> objectives.add(Objective.of("cost", Criteria.meanCost(), Terms.NOMINAL)));
        Setup free = new Setup(Fixtures.WILKIE, Sampling.of(YEARS, 1), model, objectives);
        assertAgreement(free, rule, 1e-4);
        assertAgreement(free.withDealingCosts(0, 0.01, 0.02, 0.05).dealingFrom(Optional.of(MIXES.get(2))), rule, 1e-4);
    }

    @Test
    void everyCriterionAndLimitAgreesWithDifferences() {
        LiabilityModel fund = AssetFund.of(1);
        Map<String, PortfolioFigure> figures =
                PortfolioFigure.all(fund, Fixtures.WILKIE.market().assets(), List.of());
        Objective[] objectives = Stream.of(
                        Criteria.exponentialUtility(0.5),
                        Criteria.logUtility(0),
                        Criteria.powerUtility(-2, 0.1),
                        Criteria.quadraticUtility(9),
                        Criteria.meanSquare(2),
                        Criteria.lowerPartialMoment(1.3, 1),
                        Criteria.lowerPartialMoment(1.3, 2),
                        Criteria.lowerPartialMoment(1.3, 2.5),
                        Criteria.chanceOfAtMost(1.1),
                        Criteria.conditionalValueAtRisk(0.053),
                        Criteria.shortfallRisk(0.1))
                .map(criterion -> Objective.of("", criterion, Terms.REAL))
                .toArray(Objective[]::new);
        objectives[0] = objectives[0].with(Limit.between(figures.get("real.mean"), 1, 3));
        assertAgreement(
                new Setup(Fixtures.WILKIE, Sampling.of(YEARS, 1), fund, List.of(objectives)), new Rule.Static(), 1e-4);

        // The variance's divisor is n - 1, and a smoothed quantile is a first-order correction.
        Objective spread =
                Objective.of("", Criteria.variance(), Terms.REAL).with(Limit.atMost(figures.get("nominal.sd"), 2));
        assertAgreement(Fixtures.setup(fund, spread), new Rule.Static(), 2.0 / SCENARIOS);
        assertAgreement(
                Fixtures.setup(fund, Objective.of("", Criteria.quantile(0.2), Terms.REAL)), new Rule.Static(), 0.1);
    }

    /** Along one direction in which every coordinate moves, as a share of the gradient's length. */
    private static void assertAgreement(Setup setup, Rule rule, double tolerance) {
        Region region = Region.of(rule, setup.assets(), List.of());
        Point centre = region.point(MIXES, 0.4);
        double[] direction = region.centred(
                new SplittableRandom(1).doubles(region.size(), -1, 1).toArray());
        List<Point> points =
                List.of(centre, Point.of(centre.plus(1e-6, direction)), Point.of(centre.plus(-1e-6, direction)));
        try (ThreadEvaluator threads = new ThreadEvaluator(List.of(setup), 1)) {
            Survey survey = new Survey(setup, region, new Span(0, 0, SCENARIOS), threads);
            survey.evaluate(points);
            Gradients gradients = survey.gradients();
            for (int o = 0; o < survey.objectives(); o++) {
                int objective = o;
                assertThat(gradients.exist(o)).isTrue();
                double[] bandwidths = gradients
                        .ask(List.of(gradients.plain(o, centre)))
                        .get(0)
                        .bandwidths(1, false);
                List<LinearModel> models = gradients
                        .ask(points.stream()
                                .map(point -> new Gradients.Query(objective, point, point, bandwidths, 1))
                                .toList())
                        .stream()
                        .map(Gradients.Answer::model)
                        .toList();
                for (int f = 0; f < models.get(0).values().length; f++) {
                    double[] gradient = models.get(0).gradients()[f];
                    double length = Math.sqrt(VectorOps.dot(gradient, gradient));
                    assertThat(length).as("objective %d", o).isPositive();
                    assertThat(VectorOps.dot(gradient, direction))
                            .as("objective %d, function %d", o, f)
                            .isCloseTo(
                                    (models.get(1).values()[f] - models.get(2).values()[f]) / 2e-6,
                                    within(tolerance * length));
                }
            }
        }
    }

    @Test
    void theMeanOfATailIsExactPastTheCountAtWhichPayoutsAreBinned() {
        Setup setup = new Setup(
                Fixtures.WILKIE,
                Sampling.of(1, 1),
                AssetFund.of(1),
                List.of(Objective.of("", Criteria.conditionalValueAtRisk(0.05), Terms.NOMINAL)));
        double[] payouts = Fixtures.project(setup.liabilities(), setup.generate(0, 20_000), Strategy.of(MIXES.get(0)))
                .payout();
        double exact = Arrays.stream(payouts).sorted().limit(1000).sum() / 1000;
        Point point = Point.of(MIXES.get(0).weights());
        try (ThreadEvaluator threads = new ThreadEvaluator(List.of(setup), 2)) {
            Survey survey = new Survey(setup, Region.of(setup.assets()), new Span(0, 0, 20_000), threads);
            assertThat(survey.evaluate(List.of(point)).get(0).get(0).merit()).isNotCloseTo(exact, within(1e-9));
            assertThat(survey.gradients()
                            .ask(List.of(survey.gradients().plain(0, point)))
                            .get(0)
                            .model()
                            .values()[0])
                    .isCloseTo(exact, within(1e-13));
        }
    }

    @Test
    void whatHasNoBackwardPassSaysSo() {
        Objective utility = Fixtures.exponential(1e4, Terms.NOMINAL);
        LifeOffice office = Fixtures.office(OfficeSettings.OnRuin.INJECT_CAPITAL);
        BiPredicate<Setup, Rule> exist = (setup, rule) -> new Survey(
                        setup, Region.of(rule, setup.assets(), List.of()), new Span(0, 0, 1000), round -> {})
                .gradients()
                .exist(0);
        assertThat(exist.test(Fixtures.setup(office, utility), new Rule.Static()))
                .isTrue();
        assertThat(exist.test(Fixtures.setup(office, utility.timeAdditive(0.9)), new Rule.Static()))
                .isFalse();
        assertThat(exist.test(
                        Fixtures.setup(Fixtures.office(OfficeSettings.OnRuin.WIND_UP), utility), new Rule.Static()))
                .isFalse();
        assertThat(exist.test(
                        Fixtures.setup(office, utility),
                        new Rule.Solvency(MIXES.get(0), Dial.fixed("upper", 1.3), Dial.fixed("lower", 1))))
                .isFalse();
    }
}
