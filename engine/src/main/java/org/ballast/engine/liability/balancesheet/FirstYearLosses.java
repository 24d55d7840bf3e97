package org.ballast.engine.liability.balancesheet;

import java.util.Arrays;
import java.util.List;
import org.ballast.engine.economy.CurveModel;
import org.ballast.engine.economy.ScenarioBlock;
import org.ballast.engine.economy.market.MarketAsset;
import org.ballast.engine.numeric.Elementary;
import org.ballast.engine.numeric.VectorOps;
import org.ballast.engine.strategy.Hedge;

/** What each risk takes from the surplus over the first year, beyond what cash and the passing of time would give. */
@SuppressWarnings("EnumOrdinal") // only to index rows
final class FirstYearLosses {
    /** {@code ASSETS} is that of growth assets, or of all the assets if the economy does not say what they are. */
    enum Risk {
        INTEREST,
        INFLATION,
        CREDIT,
        ASSETS,
        LONGEVITY
    }

    private final CurveValuation valuation;
    private final double spreadGrowth;

    /** By risk, asset and scenario, what 1 invested gains. */
    private final double[][][] gains;

    FirstYearLosses(List<MarketAsset> holdings, CurveValuation valuation, ValuationBasis basis, ScenarioBlock block) {
        this.valuation = valuation;
        spreadGrowth = 1 + basis.discountSpread();
        gains = new double[Risk.values().length][block.assets()][];
        double[] none = new double[block.size()];
        Arrays.stream(gains).forEach(byAsset -> Arrays.fill(byAsset, none));
        double[] cash = valuation.cashGrowth[1];
        for (int a = 0; a < block.assets(); a++) {
            if (!holdings.isEmpty() && holdings.get(a) instanceof MarketAsset.Bond bond) {
                double[] nominal = bondGrowth(block, CurveModel.NOMINAL, bond.term());
                double[] riskless = nominal;
                if (bond.indexLinked()) {
                    riskless = bondGrowth(block, CurveModel.REAL, bond.term());
                    VectorOps.multiply(riskless, riskless, block.prices(1));
                }
                attribute(Risk.INTEREST, a, nominal, cash);
                attribute(Risk.INFLATION, a, riskless, nominal);
                if (bond.spread().isPresent()) {
                    attribute(Risk.CREDIT, a, block.growth(1, a), riskless);
                }
            } else if (holdings.isEmpty() || holdings.get(a) instanceof MarketAsset.Growth) {
                attribute(Risk.ASSETS, a, block.growth(1, a), cash);
            }
        }
    }

    private static double[] bondGrowth(ScenarioBlock block, String curve, int term) {
        double[] sold = new double[block.size()];
        double[] bought = new double[block.size()];
        block.logDiscount(sold, curve, 1, term - 1);
        block.logDiscount(bought, curve, 0, term);
        VectorOps.add(sold, -1, bought);
        Elementary.exp(sold, sold, bought);
        return sold;
    }

    private void attribute(Risk risk, int asset, double[] with, double[] without) {
        gains[risk.ordinal()][asset] = new double[with.length];
        VectorOps.combine(gains[risk.ordinal()][asset], 1, with, -1, without);
    }

    /** Writes the loss from one risk, given the amount in each asset. */
    void write(double[] out, Risk risk, double[] amounts, Hedge hedge) {
        switch (risk) {
            case INTEREST -> VectorOps.affine(out, spreadGrowth - hedge.interest(), valuation.interestLeg[1], 0);
            case INFLATION -> VectorOps.affine(out, spreadGrowth - hedge.inflation(), valuation.inflationLeg[1], 0);
            case LONGEVITY -> VectorOps.copy(out, valuation.longevityLoss[1]);
            case CREDIT, ASSETS -> Arrays.fill(out, 0);
        }
        for (int a = 0; a < amounts.length; a++) {
            VectorOps.add(out, -amounts[a], gains[risk.ordinal()][a]);
        }
    }
}
