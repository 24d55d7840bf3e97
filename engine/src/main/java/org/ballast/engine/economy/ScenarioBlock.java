package org.ballast.engine.economy;

import java.util.Arrays;

/**
 * Consecutive scenarios. Each row has one value for each of them, and nothing may write to a row once it is filled.
 *
 * @param first the number of the first, from 0
 * @param values by time from 0, series as {@link Market} orders them, and scenario
 */
public record ScenarioBlock(long first, double[][][] values) {
    /** A block for an economy to fill, with prices and growth of 1 at time 0. */
    public static ScenarioBlock blank(Market market, int years, long first, int size) {
        double[][][] values = new double[years + 1][market.series()][size];
        for (int series = 0; series <= market.assets().size(); series++) {
            Arrays.fill(values[0][series], 1);
        }
        return new ScenarioBlock(first, values);
    }

    public int size() {
        return values[0][0].length;
    }

    public int years() {
        return values.length - 1;
    }

    public int assets() {
        return values[0].length / 2;
    }

    /** Q(t), which is 1 at time 0. */
    public double[] prices(int time) {
        return values[time][0];
    }

    /** One plus the asset's return over the year that ends at the given time. */
    public double[] growth(int time, int asset) {
        return values[time][1 + asset];
    }

    /** The growth of every asset. */
    public double[][] growth(int time) {
        return Arrays.copyOfRange(values[time], 1, 1 + assets());
    }

    public double[] yields(int time, int asset) {
        return values[time][1 + assets() + asset];
    }

    /** The yield of every asset. */
    public double[][] yields(int time) {
        return Arrays.copyOfRange(values[time], 1 + assets(), values[time].length);
    }

    public long bytes() {
        return 8L * values.length * values[0].length * size();
    }
}
