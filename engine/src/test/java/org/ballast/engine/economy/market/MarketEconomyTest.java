package org.ballast.engine.economy.market;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.ballast.engine.economy.CurveModel.NOMINAL;
import static org.ballast.engine.economy.CurveModel.REAL;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.finmath.functions.AnalyticFormulas;
import net.finmath.marketdata.model.curves.DiscountCurve;
import net.finmath.marketdata.model.curves.DiscountCurveInterpolation;
import net.finmath.marketdata.model.curves.ForwardCurveFromDiscountCurve;
import net.finmath.montecarlo.interestrate.models.HullWhiteModelWithConstantCoeff;
import net.finmath.time.TimeDiscretizationFromArray;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.ballast.engine.curve.Compounding;
import org.ballast.engine.curve.CurveQuotes;
import org.ballast.engine.curve.YieldCurve;
import org.ballast.engine.economy.Sampling;
import org.ballast.engine.economy.ScenarioBlock;
import org.ballast.engine.economy.Wilkie;
import org.ballast.engine.economy.WilkiePreset;
import org.ballast.engine.measure.Estimate;
import org.ballast.engine.measure.Moments;
import org.ballast.engine.trust.MartingaleRatios;
import org.ballast.engine.trust.YieldFans;
import org.junit.jupiter.api.Test;

class MarketEconomyTest {
    private static final int COUNT = 20_000;
    private static final YieldCurve NOMINAL_CURVE = spots(Map.of(1, -0.004, 10, 0.02, 30, 0.031));
    private static final YieldCurve REAL_CURVE = spots(Map.of(1, -0.02, 20, 0.004));
    private static final RateFactor LEVEL = new RateFactor("level", 0.06, 0.009);
    private static final RateFactor SLOPE = new RateFactor("slope", 0.5, 0.008);
    private static final List<MarketAsset> ASSETS = List.of(
            new MarketAsset.Cash("cash"),
            MarketAsset.Bond.nominal("gilts", 10),
            MarketAsset.Bond.indexLinked("linkers", 20),
            new MarketAsset.Bond(
                    "credit", 7, false, Optional.of(new CreditSpread(0.01, 0.02, 0.3, 0.2, 0.004, Optional.empty()))),
            new MarketAsset.Growth("equities", 0.04, 0.16, 0.03, Optional.empty()));
    private static final MarketParameters FULL = parameters(List.of(LEVEL, SLOPE), 0.01)
            .withCorrelations(List.of(
                    new Correlation("level", "slope", -0.6),
                    new Correlation("level", "inflation", 0.4),
                    new Correlation("inflation", "inflation_surprise", 0.5),
                    new Correlation("equities", "credit", -0.6)));

    private static YieldCurve spots(Map<Integer, Double> rates) {
        return CurveQuotes.of(CurveQuotes.Kind.SPOT, Compounding.ANNUAL, rates).bootstrap();
    }

    private static MarketParameters parameters(List<RateFactor> rates, double termPremium) {
        return new MarketParameters(
                NOMINAL_CURVE,
                REAL_CURVE,
                rates,
                new InflationProcess(0.15, 0.007, 0.012),
                termPremium,
                ASSETS,
                List.of());
    }

    private static ScenarioBlock paths(MarketParameters parameters, int years, int count) {
        return MarketEconomy.of(parameters).generate(Sampling.of(years, 1), 0, count);
    }

    private static double[] logDiscounts(ScenarioBlock block, String curve, int time, int term) {
        double[] row = new double[block.size()];
        block.logDiscount(row, curve, time, term);
        return row;
    }

    private static Moments moments(IntToDoubleFunction byScenario) {
        Moments moments = new Moments(false);
        moments.add(IntStream.range(0, COUNT).mapToDouble(byScenario).toArray());
        return moments;
    }

    private static void assertWithinFourErrors(Estimate estimate, double expected) {
        assertThat(estimate.value()).isCloseTo(expected, within(4 * estimate.standardError() + 1e-12));
    }

    /** The mean of what is paid at the end of a block, discounted by its cash. */
    private static Estimate price(ScenarioBlock block, IntToDoubleFunction payoff) {
        return moments(s -> IntStream.rangeClosed(1, block.steps())
                        .mapToDouble(t -> 1 / block.growth(t, 0)[s])
                        .reduce(payoff.applyAsDouble(s), (a, b) -> a * b))
                .mean();
    }

