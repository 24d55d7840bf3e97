package org.ballast.engine.asset;

import java.util.Arrays;
import org.ballast.engine.economy.ScenarioBlock;
import org.ballast.engine.numeric.VectorOps;
import org.ballast.engine.numeric.WeightedSum;
import org.ballast.engine.numeric.Workspace;
import org.ballast.engine.strategy.Strategy;

/** A mix that is bought once, and then drifts with its assets' growth. */
final class BuyAndHold extends StrategyAllocation {
    /** What 1 in each asset, and 1 in the mix, has grown to by the end of the coming step. */
    private final double[][] byAsset;

    private final double[] worth;
    private final double[] growth;

    BuyAndHold(Strategy strategy, ScenarioBlock block, Workspace rows) {
        super(strategy, block, 1, rows);
        byAsset = new double[block.assets()][];
        Arrays.setAll(byAsset, a -> rows.row(1));
        worth = rows.row(1);
        growth = rows.row();
    }

    @Override
    public void decide(int time, double[] assets, RuleSignals signals) {
        // The small term keeps a fund that has lost everything from dividing zero by zero.
        VectorOps.affine(growth, 1, worth, 1e-300);
        for (int a = 0; a < byAsset.length; a++) {
            VectorOps.multiply(byAsset[a], byAsset[a], block.growth(time + 1, a));
        }
        VectorOps.blend(worth, base, byAsset);
        VectorOps.divide(growth, worth, growth);
    }

    @Override
    public WeightedSum growth(int time) {
        return sum.of(growth);
    }
}
