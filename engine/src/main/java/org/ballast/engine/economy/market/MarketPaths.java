package org.ballast.engine.economy.market;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import org.ballast.engine.economy.ScenarioBlock;
import org.ballast.engine.economy.Shocks;
import org.ballast.engine.economy.market.MarketParameters.Shock;
import org.ballast.engine.numeric.Elementary;
import org.ballast.engine.numeric.VectorOps;

/** Fills a block of the {@link MarketEconomy} a year at a time. */
final class MarketPaths {
    /** The term of the bond whose expected excess return is the term premium. */
    private static final int PREMIUM_TERM = 10;

    private final MarketEconomy economy;
    private final MarketParameters parameters;
    private final ScenarioBlock block;
    private final Shocks draws;
    private final List<Shock> shocks;
    private final List<String> shockNames;
    private final double[][] normals;
    private final double[] scratch;
    /** The logarithms of the year's growth in cash and in prices. */
    private final double[] logCash;

    private final double[] logInflation;
    /** For each asset, what writes its growth and its yield at a time. */
    private final IntConsumer[] assets;

    MarketPaths(MarketEconomy economy, ScenarioBlock block, Shocks draws) {
        this.economy = economy;
        this.block = block;
        this.draws = draws;
        parameters = economy.parameters();
        shocks = parameters.shocks();
        shockNames = shocks.stream().map(Shock::name).toList();
        normals = new double[shocks.size()][block.size()];
        scratch = new double[block.size()];
        logCash = new double[block.size()];
        logInflation = new double[block.size()];
        assets = new IntConsumer[block.assets()];
        Arrays.setAll(assets, this::open);
    }

    private IntConsumer open(int place) {
        MarketAsset asset = parameters.assets().get(place);
        if (asset instanceof MarketAsset.Growth growth) {
            Arrays.fill(block.yields(0, place), growth.incomeYield());
            return t -> grow(t, place, growth);
        }
        // Cash is a bond of one year.
        return new BondPath(
                place, asset instanceof MarketAsset.Bond bond ? bond : MarketAsset.Bond.nominal(asset.name(), 1));
    }

    void step(int t) {
        draws.draw(normals);
        economy.nominal.logDiscount(logCash, block, t - 1, 1);
        VectorOps.affine(logCash, -1, logCash, 0);
        stepPrices(t);
        int factors = parameters.rates().size() + 1;
        for (int i = 0; i < factors; i++) {
            double[] factor = factor(t, i);
            VectorOps.affine(factor, decay(i), factor(t - 1, i), i == 0 ? premiumDrift() : 0);
            economy.covariance.addShock(factor, i, normals);
        }
        for (IntConsumer asset : assets) {
            asset.accept(t);
        }
    }

    private void stepPrices(int t) {
        int expected = parameters.rates().size();
        VectorOps.affine(
                logInflation,
                ShockCovariance.loading(parameters.inflation().reversion(), 1),
                factor(t - 1, expected),
                economy.nominal.drift(t - 1) - economy.real.drift(t - 1));
        economy.covariance.addShock(logInflation, expected + 1, normals);
        Elementary.exp(block.prices(t), logInflation, scratch);
        VectorOps.multiply(block.prices(t), block.prices(t), block.prices(t - 1));
    }

    private void grow(int t, int place, MarketAsset.Growth asset) {
        double[] growth = block.growth(t, place);
        double drift = StrictMath.log1p(asset.riskPremium()) - asset.volatility() * asset.volatility() / 2;
        VectorOps.affine(growth, 1, logCash, drift);
        economy.covariance.addShock(growth, shockNames.indexOf(asset.name()), normals);
        Elementary.exp(growth, growth, scratch);
        Arrays.fill(block.yields(t, place), asset.incomeYield());
    }

    private double premiumDrift() {
        double loading = ShockCovariance.loading(shocks.get(0).reversion(), PREMIUM_TERM - 1);
        return -StrictMath.log1p(parameters.termPremium()) / loading;
    }

    private double decay(int shock) {
        return StrictMath.exp(-shocks.get(shock).reversion());
    }

    private double[] factor(int t, int factor) {
        return block.values()[t][1 + 2 * block.assets() + factor];
    }

    /** A bond that is sold each year and bought again at its term. */
    private final class BondPath implements IntConsumer {
        private final int place;
        private final MarketAsset.Bond bond;
        private final GaussianCurve curve;
        /** The logarithm of the price at which it was last bought. */
        private final double[] logPrice = new double[block.size()];
        /** ln(s / long-run spread) and ln(1 + s), where it has a spread s. */
        private final double[] spreadGap;

        private final double[] spreadIntensity;

        BondPath(int place, MarketAsset.Bond bond) {
            this.place = place;
            this.bond = bond;
            curve = bond.indexLinked() ? economy.real : economy.nominal;
            spreadGap = new double[bond.spread().isPresent() ? block.size() : 0];
            spreadIntensity = new double[spreadGap.length];
            bond.spread().ifPresent(spread -> {
                Arrays.fill(spreadGap, StrictMath.log(spread.opening() / spread.longRun()));
                Arrays.fill(spreadIntensity, StrictMath.log1p(spread.opening()));
            });
            buy(0);
        }

        @Override
        public void accept(int t) {
            double[] growth = block.growth(t, place);
            curve.logDiscount(growth, block, t, bond.term() - 1);
            VectorOps.add(growth, -1, logPrice);
            if (bond.indexLinked()) {
                VectorOps.add(growth, 1, logInflation);
            }
            bond.spread().ifPresent(spread -> stepSpread(spread, growth));
            Elementary.exp(growth, growth, scratch);
            buy(t);
        }

        private void stepSpread(CreditSpread spread, double[] logGrowth) {
            int shock = shockNames.indexOf(bond.name());
            VectorOps.affine(spreadGap, decay(shock), spreadGap, 0);
            economy.covariance.addShock(spreadGap, shock, normals);
            double[] ratio = spreadIntensity;
            Elementary.exp(ratio, spreadGap, scratch);
            VectorOps.add(logGrowth, -spread.defaultLoss(), ratio);
            VectorOps.affine(spreadIntensity, spread.longRun(), ratio, 1);
            Elementary.log(spreadIntensity, spreadIntensity, scratch);
            VectorOps.add(logGrowth, 1 - bond.term(), spreadIntensity);
        }

        private void buy(int t) {
            curve.logDiscount(logPrice, block, t, bond.term());
            if (bond.spread().isPresent()) {
                VectorOps.add(logPrice, -bond.term(), spreadIntensity);
            }
            double[] yields = block.yields(t, place);
            VectorOps.affine(yields, -1.0 / bond.term(), logPrice, 0);
            Elementary.exp(yields, yields, scratch);
            VectorOps.affine(yields, 1, yields, -1);
        }
    }
}
