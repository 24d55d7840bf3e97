package org.ballast.engine.economy.market;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ballast.engine.Require;
import org.ballast.engine.economy.Covariance;
import org.ballast.engine.economy.CurveModel;
import org.ballast.engine.economy.Economy;
import org.ballast.engine.economy.Market;
import org.ballast.engine.economy.Sampling;
import org.ballast.engine.economy.ScenarioBlock;
import org.ballast.engine.economy.Shocks;

/**
 * Gaussian rates and inflation that fit today's nominal and real curves exactly, in yearly steps with no error of
 * discretisation. With one rate factor it is the model of Hull and White, with two it is G2++, and inflation is after
 * Jarrow and Yildirim. A block holds the factors, from which both curves follow at any term up to 300 years.
 */
public final class MarketEconomy implements Economy {
    final Covariance covariance;
    final GaussianCurve nominal;
    final GaussianCurve real;
    private final MarketParameters parameters;
    private final Market market;

    private MarketEconomy(MarketParameters parameters) {
        this.parameters = parameters;
        List<String> assets =
                parameters.assets().stream().map(MarketAsset::name).toList();
        Require.that(Set.copyOf(assets).size() == assets.size(), "two assets have the same name; rename one");
        covariance = ShockCovariance.of(parameters);
        nominal = GaussianCurve.nominal(parameters, covariance);
        real = GaussianCurve.real(parameters, covariance);
        List<String> factors = Stream.concat(
                        parameters.rates().stream().map(RateFactor::name), Stream.of(InflationProcess.EXPECTED))
                .map(name -> name + "_factor")
                .toList();
        market = new Market(assets, Set.of(), factors, Map.of(CurveModel.NOMINAL, nominal, CurveModel.REAL, real));
    }

    /** Refuses, with the reason, correlations that name no shock or that contradict each other. */
    public static MarketEconomy of(MarketParameters parameters) {
        return new MarketEconomy(parameters);
    }

    public MarketParameters parameters() {
        return parameters;
    }

    @Override
    public Market market() {
        return market;
    }

    /** One of that very name; or else the longest bond of its kind with no spread, or the first growth asset. */
    @Override
    public String assetLike(String wilkieAsset) {
        if (market.assets().contains(wilkieAsset)) {
            return wilkieAsset;
        }
        Optional<? extends MarketAsset> like = switch (wilkieAsset) {
            case "consols" -> longestBond(false);
            case "index_linked" -> longestBond(true);
            case "equities" -> assetsOf(MarketAsset.Growth.class).findFirst();
            default -> Optional.empty();
        };
        return like.map(MarketAsset::name).orElse(wilkieAsset);
    }

    private Optional<MarketAsset.Bond> longestBond(boolean indexLinked) {
        return assetsOf(MarketAsset.Bond.class)
                .filter(bond ->
                        bond.indexLinked() == indexLinked && bond.spread().isEmpty())
                .max(Comparator.comparingInt(MarketAsset.Bond::term));
    }

    private <A extends MarketAsset> Stream<A> assetsOf(Class<A> type) {
        return parameters.assets().stream().filter(type::isInstance).map(type::cast);
    }

    @Override
    public ScenarioBlock generate(Sampling sampling, long first, int size) {
        Require.that(sampling.stepsPerYear() == 1, "the market economy moves in steps of a year");
        ScenarioBlock block = ScenarioBlock.blank(market, sampling.steps(), first, size);
        MarketPaths paths = new MarketPaths(this, block, new Shocks(sampling, first, size));
        for (int t = 1; t <= sampling.steps(); t++) {
            paths.step(t);
        }
        return block;
    }
}
