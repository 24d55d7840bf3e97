package org.ballast.engine.economy.returns;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.ballast.engine.economy.Market;
import org.ballast.engine.economy.ScenarioBlock;
import org.ballast.engine.numeric.VectorOps;

/**
 * What such an economy draws: each asset's return, and then inflation if it has prices.
 *
 * @param yields the constant yield of each asset that has been given one
 */
public record Variables(List<String> assets, Map<String, Double> yields, boolean hasPrices, int stepsPerYear) {
    /** No holding quite vanishes, so that a payment can always be discounted. */
    static final double LEAST_GROWTH = 1e-4;

    public int count() {
        return assets.size() + (hasPrices ? 1 : 0);
    }

    Market market() {
        return new Market(
                assets,
                assets.stream().filter(asset -> !yields.containsKey(asset)).collect(Collectors.toSet()));
    }

    /** Makes a block from a source that, for each step in turn, writes every variable's rate of growth. */
    ScenarioBlock block(int steps, long first, int size, Consumer<double[][]> rates) {
        ScenarioBlock block = ScenarioBlock.blank(market(), steps, first, size);
        double[][] drawn = new double[count()][size];
        for (int t = 0; t <= steps; t++) {
            for (int a = 0; a < assets.size(); a++) {
                Arrays.fill(block.yields(t, a), yields.getOrDefault(assets.get(a), 0.0));
            }
            if (t > 0) {
                rates.accept(drawn);
                Arrays.fill(block.prices(t), 1);
                for (int v = 0; v < drawn.length; v++) {
                    grow(v < assets.size() ? block.growth(t, v) : block.prices(t), drawn[v]);
                }
                VectorOps.multiply(block.prices(t), block.prices(t), block.prices(t - 1));
            }
        }
        return block;
    }

    private static void grow(double[] growth, double[] rates) {
        for (int s = 0; s < growth.length; s++) {
            growth[s] = Math.max(1 + rates[s], LEAST_GROWTH);
        }
    }
}
