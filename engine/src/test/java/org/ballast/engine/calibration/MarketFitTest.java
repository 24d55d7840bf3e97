package org.ballast.engine.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ballast.engine.curve.YieldCurve;
import org.ballast.engine.economy.CurveModel;
import org.ballast.engine.economy.Sampling;
import org.ballast.engine.economy.ScenarioBlock;
import org.ballast.engine.economy.market.Correlation;
import org.ballast.engine.economy.market.InflationProcess;
import org.ballast.engine.economy.market.MarketAsset;
import org.ballast.engine.economy.market.MarketEconomy;
import org.ballast.engine.economy.market.MarketParameters;
import org.ballast.engine.economy.market.RateFactor;
import org.ballast.engine.economy.series.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The histories are scenarios of the market economy itself, which shares no code with the fit's filter. */
class MarketFitTest {
    private static final int YEARS = 60;
    private static final List<RateFactor> RATES =
            List.of(new RateFactor("level", 0.06, 0.009), new RateFactor("slope", 0.5, 0.011));
    private static final List<Correlation> CORRELATIONS = List.of(
            new Correlation("slope", "level", -0.4),
            new Correlation("inflation", "level", 0.4),
            new Correlation("equities", "level", -0.25));

    private static MarketEconomy economy(int factors) {
        MarketParameters flat = new MarketParameters(
                YieldCurve.ofSpots(0.05),
                YieldCurve.ofSpots(0.02),
                RATES.subList(0, factors),
                new InflationProcess(0.25, 0.01, 0.008),
                0.005,
                List.of(new MarketAsset.Growth("equities", 0.04, 0.16, 0, Optional.empty())),
                CORRELATIONS.subList(2 - factors, 3));
        return MarketEconomy.of(new MarketParameters(
                stationary(flat, CurveModel.NOMINAL),
                stationary(flat, CurveModel.REAL),
                flat.rates(),
                flat.inflation(),
                flat.termPremium(),
                flat.assets(),
                flat.correlations()));
    }

    /** The opening curve with V(T)/2 added to ln P, from which the economy is the same at every date. */
    private static YieldCurve stationary(MarketParameters flat, String name) {
        MarketEconomy economy = MarketEconomy.of(flat);
        YieldCurve curve = name.equals(CurveModel.REAL) ? flat.realCurve() : flat.nominalCurve();
        ScenarioBlock zeroFactors = ScenarioBlock.blank(economy.market(), 1, 0, 1);
        double[] halfVariance = new double[YieldCurve.MAX_TERM + 1];
        double[] price = new double[1];
        for (int term = 1; term < YieldCurve.MAX_TERM; term++) {
            // There ln P(1, T) falls short of the flat curve's by (V(T + 1) - V(1) - V(T))/2.
            economy.market().curves().get(name).logDiscount(price, zeroFactors, 1, term);
            halfVariance[term + 1] = halfVariance[term] + curve.logDiscount(term) - price[0];
        }
        return YieldCurve.ofSpots(IntStream.rangeClosed(1, YieldCurve.MAX_TERM)
                .mapToDouble(term -> StrictMath.expm1(-(curve.logDiscount(term) + halfVariance[term]) / term))
                .toArray());
    }

    private static Model.Market model(int factors, boolean real, int... terms) {
        Map<String, Double> yields = new LinkedHashMap<>();
        Arrays.stream(terms).forEach(term -> yields.put("y" + term, (double) term));
        return new Model.Market(factors, yields, real ? Map.of("real", 10.0) : Map.of(), List.of("equities"));
    }

    /** Each yield is observed with a normal error of the given size. */
    private static List<Observations> histories(Model.Market model, int count, double noise) {
        MarketEconomy economy = economy(model.factors());
        ScenarioBlock block = economy.generate(new Sampling(YEARS, 1, 5, false), 0, count);
        List<Variable> variables = Stream.of(
                        model.yields().keySet(), model.realYields().keySet(), List.of("inflation", "equities"))
                .flatMap(Collection::stream)
                .map(name -> new Variable(name, Variable.Scale.FORCE))
                .toList();
        Random random = new Random(6);
        double[][][] values = new double[count][YEARS][variables.size()];
        double[] prices = new double[count];
        for (int t = 1; t <= YEARS; t++) {
            int v = 0;
            for (String curve : List.of(CurveModel.NOMINAL, CurveModel.REAL)) {
                for (double term : (curve.equals(CurveModel.REAL) ? model.realYields() : model.yields()).values()) {
                    economy.market().curves().get(curve).logDiscount(prices, block, t, (int) term);
                    for (int s = 0; s < count; s++) {
                        values[s][t - 1][v] = StrictMath.expm1(-prices[s] / term) + noise * random.nextGaussian();
                    }
                    v++;
                }
            }
            for (int s = 0; s < count; s++) {
                values[s][t - 1][v] = block.prices(t)[s] / block.prices(t - 1)[s] - 1;
                values[s][t - 1][v + 1] = block.growth(t, 0)[s] - 1;
            }
        }
        return Arrays.stream(values)
                .map(each -> new Observations(variables, each, 1))
                .toList();
    }

    private static Map<String, Double> truth(int factors) {
        Map<String, Double> truth = new HashMap<>(Map.of(
                "inflation: reversion", 0.25,
                "inflation: volatility", 0.01,
                "inflation: surprise", 0.008,
                "term_premium", 0.005,
                "equities: risk_premium", 0.04,
                "equities: volatility", 0.16));
        for (RateFactor rate : RATES.subList(0, factors)) {
            truth.put(rate.name() + ": reversion", rate.reversion());
            truth.put(rate.name() + ": volatility", rate.volatility());
        }
        CORRELATIONS
                .subList(2 - factors, 3)
                .forEach(pair -> truth.put(pair.one() + ": correlation with " + pair.other(), pair.value()));
        return truth;
    }

    static Stream<Model.Market> designs() {
        return Stream.of(model(2, true, 1, 5, 10, 20), model(2, false, 1, 10), model(1, false, 1, 10));
    }

    @ParameterizedTest
    @MethodSource("designs")
    void itsIntervalsCoverTheTruth(Model.Market model) {
        Coverage coverage = new Coverage();
        histories(model, Coverage.HISTORIES, 0.0005)
                .forEach(history -> coverage.add(model.fit(history).parameters(), truth(model.factors())));
        coverage.assertNear(model.toString(), 0.85);
    }

    @Test
    void exactYieldsAtFourTermsGiveTheReversionsAlmostExactly() {
        Model.Market model = model(2, true, 1, 5, 10, 20);
        Observations history = histories(model, 1, 0).get(0);
        MarketFit fit = (MarketFit) model.fit(history);

        assertThat(fit.economy().parameters().rates().stream()
                        .mapToDouble(RateFactor::reversion)
                        .toArray())
                .containsExactly(new double[] {0.06, 0.5}, within(0.003));
        double[] latest = history.values()[YEARS - 1];
        assertThat(fit.economy().parameters().nominalCurve().spot(20)).isCloseTo(latest[3], within(1e-12));
        assertThat(fit.economy().parameters().realCurve().spot(10)).isCloseTo(latest[4], within(1e-12));
        RecoveryTest.assertSoundForecasts(fit, history);
    }
}
