package org.ballast.engine.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ballast.engine.Fixtures;
import org.ballast.engine.economy.ReturnMoments;
import org.ballast.engine.economy.Sampling;
import org.ballast.engine.economy.ScenarioBlock;
import org.ballast.engine.liability.LiabilityModel;
import org.ballast.engine.liability.Terms;
import org.ballast.engine.liability.fund.AssetFund;
import org.ballast.engine.liability.office.OfficeSettings;
import org.ballast.engine.measure.Criteria;
import org.ballast.engine.measure.Estimate;
import org.ballast.engine.measure.Objective;
import org.ballast.engine.measure.Standing;
import org.ballast.engine.numeric.VectorOps;
import org.ballast.engine.strategy.Rule;
import org.ballast.engine.study.MixResult;
import org.ballast.engine.study.MixStudy;
import org.ballast.engine.study.Optimum;
import org.ballast.engine.study.Solver;
import org.ballast.engine.trust.PairedDifference;
import org.ballast.engine.work.Setup;
import org.ballast.engine.work.Span;
import org.ballast.engine.work.ThreadEvaluator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class SearchTest {
    /** Expected exponential utility for independent normal returns, exactly: the mean less the variance over 2r. */
    private static final class Exact implements ObjectiveFunction {
        final double[] means;
        final double[] sds;
        final double tolerance;
        final Map<Point, Standing> seen = new LinkedHashMap<>();
        boolean smooth = true;
        int batches;

        Exact(double[] means, double[] sds, double tolerance) {
            this.means = means;
            this.sds = sds;
            this.tolerance = tolerance;
        }

        @Override
        public int objectives() {
            return 1;
        }

        @Override
        public boolean isSmooth(int objective) {
            return smooth;
        }

        @Override
        public List<List<Standing>> evaluate(List<Point> points) {
            batches++;
            return points.stream()
                    .map(point -> List.of(seen.computeIfAbsent(
                            point,
                            unused -> new Standing(
                                    Standing.UNLIMITED,
                                    0,
                                    IntStream.range(0, means.length)
                                            .mapToDouble(a -> point.get(a)
                                                    * (means[a] - point.get(a) * sds[a] * sds[a] / 2 / tolerance))
                                            .sum()))))
                    .toList();
        }

        double[] optimum(Search search, Region region) {
            assertThat(search.explore(this, region, List.of())).isEmpty();
            return CoarseGrid.ranked(seen).stream()
                    .filter(region::contains)
                    .findFirst()
                    .orElseThrow()
                    .coordinates();
        }
    }

    private static final List<String> FOUR = List.of("a0", "a1", "a2", "a3");

    static Stream<Search> continuous() {
        return Stream.concat(Stream.of(new AutoSearch()), Stream.of(ClassicalSearch.values()));
    }

    /** Ong (1995), equation 4.1, on simulated returns. */
    @ParameterizedTest
    @MethodSource("continuous")
    void twoNormalAssetsHaveTheClosedFormOptimum(Search search) {
        Setup setup = new Setup(
                Fixtures.normal(new double[] {0.1, 0.06}, new double[] {0.2, 0.1}),
                Sampling.of(1, 1),
                AssetFund.of(1),
                List.of(Fixtures.exponential(0.5, Terms.NOMINAL)));
        Optimum optimum =
                Solver.solve(Fixtures.searching(setup, 50_000, search)).optima().get(0);
        Fixtures.assertWithinErrors(
                new Estimate(optimum.portfolio().mix().weight(0), optimum.mixErrors()[0]),
                (0.5 * 0.04 + 0.01) / 0.05,
                3.5);
    }

    /** The first asset is poor, the last two are capped together, and among the rest the marginal merits are equal. */
    @ParameterizedTest
    @MethodSource("continuous")
    void edgesAndCornersAreFoundExactly(Search search) {
        Region capped = Region.of(new Rule.Static(), FOUR, List.of(new Constraint(List.of("a2", "a3"), 0, 0.35)));
        double[] edge = new Exact(new double[] {0, 0.04, 0.1, 0.11}, new double[] {0.1, 0.1, 0.2, 0.3}, 1)
                .optimum(search, capped);
        assertThat(edge[0]).isZero();
        assertThat(edge[1]).isCloseTo(0.65, within(2e-12));
        assertThat(edge[3]).isCloseTo((0.01 + 0.04 * 0.35) / 0.13, within(1e-3));
        assertThat(new Exact(new double[] {0.01, 0.02, 0.2, 0.03}, new double[] {0.1, 0.1, 0.1, 0.1}, 1)
                        .optimum(search, Region.of(FOUR)))
                .containsExactly(0, 0, 1, 0);
    }

    /** With equal means, the weights go inversely as the variances. */
    @ParameterizedTest
    @CsvSource({"true, 0.001", "false, 0.01"})
    void autoHandlesTwelveAssets(boolean smooth, double resolution) {
        double[] sds = IntStream.range(0, 12).mapToDouble(a -> 0.05 + 0.015 * a).toArray();
        Exact function = new Exact(new double[12], sds, 1);
        function.smooth = smooth;
        double total = Arrays.stream(sds).map(sd -> 1 / sd / sd).sum();
        assertThat(function.optimum(
                        new AutoSearch(),
                        Region.of(IntStream.range(0, 12).mapToObj(a -> "a" + a).toList())))
                .containsExactly(
                        Arrays.stream(sds).map(sd -> 1 / sd / sd / total).toArray(), within(resolution));
    }

    static Stream<Setup> thesis() {
        LiabilityModel inject = Fixtures.office(OfficeSettings.OnRuin.INJECT_CAPITAL);
        LiabilityModel windUp = Fixtures.office(OfficeSettings.OnRuin.WIND_UP);
        return Stream.of(
                Fixtures.setup(AssetFund.of(1), objectives(1, 1)),
                Fixtures.setup(inject, objectives(1e4, 1)),
                Fixtures.setup(windUp, objectives(1e4, 1)),
                Fixtures.setup(inject, objectives(1e4, 0.05)),
                Fixtures.setup(windUp, objectives(1e4, 0.01)));
    }

    private static Objective[] objectives(double unit, double maxRuin) {
        return Stream.of(Terms.values())
                .flatMap(terms -> DoubleStream.of(2, 8, 32).mapToObj(r -> Fixtures.exponential(r * unit, terms)))
                .map(objective -> maxRuin < 1 ? objective.withMaxRuin(maxRuin) : objective)
                .toArray(Objective[]::new);
    }

    @ParameterizedTest
    @MethodSource("thesis")
    void autoMatchesTheFivePercentGridWithinItsBudget(Setup all) {
        Region region = Region.of(all.assets());
        Span scenarios = new Span(0, 0, 2000);
        Survey grid;
        try (ThreadEvaluator threads = new ThreadEvaluator(List.of(all), 2)) {
            grid = new Survey(all, region, scenarios, threads);
            new Grid(20).explore(grid, region, List.of());
        }
        for (int o = 0; o < all.objectives().size(); o++) {
            Setup one = Fixtures.setup(all.liabilities(), all.objectives().get(o));
            try (ThreadEvaluator threads = new ThreadEvaluator(List.of(one), 2)) {
                AtomicInteger rounds = new AtomicInteger();
                Survey auto = new Survey(one, region, scenarios, round -> {
                    rounds.incrementAndGet();
                    threads.evaluate(round);
                });
                assertThat(new AutoSearch().explore(auto, region, List.of())).isEmpty();
                assertThat(auto.evaluated()).isLessThanOrEqualTo(1000);
                assertThat(rounds.get()).isLessThanOrEqualTo(60);
                assertThat(auto.score(auto.best(0)).standing(0).excess()).isZero();
                Estimate lead = PairedDifference.behindOptimum(auto, List.of(grid.best(o)))
                        .get(0);
                assertThat(lead.value())
                        .as(one.objectives().get(0).name())
                        .isGreaterThanOrEqualTo(-lead.standardError());
            }
        }
    }

    /** With equal means the least variance is the best tail too, and both go inversely as the assets' variances. */
    @Test
    void gradientsSearchSixtyAssetsInAFewHundredEvaluations() {
        double[] sds = IntStream.range(0, 60).mapToDouble(a -> 0.05 + 0.003 * a).toArray();
        Setup setup = new Setup(
                Fixtures.normal(new double[60], sds),
                Sampling.of(1, 1),
                AssetFund.of(1),
                List.of(Objective.of("", Criteria.variance(), Terms.NOMINAL)));
        MixResult result = Solver.solve(Fixtures.searching(setup, 4000, new AutoSearch()));
        Optimum optimum = result.optima().get(0);
        double total = Arrays.stream(sds).map(sd -> 1 / sd / sd).sum();
        for (int a = 0; a < sds.length; a++) {
            Fixtures.assertWithinErrors(
                    new Estimate(optimum.portfolio().mix().weight(a), optimum.mixErrors()[a]),
                    1 / sds[a] / sds[a] / total,
                    4);
        }
        assertThat(result.evaluated()).isLessThan(300);
        assertThat(result.warnings()).isEmpty();
    }

    /** On one year's returns the best tail is a linear program, which the simplex method solves exactly. */
    @Test
    void gradientsReachTheLinearProgramsBestTailWithinConstraints() {
        int n = 100;
        Setup setup = new Setup(
                Fixtures.normal(new double[] {0.02, 0.05, 0.08, 0.1}, new double[] {0.04, 0.08, 0.12, 0.2}),
                Sampling.of(1, 1),
                AssetFund.of(1),
                List.of(Objective.of("", Criteria.conditionalValueAtRisk(0.1), Terms.NOMINAL)));
        // The variables are the weights, the quantile, and each scenario's shortfall below it.
        LinearProgram program = new LinearProgram(5 + n);
        program.equal(new double[] {1, 1, 1, 1}, 1);
        program.atMost(new double[] {1, 1}, 0.6);
        double[] loss = new double[5 + n];
        loss[4] = -1;
        ScenarioBlock block = setup.generate(0, n);
        for (int s = 0; s < n; s++) {
            double[] row = new double[5 + n];
            for (int a = 0; a < 4; a++) {
                row[a] = -block.growth(1, a)[s];
            }
            row[4] = 1;
            row[5 + s] = -1;
            program.atMost(row, 0);
            loss[5 + s] = 1 / (0.1 * n);
        }
        Region region = Region.of(new Rule.Static(), FOUR, List.of(new Constraint(List.of("a0", "a1"), 0, 0.6)));
        Optimum optimum = Solver.solve(MixStudy.of("", setup, n).searching(region, new AutoSearch()))
                .optima()
                .get(0);
        assertThat(optimum.portfolio().score().verdict(0).value().value())
                .isCloseTo(-VectorOps.dot(loss, program.minimise(loss).orElseThrow()), within(2e-6));
    }

    @Test
    void racingFindsTheExhaustiveOptimaAmongFarFewerMixes() {
        Setup setup = Fixtures.setup(
                Fixtures.office(OfficeSettings.OnRuin.WIND_UP),
                Fixtures.exponential(8e4, Terms.NOMINAL),
                Fixtures.exponential(32e4, Terms.REAL).withMaxRuin(0.02));
        MixResult raced = Solver.solve(Fixtures.searching(setup, 5000, new RacingGrid(new Grid(20))));
        MixResult all = Solver.solve(Fixtures.searching(setup, 5000, new Grid(20)));
        assertThat(raced.optima())
                .extracting(Optimum::portfolio)
                .isEqualTo(all.optima().stream().map(Optimum::portfolio).toList());
        assertThat(raced.portfolios())
                .hasSizeLessThan(1771 / 5)
                .containsAll(all.optima().get(0).peers().stream()
                        .map(Optimum.Peer::portfolio)
                        .toList());
    }

    @Test
    void racingSeveralSmoothObjectivesKeepsEachOptimum() {
        Setup setup = Fixtures.setup(
                Fixtures.office(OfficeSettings.OnRuin.INJECT_CAPITAL),
                Fixtures.exponential(2e4, Terms.NOMINAL),
                Fixtures.exponential(8e4, Terms.NOMINAL),
                Fixtures.exponential(4e4, Terms.REAL),
                Fixtures.exponential(16e4, Terms.REAL));
        MixResult raced = Solver.solve(Fixtures.searching(setup, 5000, new RacingGrid(new Grid(25))));
        MixResult all = Solver.solve(Fixtures.searching(setup, 5000, new Grid(25)));
        assertThat(raced.optima())
                .extracting(Optimum::portfolio)
                .isEqualTo(all.optima().stream().map(Optimum::portfolio).toList());
        assertThat(raced.portfolios()).hasSizeLessThan(all.portfolios().size() / 4);
    }

    @Test
    void aGradientsPointsGoOutAsOneBatch() {
        Exact function = new Exact(new double[4], new double[] {0.1, 0.2, 0.3, 0.4}, 1);
        new FaceProblem(function, Region.of(FOUR), 0, Point.of(0.25, 0.25, 0.25, 0.25), new Standing(-1, 0, 0), 1)
                .gradient(new double[3]);
        assertThat(function.batches).isOne();
        assertThat(function.seen).hasSize(4);
    }

    @Test
    void aGridHoldsJustTheMixesThatKeepTheConstraints() {
        Region region = Region.of(
                new Rule.Static(),
                FOUR,
                List.of(new Constraint(List.of("a0"), 0.25, 0.6), new Constraint(List.of("a1", "a2"), 0.3, 1)));
        Exact all = new Exact(new double[4], new double[4], 1);
        Exact some = new Exact(new double[4], new double[4], 1);
        new Grid(10).explore(all, Region.of(FOUR), List.of());
        Grid.of(0.1, region).explore(some, region, List.of());
        assertThat(all.seen).hasSize(286);
        assertThat(some.seen.keySet())
                .containsExactlyElementsOf(all.seen.keySet().stream()
                        .filter(point ->
                                point.get(0) > 0.25 && point.get(0) < 0.61 && point.get(1) + point.get(2) > 0.29)
                        .toList());
        assertThat(Grid.of(0.1, region).size(region, 1)).isEqualTo(some.seen.size());
        assertThatThrownBy(() -> Grid.of(0.001, Region.of(FOUR))).hasMessageContaining("167,668,501");
    }

    @Test
    void anEmptyRegionNamesOnlyTheConstraintsThatClash() {
        List<Constraint> constraints = List.of(
                new Constraint(List.of("a0"), 0.5, 1),
                new Constraint(List.of("a3"), 0, 0.9),
                new Constraint(List.of("a1", "a2"), 0.6, 1));
        assertThatThrownBy(() -> Region.of(new Rule.Static(), FOUR, constraints))
                .hasMessageContaining("a0 at least 50% and a1 + a2 at least 60%")
                .hasMessageNotContaining("a3");
    }

    /** No point of the region makes an acute angle with the way back to where the nearest point was asked for. */
    @Property(tries = 200, seed = "1")
    void theNearestPointIsInTheRegionAndNoneIsNearer(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Region region = Region.of(
                new Rule.Static(),
                FOUR,
                List.of(
                        new Constraint(List.of("a0"), random.nextDouble(0.2), random.nextDouble(0.3, 1)),
                        new Constraint(List.of("a0", "a1"), random.nextDouble(0.4), random.nextDouble(0.4, 1)),
                        new Constraint(List.of("a1", "a2"), 0, random.nextDouble(0.2, 1))));
        double[] wanted = random.doubles(4, -1, 2).toArray();
        Point nearest = region.nearest(wanted);
        assertThat(region.contains(nearest)).isTrue();
        assertThat(Arrays.stream(nearest.coordinates()).sum()).isCloseTo(1, within(1e-11));
        double[] back = nearest.plus(-1, wanted);
        assertThat(VectorOps.dot(back, region.parts.get(0).extreme(back, false)))
                .isGreaterThan(VectorOps.dot(back, nearest.coordinates()) - 1e-9);
    }

    /** For uncorrelated assets and no binding bound, the weights are a straight line in the mean, over the variance. */
    @Test
    void theFrontierIsMarkowitzsAndKeepsItsConstraints() {
        ReturnMoments moments = Fixtures.normal(new double[] {0.02, 0.04, 0.06}, new double[] {0.1, 0.1, 0.1})
                .moments()
                .orElseThrow();
        List<String> assets = FOUR.subList(0, 3);
        Frontier free = new Frontier(moments, Region.of(assets));
        assertThat(free.withReturn(0.048).weights())
                .containsExactly(new double[] {1 / 3.0 - 0.2, 1 / 3.0, 1 / 3.0 + 0.2}, within(1e-8));
        Frontier capped = new Frontier(
                moments, Region.of(new Rule.Static(), assets, List.of(new Constraint(List.of("a2"), 0, 0.45))));
        assertThat(capped.withReturn(0.048).weights()).containsExactly(new double[] {0.05, 0.5, 0.45}, within(1e-8));
        assertThat(capped.along(1).weights()).containsExactly(new double[] {0, 0.55, 0.45}, within(1e-8));
        assertThatThrownBy(() -> capped.withReturn(0.05)).hasMessageContaining("from 2% to 4.9%");
    }
}
