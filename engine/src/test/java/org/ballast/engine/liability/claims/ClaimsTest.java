package org.ballast.engine.liability.claims;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.ballast.engine.Fixtures;
import org.ballast.engine.economy.Sampling;
import org.ballast.engine.liability.Terms;
import org.ballast.engine.measure.Criteria;
import org.ballast.engine.measure.Criterion;
import org.ballast.engine.measure.Objective;
import org.ballast.engine.measure.Score;
import org.ballast.engine.strategy.Mix;
import org.ballast.engine.work.Setup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ClaimsTest {
    private static double[][] increments() {
        SplittableRandom random = new SplittableRandom(3);
        double[] pattern = {300, 520, 410, 260, 150, 90, 60, 40};
        return IntStream.range(0, 8)
                .mapToObj(i -> IntStream.range(0, 8 - i)
                        .mapToDouble(j -> pattern[j] * (1 + i / 20.0) * random.nextDouble(0.7, 1.3))
                        .toArray())
                .toArray(double[][]::new);
    }

    private static double chainLadder(double[][] rows) {
        double[] latest =
                Arrays.stream(rows).mapToDouble(row -> Arrays.stream(row).sum()).toArray();
        double paid = Arrays.stream(latest).sum();
        for (int j = 1; j < rows.length; j++) {
            long upTo = j;
            ToDoubleFunction<Long> total = count -> Arrays.stream(rows)
                    .filter(row -> row.length > upTo)
                    .flatMapToDouble(row -> Arrays.stream(row).limit(count))
                    .sum();
            for (int i = rows.length - j; i < rows.length; i++) {
                latest[i] *= total.applyAsDouble(upTo + 1) / total.applyAsDouble(upTo);
            }
        }
        return Arrays.stream(latest).sum() - paid;
    }

    /** Renshaw and Verrall (1998). The last cell is a whole column, so these make its total positive, zero and negative. */
    @ParameterizedTest
    @ValueSource(doubles = {40, 0, -15})
    void thePoissonReserveIsTheChainLadders(double lastCell) {
        double[][] rows = increments();
        rows[0][7] = lastCell;
        rows[1][4] = -20;
        rows[2][3] = 0;
        assertThat(ClaimsFit.of(Triangle.of(rows), ClaimsFit.Family.POISSON).reserve())
                .isCloseTo(chainLadder(rows), withinPercentage(1e-8));
    }

    @Test
    void gammaNamesANegativeCellAndTakesAZeroAsKnown() {
        double[][] rows = increments();
        rows[2][3] = Double.NaN;
        double missing = ClaimsFit.of(Triangle.of(rows), ClaimsFit.Family.GAMMA).reserve();
        rows[2][3] = 0;
        assertThat(ClaimsFit.of(Triangle.of(rows), ClaimsFit.Family.GAMMA).reserve())
                .isLessThan(0.99 * missing);
        rows[2][3] = -1;
        assertThatThrownBy(() -> ClaimsFit.of(Triangle.of(rows), ClaimsFit.Family.GAMMA))
                .hasMessageContainingAll("origin 3", "development 4", "family: poisson");
    }

    @ParameterizedTest
    @EnumSource(ClaimsFit.Family.class)
    void simulatedClaimsHaveTheReserveAndItsPredictionError(ClaimsFit.Family family) {
        ClaimsFit fit = ClaimsFit.of(Triangle.of(increments()), family);
        Score.Payout surplus = Fixtures.score(
                        setup(new ClaimsRunoff(fit, 0, 0, 1, 1), 0, Criteria.mean()), 20_000, Mix.of(1))
                .nominal();
        Fixtures.assertWithinErrors(surplus.mean(), -fit.reserve(), 4);
        Fixtures.assertWithinErrors(surplus.sd(), fit.predictionError(), 4);
    }

    /** Interest equal to the claims' inflation cancels it, scenario by scenario. */
    @Test
    void theRequiredCapitalGivesTheRuinProbabilityAskedFor() {
        ClaimsFit fit = ClaimsFit.of(Triangle.of(increments()), ClaimsFit.Family.GAMMA);
        double capital = Fixtures.score(
                        setup(new ClaimsRunoff(fit, 0, 0.08, 1, 1), 0.08, Criteria.costAtRisk(0.05)), 1000, Mix.of(1))
                .verdict(0)
                .value()
                .value();
        assertThat(Fixtures.score(
                                setup(new ClaimsRunoff(fit, capital - 1e-6, 0, 1, 1), 0, Criteria.ruin()),
                                1000,
                                Mix.of(1))
                        .ruin()
                        .value())
                .isEqualTo(0.05);
    }

    private static Setup setup(ClaimsRunoff model, double interest, Criterion criterion) {
        return new Setup(
                Fixtures.normal(new double[] {interest}, new double[1]),
                Sampling.of(model.runOff(), 1),
                model,
                List.of(Objective.of("only", criterion, Terms.NOMINAL)));
    }
}
