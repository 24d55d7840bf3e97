package org.ballast.engine.economy;

import java.util.Arrays;
import org.ballast.engine.numeric.VectorOps;

/**
 * Consecutive scenarios. Each row has one value for each of them, and nothing may write to a row once it is filled.
 *
 * @param first the number of the first, from 0
 * @param values by time from 0, series as {@link Market} orders them, and scenario
 */
public record ScenarioBlock(long first, double[][][] values) {
    /** A block for an economy to fill, with prices and growth of 1 at time 0. */
    public static ScenarioBlock blank(Market market, int steps, long first, int size) {
        double[][][] values = new double[steps + 1][market.series()][size];
        for (int series = 0; series <= market.assets().size(); series++) {
            Arrays.fill(values[0][series], 1);
        }
        return new ScenarioBlock(first, values);
    }

    public int size() {
        return values[0][0].length;
    }

    /** How many periods it runs for: years, unless the sampling is by quarters. */
    public int steps() {
        return values.length - 1;
    }

    public int assets() {
        return values[0].length / 2;
    }

    public int growthSeries(int asset) {
        return 1 + asset;
    }

    public int yieldSeries(int asset) {
        return 1 + assets() + asset;
    }

    /** Q(t), which is 1 at time 0. */
    public double[] prices(int time) {
        return values[time][0];
    }

    /** One plus the asset's return over the step that ends at the given time. */
    public double[] growth(int time, int asset) {
        return values[time][growthSeries(asset)];
    }

    /** The growth of every asset. */
    public double[][] growth(int time) {
        return Arrays.copyOfRange(values[time], 1, 1 + assets());
    }

    /** An effective annual rate, whatever the step. */
    public double[] yields(int time, int asset) {
        return values[time][yieldSeries(asset)];
    }

    /** The yield of every asset. */
    public double[][] yields(int time) {
        return Arrays.copyOfRange(values[time], 1 + assets(), values[time].length);
    }

    public long bytes() {
        return 8L * values.length * values[0].length * size();
    }

    /** The same paths, with so many steps compounded into each one. */
    public ScenarioBlock coarser(int parts) {
        if (parts == 1) {
            return this;
        }
        double[][][] merged = new double[steps() / parts + 1][][];
        Arrays.setAll(merged, t -> values[t * parts].clone());
        for (int t = 1; t < merged.length; t++) {
            for (int a = 0; a < assets(); a++) {
                double[] growth = growth(t * parts, a).clone();
                for (int earlier = 1; earlier < parts; earlier++) {
                    VectorOps.multiply(growth, growth, growth(t * parts - earlier, a));
                }
                merged[t][1 + a] = growth;
            }
        }
        return new ScenarioBlock(first, merged);
    }
}
