package org.ballast.engine.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ballast.engine.Fixtures;
import org.ballast.engine.economy.Economy;
import org.ballast.engine.economy.Sampling;
import org.ballast.engine.liability.LiabilityModel;
import org.ballast.engine.liability.Terms;
import org.ballast.engine.liability.flows.GivenFlows;
import org.ballast.engine.liability.fund.AssetFund;
import org.ballast.engine.search.AutoSearch;
import org.ballast.engine.search.ClassicalSearch;
import org.ballast.engine.search.Grid;
import org.ballast.engine.search.RacingGrid;
import org.ballast.engine.search.Search;
import org.ballast.engine.strategy.Mix;
import org.ballast.engine.study.MixResult;
import org.ballast.engine.study.Optimum;
import org.ballast.engine.study.Portfolio;
import org.ballast.engine.study.Solver;
import org.ballast.engine.work.Setup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** One year of independent normal returns, whose efficient mixes are known in closed form. */
class PortfolioFigureTest {
    private static final double[] MEANS = {0.02, 0.04, 0.06, 0.08};
    private static final double[] SDS = {0.05, 0.08, 0.14, 0.2};
    private static final Economy ECONOMY = Fixtures.normal(MEANS, SDS);
    private static final LiabilityModel FUND = AssetFund.of(100);
    private static final Map<String, PortfolioFigure> FIGURES =
            PortfolioFigure.all(FUND, ECONOMY.market().assets(), List.of());

    private static Setup setup(LiabilityModel model, long seed, Objective... objectives) {
        return new Setup(ECONOMY, Sampling.of(1, seed), model, List.of(objectives));
    }

    private static Objective steadiest() {
        return Objective.of("steadiest", Criteria.lowest(FIGURES.get("nominal.sd")), Terms.NOMINAL)
                .with(Limit.atLeast(FIGURES.get("nominal.mean"), 105));
    }

    /** Weights are (a + b mean) / variance, where a and b make them sum to 1 and earn 5%. */
    private static double[] efficientWeights() {
        double[] sums = new double[3];
        for (int a = 0; a < 4; a++) {
            for (int power = 0; power < 3; power++) {
                sums[power] += Math.pow(MEANS[a], power) / (SDS[a] * SDS[a]);
            }
        }
        double determinant = sums[0] * sums[2] - sums[1] * sums[1];
        return IntStream.range(0, 4)
                .mapToDouble(a -> (sums[2] - 0.05 * sums[1] + MEANS[a] * (0.05 * sums[0] - sums[1]))
                        / determinant
                        / (SDS[a] * SDS[a]))
                .toArray();
    }

    static Stream<Search> searches() {
        return Stream.concat(
                Stream.of(new AutoSearch(), new Grid(20), new RacingGrid(new Grid(20))),
                Stream.of(ClassicalSearch.values()));
    }

    @ParameterizedTest
    @MethodSource("searches")
    void everySearchFindsTheSteadiestMixThatEarnsEnough(Search search) {
        Optimum optimum = Solver.solve(Fixtures.searching(setup(FUND, 1, steadiest()), 20_000, search))
                .optima()
                .get(0);
        Score score = optimum.portfolio().score();
        assertThat(score.nominal().mean().value()).isBetween(105.0, search.isContinuous() ? 105.005 : 105.1);
        assertThat(score.verdict(0).value()).isEqualTo(score.nominal().sd());
        double[] truth = efficientWeights();
        for (int a = 0; a < 4; a++) {
            assertThat(optimum.portfolio().mix().weight(a))
                    .isCloseTo(truth[a], within(3 * optimum.mixErrors()[a] + (search.isContinuous() ? 0.02 : 0.06)));
        }
    }

    @Test
    void racingKeepsTheGridsOptimum() {
        Setup setup = setup(FUND, 1, steadiest());
        MixResult raced = Solver.solve(Fixtures.searching(setup, 20_000, new RacingGrid(new Grid(20))));
        MixResult all = Solver.solve(Fixtures.searching(setup, 20_000, new Grid(20)));
        assertThat(raced.optima().get(0).portfolio().mix())
                .isEqualTo(all.optima().get(0).portfolio().mix());
        assertThat(raced.evaluated()).isLessThan(all.evaluated() / 2);
    }

    @Test
    void twoLimitsMeetAtACorner() {
        Objective richest = Objective.of("richest", Criteria.highest(FIGURES.get("nominal.mean")), Terms.NOMINAL)
                .with(Limit.atMost(FIGURES.get("nominal.sd"), 8))
                .with(Limit.between(FIGURES.get("mix.a0"), 0.3, 0.5));
        Portfolio best = Solver.solve(Fixtures.searching(setup(FUND, 1, richest), 2000, new AutoSearch()))
                .optima()
                .get(0)
                .portfolio();
        assertThat(best.score().nominal().sd().value()).isBetween(7.99, 8.0);
        assertThat(best.mix().weight(0)).isBetween(0.3 - 1e-9, 0.301);
    }

    /** Each figure's influence function must give the spread that other seeds show. */
    @Test
    void aGainInAFigureHasTheRightStandardError() {
        Objective utility = Fixtures.exponential(20, Terms.NOMINAL);
        Map<String, PortfolioFigure> figures =
                PortfolioFigure.all(FUND, ECONOMY.market().assets(), List.of(utility));
        List<String> paths =
                List.of("nominal.sd", "objectives." + utility.name(), "certainty_equivalents." + utility.name());
        Objective[] objectives = paths.stream()
                .map(path -> Objective.of(path, Criteria.lowest(figures.get(path)), Terms.NOMINAL))
                .toArray(Objective[]::new);
        List<List<Estimate>> gains = IntStream.range(0, 60)
                .mapToObj(seed -> Fixtures.listing(setup(FUND, seed, objectives), 1000, Mix.of(0.4, 0.3, 0.2, 0.1))
                        .holding(Optional.of(Mix.of(0.1, 0.2, 0.3, 0.4))))
                .map(study -> Solver.solve(study).held().orElseThrow().gains())
                .toList();
        for (int o = 0; o < paths.size(); o++) {
            int place = o;
            Moments spread = new Moments(false);
            spread.add(
                    gains.stream().mapToDouble(gain -> gain.get(place).value()).toArray());
            Fixtures.assertWithinErrors(
                    spread.standardDeviation(),
                    gains.stream()
                            .mapToDouble(gain -> gain.get(place).standardError())
                            .average()
                            .orElseThrow(),
                    3.5);
        }
    }

    @Test
    void aCostCanBeLimitedWhereThereIsOne() {
        Objective richest = Objective.of("richest", Criteria.mean(), Terms.NOMINAL)
                .with(new Limit("capital", Criteria.costAtRisk(0.05), 108));
        GivenFlows flows = new GivenFlows(100, new double[] {100}, new double[0], null);
        Score score = Solver.solve(Fixtures.searching(setup(flows, 1, richest), 1000, new AutoSearch()))
                .optima()
                .get(0)
                .portfolio()
                .score();
        assertThat(score.objectives().get(0).chances().get(0).value()).isBetween(107.7, 108.0);
        assertThat(score.figures()).containsOnlyKeys("cash_flows.mean_required_capital");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Solver.solve(Fixtures.listing(setup(FUND, 1, richest), 100, Mix.of(1, 0, 0, 0))))
                .withMessageContaining("no cost");
    }
}
