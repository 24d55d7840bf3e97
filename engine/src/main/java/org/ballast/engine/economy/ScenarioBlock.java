package org.ballast.engine.economy;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ballast.engine.numeric.VectorOps;

/**
 * Consecutive scenarios. Each row has one value for each of them, and nothing may write to a row once it is filled.
 *
 * @param first the number of the first, from 0
 * @param values by time from 0, series as {@link Market} orders them, and scenario
 * @param market which names the series
 */
public record ScenarioBlock(long first, double[][][] values, Market market) {
    /** A block of prices, growth and yields alone, whose assets are named by their places. */
    public ScenarioBlock(long first, double[][][] values) {
        this(
                first,
                values,
                Market.of(IntStream.range(0, values[0].length / 2)
                        .mapToObj(a -> "asset_" + a)
                        .toArray(String[]::new)));
    }

    /** A block for an economy to fill, with prices and growth of 1 at time 0. */
    public static ScenarioBlock blank(Market market, int steps, long first, int size) {
        double[][][] values = new double[steps + 1][market.series()][size];
        for (int series = 0; series <= market.assets().size(); series++) {
            Arrays.fill(values[0][series], 1);
        }
        return new ScenarioBlock(first, values, market);
    }

    public int size() {
        return values[0][0].length;
    }

    /** How many periods it runs for: years, unless the sampling is by quarters. */
    public int steps() {
        return values.length - 1;
    }

    public int assets() {
        return market.assets().size();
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
        return Arrays.copyOfRange(values[time], 1 + assets(), 1 + 2 * assets());
    }

    /** A row by one of {@link Market#seriesNames}. */
    public double[] series(int time, String name) {
        int other = market.otherSeries().indexOf(name);
        int row = other >= 0 ? 1 + 2 * assets() + other : market.seriesNames().indexOf(name);
        if (row < 0) {
            throw new IllegalArgumentException("the economy has no series called " + name);
        }
        return values[time][row];
    }

    /** Writes ln P(t, T) on one of {@link Market#curves}. */
    public void logDiscount(double[] out, String curve, int time, int term) {
        CurveModel model = market.curves().get(curve);
        if (model == null) {
            throw new IllegalArgumentException("the economy has no curve called " + curve);
        }
        model.logDiscount(out, this, time, term);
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
        return new ScenarioBlock(first, merged, market);
    }
}