    @Property(tries = 20, seed = "1")
    void bothCurvesAreFittedExactly(@ForAll @DoubleRange(max = 1) double reversion) {
        ScenarioBlock block = paths(parameters(List.of(new RateFactor("level", reversion, 0.02), SLOPE), 0.01), 1, 2);
        for (int term : List.of(0, 1, 17, 150, 300)) {
            assertThat(logDiscounts(block, NOMINAL, 0, term)[1])
                    .isCloseTo(NOMINAL_CURVE.logDiscount(term), within(0.0));
            assertThat(logDiscounts(block, REAL, 0, term)[1]).isCloseTo(REAL_CURVE.logDiscount(term), within(0.0));
        }
    }

    @Test
    void withoutPremiumsEveryHoldingIsAMartingale() {
        for (boolean antithetic : List.of(false, true)) {
            MartingaleRatios ratios = MartingaleRatios.of(
                    MarketEconomy.of(FULL.withoutPremiums()), new Sampling(25, 1, 2, antithetic), COUNT);
            assertThat(ratios.years()).containsExactly(1, 5, 10, 20, 25);
            List<Estimate> all = new ArrayList<>();
            IntStream.range(0, ASSETS.size()).forEach(asset -> all.addAll(ratios.ofAsset(asset)));
            for (int term : MartingaleRatios.TERMS) {
                all.addAll(ratios.ofBond(NOMINAL, term));
                all.addAll(ratios.ofBond(REAL, term));
            }
            all.forEach(ratio -> assertWithinFourErrors(ratio, 1));
        }
    }

    @Test
    void premiumsAreWhatTheTenYearBondAndEquitiesEarnOverCash() {
        MartingaleRatios ratios = MartingaleRatios.of(MarketEconomy.of(FULL), Sampling.of(10, 3), COUNT);
        Estimate gilts = ratios.ofAsset(1).get(2);
        assertWithinFourErrors(gilts, StrictMath.pow(1.01, 10));
        assertThat(gilts.value()).isGreaterThan(1 + 20 * gilts.standardError());
        assertWithinFourErrors(ratios.ofAsset(4).get(2), StrictMath.pow(1.04, 10));
    }

    @Test
    void anOptionOnABondHasFinmathsHullWhitePrice() {
        double[] terms = {1, 10, 30};
        DiscountCurve curve =
                DiscountCurveInterpolation.createDiscountCurveFromDiscountFactors("curve", terms, new double[] {
                    NOMINAL_CURVE.discount(1), NOMINAL_CURVE.discount(10), NOMINAL_CURVE.discount(30)
                });
        HullWhiteModelWithConstantCoeff theirs = new HullWhiteModelWithConstantCoeff(
                new TimeDiscretizationFromArray(0.0, 30, 1.0),
                null,
                new ForwardCurveFromDiscountCurve("curve", null, "1Y"),
                curve,
                LEVEL.reversion(),
                LEVEL.volatility(),
                null);
        double forward = curve.getDiscountFactor(30) / curve.getDiscountFactor(10);
        double volatility = Math.sqrt(theirs.getIntegratedBondSquaredVolatility(10, 30) / 10);
        ScenarioBlock block = paths(parameters(List.of(LEVEL), 0), 10, COUNT);
        double[] bond = logDiscounts(block, NOMINAL, 10, 20);
        for (double strike : new double[] {0.8 * forward, forward, 1.3 * forward}) {
            assertWithinFourErrors(
                    price(block, s -> Math.max(StrictMath.exp(bond[s]) - strike, 0)),
                    AnalyticFormulas.blackScholesGeneralizedOptionValue(
                            forward, volatility, 10, strike, curve.getDiscountFactor(10)));
        }
    }

    /** The variance is that of Brigo and Mercurio, Interest Rate Models, section 4.2. */
    @Test
    void anOptionOnABondHasTheClosedFormPriceOfTwoFactors() {
        double variance = 0;
        for (RateFactor one : FULL.rates()) {
            for (RateFactor other : FULL.rates()) {
                double both = one.reversion() + other.reversion();
                variance += (one.equals(other) ? 1 : -0.6)
                        * bondVolatility(one, 3)
                        * bondVolatility(other, 3)
                        * (1 - StrictMath.exp(-both * 5))
                        / both;
            }
        }
        double forward = NOMINAL_CURVE.discount(8) / NOMINAL_CURVE.discount(5);
        ScenarioBlock block = paths(FULL.withoutPremiums(), 5, COUNT);
        double[] bond = logDiscounts(block, NOMINAL, 5, 3);
        assertWithinFourErrors(
                price(block, s -> Math.max(StrictMath.exp(bond[s]) - forward, 0)),
                AnalyticFormulas.blackScholesGeneralizedOptionValue(
                        forward, Math.sqrt(variance / 5), 5, forward, NOMINAL_CURVE.discount(5)));
    }

