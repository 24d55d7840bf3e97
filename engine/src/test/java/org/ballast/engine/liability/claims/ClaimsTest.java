package org.ballast.engine.liability.claims;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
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
        ClaimsFit fit = ClaimsFit.of(Triangle.of(increments()), family, new Tail(OptionalDouble.empty(), 3));
        Score.Payout surplus = Fixtures.score(
                        setup(new ClaimsRunoff(fit, 0, 0, 1, 1), 0, Criteria.mean()), 20_000, Mix.of(1))
                .nominal();
        Fixtures.assertWithinErrors(surplus.mean(), -fit.reserve(), 4);
        Fixtures.assertWithinErrors(surplus.sd(), fit.predictionError(), 4);
    }

    /** From R's glm with a logarithmic link and its lm on the logarithms, with the delta method. */
    @ParameterizedTest
    @CsvSource({
        "GAMMA, 3376.41601, 481.321158",
        "INVERSE_GAUSSIAN, 3371.85361, 481.801528",
        "LOGNORMAL, 3347.15024, 488.030867"
    })
    void eachFamilyAgreesWithAnIndependentFit(ClaimsFit.Family family, double reserve, double error) {
        ClaimsFit fit = ClaimsFit.of(
                Triangle.of(new double[][] {
                    {310, 540, 380, 270, 120}, {260, 610, 470, 210}, {390, 500, 520}, {330, 700}, {420}
                }),
                family);
        assertThat(fit.reserve()).isCloseTo(reserve, withinPercentage(1e-5));
        assertThat(fit.predictionError()).isCloseTo(error, withinPercentage(1e-5));
    }

    /** With claims that halve at each step, the fitted tail is the rest of that series. */
    @ParameterizedTest
    @EnumSource(ClaimsFit.Family.class)
    void aFittedTailCarriesOnTheDecay(ClaimsFit.Family family) {
        Triangle halving = Triangle.of(new double[][] {{64, 32, 16, 8}, {128, 64, 32}, {64, 32}, {64}});
        ClaimsFit fit = ClaimsFit.of(halving, family, new Tail(OptionalDouble.empty(), 2));
        assertThat(fit.reserve())
                .isCloseTo(ClaimsFit.of(halving, family).reserve() + 5 * (4 + 2), withinPercentage(1e-8));
        assertThat(fit.runOff()).isEqualTo(5);
    }

    /** Triangles are drawn afresh, with early cells known only in total, to see how far the reserve really varies. */
    @ParameterizedTest
    @MethodSource("tails")
    void thePredictionErrorIsTheSpreadOfTheFutureAboutTheReserve(Tail tail) {
        SplittableRandom random = new SplittableRandom(5);
        int trials = 600;
        double squares = 0;
        double predicted = 0;
        for (int trial = 0; trial < trials; trial++) {
            double[][] square = IntStream.range(0, 6)
                    .mapToObj(i -> IntStream.range(0, 8)
                            .mapToDouble(j -> (1024 >> j) * random.nextDouble(0.9, 1.1))
                            .toArray())
                    .toArray(double[][]::new);
            double future = IntStream.range(0, 6)
                    .mapToDouble(i -> Arrays.stream(square[i], 6 - i, 8).sum())
                    .sum();
            Triangle whole = Triangle.of(IntStream.range(0, 6)
                    .mapToObj(i -> Arrays.copyOf(square[i], 6 - i))
                    .toArray(double[][]::new));
            List<Triangle.Total> totals = IntStream.range(0, 2)
                    .mapToObj(i -> new Triangle.Total(
                            i, 0, 2 - i, Arrays.stream(square[i], 0, 3 - i).sum()))
                    .toList();
            totals.forEach(total -> Arrays.fill(whole.amounts()[total.origin()], 0, total.last() + 1, Double.NaN));
            ClaimsFit fit = ClaimsFit.of(
                    new Triangle(whole.amounts(), whole.origins(), whole.developments(), whole.starts(), 5, 1, totals),
                    ClaimsFit.Family.GAMMA,
                    tail);
            squares += (fit.reserve() - future) * (fit.reserve() - future);
            predicted += fit.predictionError() * fit.predictionError();
        }
        assertThat(squares / predicted).isCloseTo(1, within(4 * Math.sqrt(2.0 / trials)));
    }

    static Stream<Tail> tails() {
        return Stream.of(new Tail(OptionalDouble.empty(), 2), new Tail(OptionalDouble.of(2040.0 / 2016), 2));
    }

    @ParameterizedTest
    @EnumSource(names = {"LOGNORMAL", "INVERSE_GAUSSIAN"})
    void aPositiveFamilyAllowsAZeroOnlyInAStepThatPaysNothing(ClaimsFit.Family family) {
        double[][] rows = increments();
        rows[0][7] = 0;
        assertThat(ClaimsFit.of(Triangle.of(rows), family).runOff()).isEqualTo(6);
        rows[2][3] = 0;
        assertThatThrownBy(() -> ClaimsFit.of(Triangle.of(rows), family))
                .hasMessageContainingAll("origin 3", "cannot be zero");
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
