package org.ballast.engine.curve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.ballast.engine.curve.Compounding.ANNUAL;
import static org.ballast.engine.curve.Compounding.CONTINUOUS;
import static org.ballast.engine.curve.Compounding.HALF_YEARLY;
import static org.ballast.engine.curve.CurveQuotes.Kind.PAR;
import static org.ballast.engine.curve.CurveQuotes.Kind.SPOT;

import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import net.finmath.marketdata.model.curves.CurveInterpolation;
import net.finmath.marketdata.model.curves.DiscountCurve;
import net.finmath.marketdata.model.curves.DiscountCurveInterpolation;
import net.finmath.marketdata.products.SwapAnnuity;
import net.finmath.time.TimeDiscretizationFromArray;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class YieldCurveTest {
    /** Euro swap rates, in percent, less EIOPA's credit risk adjustment. */
    private static CurveQuotes swaps(int[] terms, double... percentages) {
        Map<Integer, Double> rates = new TreeMap<>();
        IntStream.range(0, terms.length).forEach(i -> rates.put(terms[i], percentages[i] / 100));
        return CurveQuotes.of(PAR, ANNUAL, rates).adjustedBy(-0.001);
    }

    @Test
    void forwardsAreFlatBetweenQuotesAndAfterThem() {
        YieldCurve curve =
                CurveQuotes.of(SPOT, CONTINUOUS, Map.of(2, 0.01, 10, 0.03)).bootstrap();
        assertThat(curve.logDiscount(0)).isZero();
        assertThat(curve.spot(0.5)).isCloseTo(StrictMath.expm1(0.01), within(1e-15));
        assertThat(curve.forwardIntensity(3, 4)).isCloseTo(0.035, within(1e-15));
        assertThat(curve.forwardIntensity(200, 300)).isCloseTo(0.035, within(1e-14));
        assertThat(curve.extrapolation()).isEmpty();
    }

    @Test
    void aFlatParCurveIsTheSameFlatSpotCurve() {
        for (CurveQuotes.Kind kind : CurveQuotes.Kind.values()) {
            YieldCurve curve = CurveQuotes.of(kind, HALF_YEARLY, Map.of(0.5, -0.01, 7, -0.01, 30, -0.01))
                    .bootstrap();
            assertThat(curve.spot(19)).isCloseTo(0.995 * 0.995 - 1, within(1e-14));
        }
    }

    @Property(tries = 25, seed = "1")
    void finmathPricesEveryQuoteAtParOnTheCurve(@ForAll long seed, @ForAll boolean smooth) {
        SplittableRandom random = new SplittableRandom(seed);
        double level = random.nextDouble(-0.005, 0.04);
        Map<Integer, Double> rates = new TreeMap<>();
        IntStream.of(1, 2, 5, 10, 20).forEach(term -> rates.put(term, level + random.nextDouble(0.004)));
        CurveQuotes quotes = CurveQuotes.of(PAR, HALF_YEARLY, rates);
        YieldCurve curve = smooth ? new SmithWilson(0.035, 60).fit(quotes) : quotes.bootstrap();
        // A bootstrapped curve is handed over at its quotes alone, so that finmath-lib interpolates it.
        double[] knots = smooth
                ? IntStream.rangeClosed(0, 40).mapToDouble(half -> half / 2.0).toArray()
                : new double[] {0, 1, 2, 5, 10, 20};
        DiscountCurve theirs = DiscountCurveInterpolation.createDiscountCurveFromDiscountFactors(
                "curve",
                knots,
                Arrays.stream(knots).map(curve::discount).toArray(),
                CurveInterpolation.InterpolationMethod.LINEAR,
                CurveInterpolation.ExtrapolationMethod.CONSTANT,
                CurveInterpolation.InterpolationEntity.LOG_OF_VALUE);
        rates.forEach((term, rate) -> {
            double annuity = SwapAnnuity.getSwapAnnuity(new TimeDiscretizationFromArray(0.0, 2 * term, 0.5), theirs);
            assertThat((1 - theirs.getDiscountFactor(term)) / annuity).isCloseTo(rate, within(1e-11));
        });
    }

    @Test
    void smithWilsonGivesEiopasEuroCurveOfJune2026() {
        CurveQuotes quotes = swaps(
                new int[] {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 20},
                2.692,
                2.707,
                2.7115,
                2.71,
                2.7271,
                2.756,
                2.795,
                2.8361,
                2.8711,
                2.9305,
                2.949,
                2.985,
                3.0206,
                3.0491,
                3.0895,
                3.1495);
        YieldCurve curve = new SmithWilson(0.033, 60).fit(quotes);
        assertThat(curve.alpha().orElseThrow()).isCloseTo(0.073103, within(2e-6));
        Map.of(10, 0.0285, 18, 0.03095, 30, 0.03119, 60, 0.03191, 150, 0.03255)
                .forEach((term, published) -> assertThat(curve.spot(term)).isCloseTo(published, within(6e-6)));
    }

    @Test
    void smithWilsonKeepsItsLeastSpeedOnACurveAtTheUltimateRate() {
        YieldCurve curve = new SmithWilson(0.03, 60).fit(CurveQuotes.of(SPOT, ANNUAL, Map.of(1, 0.03, 20, 0.03)));
        assertThat(curve.alpha()).hasValue(0.05);
        assertThat(curve.spot(150)).isCloseTo(0.03, within(1e-12));
    }

    @Test
    void forwardConvergenceGivesEiopasWorkedExampleAndCanBeAppliedAgain() {
        CurveQuotes quotes = swaps(
                new int[] {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 15, 20, 25, 30, 40, 50},
                2.176,
                2.2621,
                2.3795,
                2.48,
                2.569,
                2.651,
                2.732,
                2.8,
                2.8631,
                2.927,
                2.979,
                3.027,
                3.0779,
                3.143,
                3.233,
                3.25,
                3.2431,
                3.206,
                3.131);
        ForwardConvergence method = new ForwardConvergence(
                0.033,
                20,
                quotes.termBefore(20),
                0.11,
                new TreeMap<>(Map.of(20.0, 0.33, 25.0, 0.12, 30.0, 0.48, 40.0, 0.04, 50.0, 0.03)));
        YieldCurve curve = method.fit(quotes);
        Map.of(20, 0.03209, 50, 0.0326, 60, 0.03266, 150, 0.03287)
                .forEach((term, published) -> assertThat(curve.spot(term)).isCloseTo(published, within(6e-6)));
        assertThat(curve.extrapolation()).contains(method);

        YieldCurve shocked = method.withUfr(0.05).extend(YieldCurve.ofSpots(0.01));
        assertThat(shocked.spot(20)).isCloseTo(0.01, within(1e-14));
        assertThat(shocked.forwardIntensity(149, 150)).isCloseTo(StrictMath.log1p(0.05), within(1e-7));
    }

    @Test
    void quotesThatNoCurveFitsAreRefused() {
        assertThatThrownBy(() ->
                        CurveQuotes.of(PAR, ANNUAL, Map.of(29, 0.001, 30, 0.2)).bootstrap())
                .hasMessageContaining("no curve prices the par rate at term 30");
        assertThatThrownBy(() -> CurveQuotes.of(PAR, CONTINUOUS, Map.of(1, 0.01)))
                .hasMessageContaining("set compounding");
        assertThatThrownBy(() -> new SmithWilson(0.03, 20).fit(CurveQuotes.of(SPOT, ANNUAL, Map.of(30, 0.01))))
                .hasMessageContaining("converged_by must lie past the last rate");
    }
}
