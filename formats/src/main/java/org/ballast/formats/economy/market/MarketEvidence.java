package org.ballast.formats.economy.market;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ballast.engine.calibration.Fan;
import org.ballast.engine.curve.YieldCurve;
import org.ballast.engine.economy.CurveModel;
import org.ballast.engine.economy.Sampling;
import org.ballast.engine.economy.market.MarketEconomy;
import org.ballast.engine.economy.market.MarketParameters;
import org.ballast.engine.measure.Estimate;
import org.ballast.engine.trust.MartingaleRatios;
import org.ballast.engine.trust.YieldFans;

/**
 * The key {@code market} of a result: today's curves, how they may move, and the martingale test.
 *
 * @param nominalSpot annual effective, for terms from 1 to 150
 * @param alpha the speed that Smith-Wilson found for the nominal curve
 */
record MarketEvidence(
        Optional<String> nominalDate,
        Optional<String> realDate,
        double[] nominalSpot,
        double[] realSpot,
        Optional<Double> alpha,
        Optional<Double> realAlpha,
        MartingaleEntry martingale,
        List<FanEntry> fans) {
    /** More would slow a study, and tell little more about its economy. */
    private static final int MOST_SCENARIOS = 10_000;

    /** The test is of the study's first so many scenarios, with the premiums taken out. */
    record MartingaleEntry(int scenarios, List<Integer> years, List<AssetEntry> assets, List<BondEntry> bonds) {}

    /** The premium is what it earns over cash in a year, on average to the horizon, with the premiums left in. */
    record AssetEntry(String asset, Estimate premium, List<RatioEntry> ratios) {}

    /** The zero-coupon bond that has the term left at each date of the test. */
    record BondEntry(String curve, int term, List<RatioEntry> ratios) {}

    record RatioEntry(Estimate ratio) {}

    /** The quantiles of a spot rate, by year from 0 and then by level. */
    record FanEntry(String curve, int term, List<Double> levels, double[][] quantiles) {}

    static MarketEvidence of(MarketEconomy economy, Sampling sampling, JsonNode settings) {
        MarketParameters parameters = economy.parameters();
        int count = Math.min(settings.at("/scenarios/count").asInt(MOST_SCENARIOS), MOST_SCENARIOS);
        return new MarketEvidence(
                Optional.ofNullable(settings.at("/economy/nominal_curve/date").textValue()),
                Optional.ofNullable(settings.at("/economy/real_curve/date").textValue()),
                parameters.nominalCurve().spots(),
                parameters.realCurve().spots(),
                alpha(parameters.nominalCurve()),
                alpha(parameters.realCurve()),
                martingale(economy, sampling, count),
                List.of(
                        fan(economy, sampling, count, CurveModel.NOMINAL, 1),
                        fan(economy, sampling, count, CurveModel.NOMINAL, 20),
                        fan(economy, sampling, count, CurveModel.REAL, 20)));
    }

    private static Optional<Double> alpha(YieldCurve curve) {
        return curve.alpha().stream().boxed().findFirst();
    }

    private static FanEntry fan(MarketEconomy economy, Sampling sampling, int count, String curve, int term) {
        Fan fan = YieldFans.of(economy, sampling, Math.min(count, Fan.SCENARIOS), curve, term);
        return new FanEntry(curve, term, Fan.LEVELS, fan.quantiles());
    }

    private static MartingaleEntry martingale(MarketEconomy economy, Sampling sampling, int count) {
        MartingaleRatios asRun = MartingaleRatios.of(economy, sampling, count);
        MartingaleRatios neutral =
                MartingaleRatios.of(MarketEconomy.of(economy.parameters().withoutPremiums()), sampling, count);
        List<String> names = economy.market().assets();
        List<AssetEntry> assets = IntStream.range(0, names.size())
                .mapToObj(a -> new AssetEntry(
                        names.get(a), premium(asRun.ofAsset(a), sampling.steps()), entries(neutral.ofAsset(a))))
                .toList();
        List<BondEntry> bonds = new ArrayList<>();
        for (String curve : List.of(CurveModel.NOMINAL, CurveModel.REAL)) {
            MartingaleRatios.TERMS.forEach(
                    term -> bonds.add(new BondEntry(curve, term, entries(neutral.ofBond(curve, term)))));
        }
        return new MartingaleEntry(count, neutral.years(), assets, bonds);
    }

    private static Estimate premium(List<Estimate> ratios, int years) {
        Estimate last = ratios.get(ratios.size() - 1);
        double yearly = StrictMath.pow(last.value(), 1.0 / years);
        return new Estimate(yearly - 1, yearly * last.standardError() / last.value() / years);
    }

    private static List<RatioEntry> entries(List<Estimate> ratios) {
        return ratios.stream().map(RatioEntry::new).toList();
    }
}
