package org.ballast.engine.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.ballast.engine.Fixtures;
import org.ballast.engine.economy.Economy;
import org.ballast.engine.economy.Sampling;
import org.ballast.engine.liability.Reinvestment;
import org.ballast.engine.liability.Terms;
import org.ballast.engine.liability.flows.GivenFlows;
import org.ballast.engine.liability.fund.AssetFund;
import org.ballast.engine.numeric.VectorOps;
import org.ballast.engine.search.Region;
import org.ballast.engine.search.Survey;
import org.ballast.engine.strategy.Mix;
import org.ballast.engine.strategy.Strategy;
import org.ballast.engine.work.Setup;
import org.ballast.engine.work.Span;
import org.ballast.engine.work.ThreadEvaluator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each criterion against its closed form, for a payout that is normal with mean 1.1 and standard deviation 0.2. */
class CriteriaTest {
    private static final NormalDistribution UNIT = new NormalDistribution();
    private static final Economy ECONOMY = Fixtures.normal(new double[] {0.1}, new double[] {0.2});
    private static final Mix ALL = Mix.of(1);

    static Stream<Arguments> closedForms() {
        double z = UNIT.inverseCumulativeProbability(0.05);
        double below = UNIT.cumulativeProbability(-0.5);
        return Stream.of(
                Arguments.of(Criteria.exponentialUtility(0.5), -Math.exp(-1.1 / 0.5 + 0.04 / 0.5)),
                Arguments.of(Criteria.quadraticUtility(2), 1.1 - (1.21 + 0.04) / 4),
                Arguments.of(Criteria.logUtility(3), Math.log(4.1) - 0.04 / 2 / 4.1 / 4.1),
                Arguments.of(Criteria.powerUtility(0.5, 3), Math.sqrt(4.1) - 0.04 / 8 / Math.pow(4.1, 1.5)),
                Arguments.of(Criteria.powerUtility(-1, 3), -1 / 4.1 - 0.04 / Math.pow(4.1, 3)),
                Arguments.of(Criteria.variance(), 0.04),
                Arguments.of(Criteria.meanSquare(1), 0.05),
                Arguments.of(Criteria.lowerPartialMoment(1, 0), below),
                Arguments.of(Criteria.lowerPartialMoment(1, 1), 0.2 * UNIT.density(0.5) - 0.1 * below),
                Arguments.of(Criteria.lowerPartialMoment(1.1, 2), 0.02),
                Arguments.of(Criteria.lowerPartialMoment(1.1, 3), 2 * 0.008 * UNIT.density(0)),
                Arguments.of(Criteria.quantile(0.05), 1.1 + 0.2 * z),
                Arguments.of(Criteria.conditionalValueAtRisk(0.05), 1.1 - 0.2 * UNIT.density(z) / 0.05),
                Arguments.of(Criteria.shortfallRisk(0.05), 0.2 * UNIT.density(z) / 0.05));
    }

    @ParameterizedTest
    @MethodSource("closedForms")
    void theValueAndItsErrorAreRightWithOrWithoutAntitheticPairs(Criterion criterion, double truth) {
        int runs = 60;
        for (boolean antithetic : List.of(false, true)) {
            List<Estimate> estimates = IntStream.range(0, runs)
                    .mapToObj(seed -> verdict(criterion, new Sampling(1, 1, seed, antithetic), 3000)
                            .value())
                    .toList();
            Moments across = new Moments(false);
            across.add(estimates.stream().mapToDouble(Estimate::value).toArray());
            double stated = estimates.stream()
                    .mapToDouble(Estimate::standardError)
                    .average()
                    .orElseThrow();
            // The series for the logarithm and the powers stop at the second order.
            assertThat(across.mean().value()).isCloseTo(truth, within(4 * stated / Math.sqrt(runs) + 1e-5));
            Fixtures.assertWithinErrors(across.standardDeviation(), stated, 4);
        }
    }

    @Test
    void theCertaintyEquivalentSurvivesAUtilityThatUnderflows() {
        Verdict verdict = verdict(Criteria.exponentialUtility(1e-9), Sampling.of(1, 1), 5000);
        double worst =
                VectorOps.least(ECONOMY.generate(Sampling.of(1, 1), 0, 5000).growth(1, 0));
        assertThat(verdict.merit().value()).isCloseTo(worst + 1e-9 * Math.log(5000), within(1e-14));
        assertThat(verdict.effectiveSize()).isCloseTo(1, within(1e-9));
    }

    @Test
    void aSurePayoutIsItsOwnCertaintyEquivalent() {
        for (Criterion utility : List.of(
                Criteria.exponentialUtility(2),
                Criteria.logUtility(1),
                Criteria.powerUtility(-3, 0),
                Criteria.powerUtility(0.4, 2),
                Criteria.quadraticUtility(5))) {
            Setup sure = new Setup(
                    Fixtures.normal(new double[] {0.1}, new double[1]),
                    Sampling.of(1, 1),
                    AssetFund.of(1),
                    List.of(Objective.of("sure", utility, Terms.REAL)));
            assertThat(Fixtures.score(sure, 9, ALL).verdict(0).merit().value()).isCloseTo(1.1, within(1e-12));
        }
    }

    @Test
    void timeAdditiveUtilityDiscountsEachYearsOwn() {
        GivenFlows flows = new GivenFlows(
                20, new double[] {10, 10}, new double[0], new GivenFlows.Reserve(0, 0, new Reinvestment.AtRate(0)));
        Objective objective = Fixtures.exponential(3, Terms.NOMINAL).timeAdditive(0.9);
        Setup setup = new Setup(
                Fixtures.normal(new double[] {0.1}, new double[1]), Sampling.of(2, 1), flows, List.of(objective));
        assertThat(Fixtures.score(setup, 4, ALL).verdict(0).value().value())
                .isCloseTo(-(Math.exp(-2.0 / 3) + 0.9 * Math.exp(-1.0 / 3)) / 1.9, within(1e-12));
    }

    private static Verdict verdict(Criterion criterion, Sampling sampling, long count) {
        Setup setup =
                new Setup(ECONOMY, sampling, AssetFund.of(1), List.of(Objective.of("only", criterion, Terms.NOMINAL)));
        try (ThreadEvaluator threads = new ThreadEvaluator(List.of(setup), 1)) {
            return new Survey(setup, Region.of(setup.assets()), new Span(0, 0, count), threads)
                    .score(new Span(0, 0, count), List.of(Strategy.of(ALL)))
                    .get(0)
                    .verdict(0);
        }
    }
}
