package org.ballast.engine.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.stat.StatUtils;
import org.ballast.engine.numeric.VectorOps;
import org.junit.jupiter.api.Test;

class LeeCarterFitTest {
    private static final int AGES = 8;
    private static final int YEARS = 30;
    private static final double DRIFT = -0.15;
    private static final double VOLATILITY = 0.2;

    private static double a(int x) {
        return -4.5 + 0.1 * x;
    }

    /** They sum to 1. */
    private static double b(int x) {
        return (12.0 - x) / 68;
    }

    private static double[] index(RandomGenerator random) {
        double[] k = new double[YEARS];
        for (int t = 1; t < YEARS; t++) {
            k[t] = k[t - 1] + DRIFT + VOLATILITY * random.nextGaussian();
        }
        VectorOps.affine(k, 1, k, -StatUtils.mean(k));
        return k;
    }

    private static DeathCounts counts(double[] k, double exposure, DoubleUnaryOperator deathsOfMean) {
        double[][] deaths = new double[AGES][YEARS];
        double[][] exposures = new double[AGES][YEARS];
        for (int x = 0; x < AGES; x++) {
            Arrays.fill(exposures[x], exposure);
            for (int t = 0; t < YEARS; t++) {
                deaths[x][t] = deathsOfMean.applyAsDouble(exposure * StrictMath.exp(a(x) + b(x) * k[t]));
            }
        }
        return new DeathCounts(60, 1990, deaths, exposures);
    }

    @Test
    void deathsThatFollowTheModelGiveBackItsParametersDespiteAnEmptyCell() {
        double[] k = index(new MersenneTwister(1));
        DeathCounts counts = counts(k, 1e4, mean -> mean);
        counts.deaths()[3][4] = 0;
        counts.exposures()[3][4] = 0;
        LeeCarterFit fit = LeeCarterFit.of(counts);

        assertThat(fit.deviance()).isCloseTo(0, within(1e-8));
        assertThat(fit.k().stream().mapToDouble(Parameter::value).toArray()).containsExactly(k, within(1e-8));
        for (int x = 0; x < AGES; x++) {
            assertThat(fit.a().get(x).value()).isCloseTo(a(x), within(1e-9));
            assertThat(fit.b().get(x).value()).isCloseTo(b(x), within(1e-9));
        }
        assertThat(fit.drift().value()).isCloseTo((k[YEARS - 1] - k[0]) / (YEARS - 1), within(1e-9));
        assertThat(fit.forecast(4, 0.975))
                .isCloseTo(
                        k[YEARS - 1]
                                + 4 * fit.drift().value()
                                + 1.959964 * 2 * fit.volatility().value(),
                        within(1e-6));
    }

    @Test
    void lifeExpectancyAtAConstantRateIsTheClosedForm() {
        List<Parameter> a = Collections.nCopies(10, new Parameter("a", StrictMath.log(0.05), 0));
        List<Parameter> b = Collections.nCopies(10, new Parameter("b", 0.1, 0));
        LeeCarterFit fit =
                new LeeCarterFit(counts(new double[YEARS], 1, mean -> mean), a, b, List.of(), 0, 0, new double[0][]);
        assertThat(fit.lifeExpectancy(0)).isCloseTo(-StrictMath.expm1(-0.5) / 0.05, within(1e-12));
    }

    @Test
    void itsIntervalsCoverTheTruth() {
        RandomGenerator random = new MersenneTwister(2);
        Coverage coverage = new Coverage();
        for (int history = 0; history < Coverage.HISTORIES; history++) {
            double[] k = index(random);
            LeeCarterFit fit = LeeCarterFit.of(
                    counts(k, 1e6, mean -> new PoissonDistribution(random, mean, 1e-12, 1000).sample()));
            coverage.add(
                    List.of(
                            fit.drift(),
                            fit.volatility(),
                            fit.a().get(2),
                            fit.b().get(0),
                            fit.b().get(7),
                            fit.k().get(29)),
                    Map.of(
                            "drift",
                            DRIFT,
                            "volatility",
                            VOLATILITY,
                            "a(62)",
                            a(2),
                            "b(60)",
                            b(0),
                            "b(67)",
                            b(7),
                            "k(2019)",
                            k[29]));
        }
        coverage.assertNear("lee_carter", 0.93);
    }

    @Test
    void refusesRatesThatNeverChange() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> LeeCarterFit.of(counts(new double[YEARS], 1e4, mean -> mean)))
                .withMessageContaining("no change over time");
    }
}
