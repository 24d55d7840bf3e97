package org.ballast.engine.economy.market;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ballast.engine.Require;
import org.ballast.engine.curve.YieldCurve;

/**
 * All that defines a {@link MarketEconomy}.
 *
 * @param rates one factor, as in Hull and White's model, or two, as in G2++
 * @param termPremium what a ten-year zero-coupon bond is expected to earn over cash in a year
 * @param correlations of the pairs of shocks that have one
 */
public record MarketParameters(
        YieldCurve nominalCurve,
        YieldCurve realCurve,
        List<RateFactor> rates,
        InflationProcess inflation,
        double termPremium,
        List<MarketAsset> assets,
        List<Correlation> correlations) {
    public static final int MAX_RATE_FACTORS = 2;
    public static final double MAX_TERM_PREMIUM = 0.05;

    /** A source of risk, which moves as z(t + 1) = e^(−reversion) z(t) + ε. */
    public record Shock(String name, double reversion, double volatility) {}

    public MarketParameters {
        Require.between("the number of rate factors", rates.size(), 1, MAX_RATE_FACTORS);
        Require.between("term_premium", termPremium, -MAX_TERM_PREMIUM, MAX_TERM_PREMIUM);
        rates = List.copyOf(rates);
        assets = List.copyOf(assets);
        correlations = List.copyOf(correlations);
    }

    /** The rate factors, expected inflation, its surprise, and then each growth asset and each spread, by its asset. */
    public List<Shock> shocks() {
        List<Shock> shocks = new ArrayList<>();
        rates.forEach(rate -> shocks.add(new Shock(rate.name(), rate.reversion(), rate.volatility())));
        shocks.add(new Shock(InflationProcess.EXPECTED, inflation.reversion(), inflation.volatility()));
        shocks.add(new Shock(InflationProcess.SURPRISE, 0, inflation.surprise()));
        for (MarketAsset asset : assets) {
            if (asset instanceof MarketAsset.Growth growth) {
                shocks.add(new Shock(asset.name(), 0, growth.volatility()));
            } else if (asset instanceof MarketAsset.Bond bond) {
                bond.spread()
                        .ifPresent(
                                spread -> shocks.add(new Shock(bond.name(), spread.reversion(), spread.volatility())));
            }
        }
        return shocks;
    }

    public MarketParameters withCorrelations(List<Correlation> others) {
        return new MarketParameters(nominalCurve, realCurve, rates, inflation, termPremium, assets, others);
    }

    /**
     * The market-consistent economy, in which every asset is expected to earn what cash does. Spreads go too, with their
     * defaults, since what is left of them is a premium.
     */
    public MarketParameters withoutPremiums() {
        List<MarketAsset> neutral =
                assets.stream().map(MarketParameters::withoutPremium).toList();
        MarketParameters bare = new MarketParameters(nominalCurve, realCurve, rates, inflation, 0, neutral, List.of());
        List<String> kept = bare.shocks().stream().map(Shock::name).toList();
        return bare.withCorrelations(correlations.stream()
                .filter(pair -> kept.contains(pair.one()) && kept.contains(pair.other()))
                .toList());
    }

    private static MarketAsset withoutPremium(MarketAsset asset) {
        if (asset instanceof MarketAsset.Growth growth) {
            return new MarketAsset.Growth(
                    growth.name(), 0, growth.volatility(), growth.incomeYield(), growth.capitalClass());
        }
        return asset instanceof MarketAsset.Bond bond
                ? new MarketAsset.Bond(bond.name(), bond.term(), bond.indexLinked(), Optional.empty())
                : asset;
    }
}
