package org.ballast.engine.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.ballast.engine.Figure;
import org.ballast.engine.Fixtures;
import org.ballast.engine.economy.Economy;
import org.ballast.engine.economy.GivenScenarios;
import org.ballast.engine.economy.Sampling;
import org.ballast.engine.economy.ScenarioBlock;
import org.ballast.engine.liability.LiabilityModel;
import org.ballast.engine.liability.Projection;
import org.ballast.engine.liability.Terms;
import org.ballast.engine.liability.flows.GivenFlows;
import org.ballast.engine.liability.fund.AssetFund;
import org.ballast.engine.liability.office.OfficeSettings;
import org.ballast.engine.measure.Criteria;
import org.ballast.engine.measure.Estimate;
import org.ballast.engine.measure.Moments;
import org.ballast.engine.measure.Objective;
import org.ballast.engine.measure.Score;
import org.ballast.engine.search.AutoSearch;
import org.ballast.engine.search.ClassicalSearch;
import org.ballast.engine.search.Grid;
import org.ballast.engine.search.Region;
import org.ballast.engine.search.Survey;
import org.ballast.engine.strategy.Dial;
import org.ballast.engine.strategy.Mix;
import org.ballast.engine.strategy.Rule;
import org.ballast.engine.trust.Dominance;
import org.ballast.engine.trust.Interval;
import org.ballast.engine.trust.MixError;
import org.ballast.engine.work.Setup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TrustTest {
    private static final Setup FUND = Fixtures.setup(AssetFund.of(1), Fixtures.exponential(1, Terms.NOMINAL));

    /** Table 4.6 at r = 1: cash, Consols and equities are held. Its standard errors are themselves from one sample. */
    @Test
    void theSandwichAndTheJackknifeGiveTheThesissErrors() {
        MixStudy study = Fixtures.searching(FUND, 1000, new AutoSearch());
        Optimum sandwich = Solver.solve(study).optima().get(0);
        Optimum jackknife = Solver.solve(
                        new MixStudy("", FUND, study.scenarios(), study.region(), study.search(), true))
                .optima()
                .get(0);
        assertThat(List.of(sandwich.errorMethod(), jackknife.errorMethod()))
                .containsExactly(MixError.Method.SANDWICH, MixError.Method.JACKKNIFE);
        assertThat(sandwich.mixErrors())
                .containsExactly(new double[] {0.0303, 0.0287, 0, 0.012}, within(0.006))
                .containsExactly(jackknife.mixErrors(), within(0.002));
    }

    /** Section 4.5.2 done the long way: a new search without each scenario in turn. */
    @Test
    void theJackknifeIsThatOfSearchingAgain() {
        int n = 150;
        Economy economy = Fixtures.normal(new double[] {0.08, 0.06}, new double[] {0.2, 0.1});
        ScenarioBlock all = economy.generate(Sampling.of(1, 1), 0, n);
        Function<Economy, Setup> setup = source -> new Setup(
                source, Sampling.of(1, 1), AssetFund.of(1), List.of(Fixtures.exponential(0.3, Terms.NOMINAL)));
        Moments optima = new Moments(false);
        optima.add(IntStream.range(0, n)
                .mapToDouble(left -> {
                    double[][][] rest = Arrays.stream(all.values())
                            .map(year -> Arrays.stream(year)
                                    .map(row -> IntStream.range(0, n)
                                            .filter(s -> s != left)
                                            .mapToDouble(s -> row[s])
                                            .toArray())
                                    .toArray(double[][]::new))
                            .toArray(double[][][]::new);
                    return Solver.solve(Fixtures.searching(
                                    setup.apply(GivenScenarios.of(economy.market(), new ScenarioBlock(0, rest))),
                                    n - 1,
                                    ClassicalSearch.BFGS))
                            .optima()
                            .get(0)
                            .portfolio()
                            .mix()
                            .weight(0);
                })
                .toArray());
        MixStudy study = new MixStudy(
                "",
                setup.apply(economy),
                ScenarioPlan.of(n),
                Region.of(economy.market().assets()),
                new AutoSearch(),
                true);
        assertThat(Solver.solve(study).optima().get(0).mixErrors()[0])
                .isCloseTo(optima.standardDeviation().value() * (n - 1) / Math.sqrt(n), withinPercentage(1));
    }

    /**
     * The large-sample optimum is known exactly for normal returns. A model with no backward pass has its local problem from differences.
     */
    @ParameterizedTest
    @CsvSource({"true, false", "true, true", "false, false"})
    void intervalsForTheMixCoverTheTrueOptimumNineteenTimesInTwenty(boolean hasGradients, boolean antithetic) {
        Economy economy = Fixtures.normal(new double[] {0.05, 0.06, 0.07}, new double[] {0.2, 0.2, 0.2});
        LiabilityModel fund = hasGradients ? AssetFund.of(1) : withoutGradients(AssetFund.of(1));
        assertCoverage(
                seed -> new Setup(
                        economy,
                        new Sampling(1, 1, seed, antithetic),
                        fund,
                        List.of(Fixtures.exponential(0.2, Terms.NOMINAL))),
                1 / 3.0 - 0.05,
                1 / 3.0,
                1 / 3.0 + 0.05);
    }

    /** The first asset's weight is within a standard error of zero, so that many samples hold none of it. */
    @Test
    void theyCoverItNearABound() {
        Economy economy = Fixtures.normal(new double[] {0.05, 0.1455}, new double[] {0.1, 0.1});
        assertCoverage(
                seed -> new Setup(
                        economy,
                        Sampling.of(1, seed),
                        AssetFund.of(1),
                        List.of(Fixtures.exponential(0.1, Terms.NOMINAL))),
                0.0225,
                0.9775);
    }

    /** With equal means, the best tail is that of the least variance. */
    @Test
    void theyCoverItForTheMeanOfATail() {
        Economy economy = Fixtures.normal(new double[] {0.05, 0.05, 0.05}, new double[] {0.1, 0.1, 0.2});
        Objective tail = Objective.of("", Criteria.conditionalValueAtRisk(0.1), Terms.NOMINAL);
        assertCoverage(
                seed -> new Setup(economy, Sampling.of(1, seed), AssetFund.of(1), List.of(tail)),
                4 / 9.0,
                4 / 9.0,
                1 / 9.0);
    }

    /** Half in each has a mean return of 6% and an s.d. of 10.05%, and so loses over 6.88% one time in ten. */
    @Test
    void theyCoverItAtALimitOnRuin() {
        Economy economy = Fixtures.normal(new double[] {0.02, 0.1}, new double[] {0.02, 0.2});
        LiabilityModel owing =
                new GivenFlows(1, new double[] {1.06 - 1.28155 * Math.sqrt(0.0101)}, new double[0], null);
        Objective richest = Objective.of("", Criteria.mean(), Terms.NOMINAL).withMaxRuin(0.1);
        assertCoverage(seed -> new Setup(economy, Sampling.of(1, seed), owing, List.of(richest)), 0.5, 0.5);
    }

    private static LiabilityModel withoutGradients(LiabilityModel model) {
        return new LiabilityModel() {
            @Override
            public Figure.Group basis(ScenarioBlock opening) {
                return model.basis(opening);
            }

            @Override
            public Projection prepare(ScenarioBlock block) {
                return Projection.of(block, 0, model.prepare(block)::project);
            }
        };
    }

    /** The intervals hold the truth, and the first weight's standard error is its scatter from seed to seed. */
    private static void assertCoverage(IntFunction<Setup> bySeed, double... truth) {
        int runs = 120;
        List<Optimum> optima = IntStream.range(0, runs)
                .mapToObj(seed -> Solver.solve(Fixtures.searching(bySeed.apply(seed), 1000, new AutoSearch()))
                        .optima()
                        .get(0))
                .toList();
        long covered = optima.stream()
                .mapToLong(optimum -> IntStream.range(0, truth.length)
                        .filter(a -> optimum.mixIntervals().get(a).low() <= truth[a]
                                && truth[a] <= optimum.mixIntervals().get(a).high())
                        .count())
                .sum();
        assertThat((double) covered / runs / truth.length).isBetween(0.89, 0.995);
        Moments weights = new Moments(false);
        weights.add(optima.stream()
                .mapToDouble(optimum -> optimum.portfolio().mix().weight(0))
                .toArray());
        assertThat(optima.stream()
                        .mapToDouble(optimum -> optimum.mixErrors()[0])
                        .average()
                        .orElseThrow())
                .isCloseTo(weights.standardDeviation().value(), withinPercentage(25));
    }

    @Test
    void aRulesParametersHaveErrorsAndIntervalsToo() {
        Setup setup = new Setup(
                Fixtures.WILKIE, Sampling.of(3, 1), AssetFund.of(1), List.of(Fixtures.exponential(0.2, Terms.NOMINAL)));
        Rule rule = new Rule.Periods(List.of(0, 1, 2), Map.of(1, Mix.of(1, 0, 0, 0)));
        Optimum optimum = Solver.solve(MixStudy.of("", setup, 1000)
                        .searching(Region.of(rule, setup.assets(), List.of()), new AutoSearch()))
                .optima()
                .get(0);
        assertThat(optimum.glidePath().get(1).mix()).isEqualTo(Mix.of(1, 0, 0, 0));
        assertThat(optimum.ruleErrors().items()).containsOnlyKeys("from_year_0", "from_year_2");
        assertThat(((Figure.Group) optimum.ruleErrors().items().get("from_year_0")).amount("equities"))
                .isPositive()
                .isEqualTo(optimum.mixErrors()[3]);
        assertThat(((Figure.Group) optimum.ruleIntervals().items().get("from_year_0"))
                        .items()
                        .get("equities"))
                .isEqualTo(Figure.Group.EMPTY
                        .with("low", optimum.mixIntervals().get(3).low())
                        .with("high", optimum.mixIntervals().get(3).high()));
    }

    @Test
    void scenariosAreAddedUntilTheMixIsPreciseOrTheCapIsMet() {
        LongFunction<MixResult> run = cap -> Solver.solve(new MixStudy(
                "",
                FUND,
                new ScenarioPlan(1000, OptionalDouble.of(0.01), cap, OptionalLong.of(0)),
                Region.of(FUND.assets()),
                new AutoSearch(),
                false));
        MixResult precise = run.apply(1_000_000);
        assertThat(Arrays.stream(precise.optima().get(0).mixErrors()).max().orElseThrow())
                .isBetween(0.005, 0.01);
        assertThat(precise.warnings()).isEmpty();
        assertThat(run.apply(2000).warnings()).singleElement().asString().contains("precision of 1% was not reached");
    }

    @Test
    void nearRivalsAreListedAndFarOnesAreNot() {
        Optimum optimum = Solver.solve(Fixtures.listing(
                        FUND, 1000, Mix.of(0.19, 0.58, 0, 0.23), Mix.of(0.2, 0.57, 0, 0.23), Mix.of(0, 0, 0, 1)))
                .optima()
                .get(0);
        assertThat(optimum.peers())
                .singleElement()
                .satisfies(peer -> assertThat(peer.portfolio().mix().weight(3)).isEqualTo(0.23));
    }

    @Test
    void theGainOverTheMixHeldIsTheGapInCertaintyEquivalents() {
        Mix equities = Mix.of(0, 0, 0, 1);
        MixResult result = Solver.solve(
                Fixtures.listing(FUND, 1000, Mix.of(0.2, 0.6, 0, 0.2)).holding(Optional.of(equities)));
        double gap =
                result.optima().get(0).portfolio().score().verdict(0).merit().value()
                        - Fixtures.score(FUND, 1000, equities)
                                .verdict(0)
                                .merit()
                                .value();
        Estimate gain = result.held().orElseThrow().gains().get(0);
        assertThat(gain.value()).isEqualTo(gap).isGreaterThan(5 * gain.standardError());
        assertThat(result.evaluated()).isOne();
    }

    @Test
    void aLuckyOptimumIsCaughtOnFreshScenarios() {
        Setup setup = Fixtures.setup(
                Fixtures.office(OfficeSettings.OnRuin.INJECT_CAPITAL),
                Fixtures.exponential(32e4, Terms.NOMINAL).withMaxRuin(0.01));
        ScenarioPlan plan = new ScenarioPlan(100, OptionalDouble.empty(), 100, OptionalLong.of(5000));
        MixResult result =
                Solver.solve(new MixStudy("", setup, plan, Region.of(setup.assets()), new AutoSearch(), false));
        Optimum optimum = result.optima().get(0);
        assertThat(optimum.portfolio().score().ruin().value()).isLessThanOrEqualTo(0.01);
        assertThat(optimum.fresh().ruin().low()).isGreaterThan(0.01);
        assertThat(result.warnings())
                .anyMatch(warning -> warning.contains("on fresh scenarios the optimum breaks its max_ruin of 1%"));
    }

    /** Each end is the probability from which the share seen is 1.96 standard errors away. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 15})
    void theIntervalForRuinIsWilsons(double ruined) {
        double seen = ruined / 148;
        Interval interval = Interval.ofProbability(new Estimate(seen, Math.sqrt(seen * (1 - seen) / 147)), 148);
        assertThat(interval.high()).isGreaterThan(seen);
        for (double end : new double[] {interval.low(), interval.high()}) {
            assertThat(Math.abs(end - seen)).isCloseTo(1.959964 * Math.sqrt(end * (1 - end) / 148), within(1e-8));
        }
    }

    @Test
    void warnsOfUnmetLimitsInfiniteUtilityAndANarrowBase() {
        Setup setup = Fixtures.setup(
                Fixtures.office(OfficeSettings.OnRuin.WIND_UP),
                Fixtures.exponential(8e4, Terms.NOMINAL).withMaxRuin(0.001),
                Objective.of("log", Criteria.logUtility(0), Terms.NOMINAL),
                Fixtures.exponential(100, Terms.NOMINAL));
        MixResult result = Solver.solve(
                Fixtures.listing(setup, 2000, Mix.of(0, 0, 0, 1), Mix.of(0.3, 0.7, 0, 0), Mix.of(0, 1, 0, 0)));
        assertThat(result.optima().get(0).portfolio().mix()).isEqualTo(Mix.of(0.3, 0.7, 0, 0));
        assertThat(result.portfolios().get(0).score().verdict(1).undefined()).isPositive();
        assertThat(String.join("\n", result.warnings()))
                .contains("The safest is given instead", "minus infinity", "effective sample size");
    }

    @Test
    void aSaferOptimumWithTheSameMeanDominatesInTheSecondDegree() {
        Setup setup = new Setup(
                Fixtures.normal(new double[] {0.06, 0.05}, new double[] {0.01, 0.2}),
                Sampling.of(1, 1),
                AssetFund.of(1),
                List.of(
                        Objective.of("steady", Criteria.variance(), Terms.NOMINAL),
                        Objective.of("hopeful", Criteria.quantile(0.9), Terms.NOMINAL)));
        assertThat(Solver.solve(Fixtures.listing(setup, 20_000, Mix.of(1, 0), Mix.of(0, 1)))
                        .dominance())
                .containsExactly(new Dominance(0, 1, Terms.NOMINAL, 2), new Dominance(0, 1, Terms.REAL, 2));
    }

    /** A certainty equivalent is a parabola in the weight, so the loss is its curvature times the squared distance. */
    @Test
    void theRobustMixLiesMidwayBetweenTwoEquallyCurvedOptima() {
        DoubleFunction<MixStudy> study = mean -> Fixtures.searching(
                new Setup(
                        Fixtures.normal(new double[] {mean, 0.05}, new double[] {0.1, 0.1}),
                        new Sampling(1, 1, 1, true),
                        AssetFund.of(1),
                        List.of(Fixtures.exponential(0.5, Terms.NOMINAL))),
                50_000,
                new AutoSearch());
        MixResult result = Solver.solve(study.apply(0.042).varying(List.of(study.apply(0.058))));
        Sensitivity.Effect effect = result.sensitivities().get(0).effects().get(0);
        assertThat(effect.optimum().mix().weight(0)).isCloseTo(0.7, within(0.015));
        assertThat(effect.loss().value()).isCloseTo(0.02 * 0.4 * 0.4, withinPercentage(4));
        assertThat(result.robust().get(0).portfolio().mix().weight(0)).isCloseTo(0.5, within(0.015));
        assertThat(result.robust().get(0).worstLoss()).isCloseTo(0.02 * 0.2 * 0.2, withinPercentage(12));
    }

    /** Figure 8.1: at r = 2 the closed fund starts with about a quarter in cash, and ends mostly in it. */
    @Test
    void theClosedFundGlidesIntoCashAndBeatsTheStaticMix() {
        Setup setup = new Setup(
                Fixtures.WILKIE,
                Sampling.of(19, 1),
                Fixtures.office(OfficeSettings.OnRuin.INJECT_CAPITAL, OfficeSettings.NewBusiness.CLOSED),
                List.of(Fixtures.exponential(2e4, Terms.NOMINAL)));
        Region region = Region.of(new Rule.Duration(new Dial("halfway_term", 0.2, 500)), setup.assets(), List.of());
        Optimum optimum = Solver.solve(MixStudy.of("", setup, 5000).searching(region, new AutoSearch()))
                .optima()
                .get(0);
        assertThat(optimum.glidePath().get(0).mix())
                .isEqualTo(optimum.portfolio().mix());
        assertThat(optimum.portfolio().mix().weight(0)).isCloseTo(0.25, within(0.07));
        assertThat(optimum.glidePath().get(18).mix().weight(0)).isGreaterThan(0.6);
        assertThat(optimum.benchmark().gain().value())
                .isGreaterThan(2 * optimum.benchmark().gain().standardError());
    }

    @Test
    void aHugeGridKeepsItsBestAndItsEfficientSets() {
        Setup setup = new Setup(
                Fixtures.normal(new double[] {0.02, 0.05, 0.08}, new double[] {0.02, 0.1, 0.2}),
                Sampling.of(1, 1),
                AssetFund.of(1),
                List.of(Fixtures.exponential(0.3, Terms.NOMINAL)));
        MixResult grid = Solver.solve(Fixtures.searching(setup, 300, new Grid(200)));
        assertThat(grid.evaluated()).isEqualTo(201 * 202 / 2);
        assertThat(grid.portfolios()).hasSizeLessThan(Survey.MAX_KEPT);
        assertThat(grid.optima().get(0).portfolio().mix().weights())
                .containsExactly(
                        Solver.solve(Fixtures.searching(setup, 300, new AutoSearch()))
                                .optima()
                                .get(0)
                                .portfolio()
                                .mix()
                                .weights(),
                        within(0.006));
        List<Score.Payout> efficient = grid.efficient().get("nominal").stream()
                .map(place -> grid.portfolios().get(place).score().nominal())
                .toList();
        assertThat(efficient.stream().map(payout -> payout.mean().value()))
                .isSorted()
                .hasSizeGreaterThan(200);
        assertThat(efficient.stream().map(payout -> payout.sd().value())).isSorted();
    }
}