    private static double bondVolatility(RateFactor factor, double term) {
        return factor.volatility() * (1 - StrictMath.exp(-factor.reversion() * term)) / factor.reversion();
    }

    @Test
    void growthFollowsFromTheYieldsAndTheSpreadReverts() {
        ScenarioBlock block = paths(FULL, 4, COUNT);
        double[][] curve = {logDiscounts(block, NOMINAL, 4, 7), logDiscounts(block, NOMINAL, 4, 6)};
        IntToDoubleFunction spread = s -> (1 + block.yields(4, 3)[s]) * StrictMath.exp(curve[0][s] / 7) - 1;
        double sold = StrictMath.exp(curve[1][5] - 0.004 * spread.applyAsDouble(5) / 0.02)
                * StrictMath.pow(1 + spread.applyAsDouble(5), -6);
        assertThat(block.growth(4, 3)[5]).isCloseTo(sold * StrictMath.pow(1 + block.yields(3, 3)[5], 7), within(1e-12));
        assertThat(block.growth(4, 0)[5]).isCloseTo(1 + block.yields(3, 0)[5], within(1e-14));
        assertThat(block.yields(0, 2)[5]).isCloseTo(0.004, within(1e-14));
        assertThat(block.yields(4, 4)).containsOnly(0.03);

        Moments gap = moments(s -> StrictMath.log(spread.applyAsDouble(s) / 0.02));
        assertWithinFourErrors(gap.mean(), StrictMath.log(0.5) * StrictMath.exp(-0.8));
        assertWithinFourErrors(gap.variance(), 0.09 * (1 - StrictMath.exp(-1.6)) / 0.4);
    }

    @Test
    void aFanHasTheWidthOfTheFactorsLaw() {
        double[] quantiles = YieldFans.of(
                        MarketEconomy.of(parameters(List.of(LEVEL), 0)), Sampling.of(5, 1), COUNT, NOMINAL, 10)
                .quantiles()[5];
        double sd = bondVolatility(LEVEL, 10) / 10 * Math.sqrt((1 - StrictMath.exp(-0.6)) / 0.12);
        // The standard error of the distance from the 5% to the 95% quantile is 2.9 sd over the root of the count.
        assertThat(StrictMath.log((1 + quantiles[4]) / (1 + quantiles[0])))
                .isCloseTo(2 * 1.6449 * sd, within(4 * 2.9 * sd / Math.sqrt(COUNT)));
    }

    @Test
    void aScenarioIsTheSameInAnyBlockAndItsAntitheticPairMirrorsIt() {
        MarketEconomy economy = MarketEconomy.of(FULL.withoutPremiums());
        Sampling sampling = new Sampling(6, 1, 9, true);
        ScenarioBlock all = economy.generate(sampling, 0, 300);
        ScenarioBlock one = economy.generate(sampling, 271, 1);
        for (String series : economy.market().seriesNames()) {
            assertThat(one.series(6, series)[0]).isEqualTo(all.series(6, series)[271]);
        }
        assertThat(all.series(6, "slope_factor")[271]).isNotZero().isEqualTo(-all.series(6, "slope_factor")[270]);
    }

    @Test
    void aBlockIsLittleLargerThanWilkiesWithAnAssetFewer() {
        long wilkie = Wilkie.of(WilkiePreset.STANDARD_1986)
                .generate(Sampling.of(30, 1), 0, 8)
                .bytes();
        assertThat(paths(FULL, 30, 8).bytes()).isLessThan(2 * wilkie);
    }

    @Test
    void correlationsMustNameShocksOnceAndAgree() {
        Map.of(
                        "gilts, which has no shock of its own",
                        List.of(new Correlation("gilts", "level", 0.1)),
                        "given twice",
                        List.of(new Correlation("slope", "level", 0.1), new Correlation("level", "slope", 0.2)),
                        "not positive semi-definite",
                        List.of(new Correlation("equities", "level", 0.9), new Correlation("equities", "slope", 0.9)))
                .forEach((message, pairs) -> assertThatThrownBy(() -> MarketEconomy.of(FULL.withCorrelations(pairs)))
                        .hasMessageContaining(message));
    }
}
