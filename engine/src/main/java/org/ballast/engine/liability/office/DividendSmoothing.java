package org.ballast.engine.liability.office;

import java.util.Arrays;
import org.ballast.engine.numeric.VectorOps;
import org.ballast.engine.numeric.Workspace;

/** Leans each dividend towards the average of the last few, in real terms: Ong (1995), section 5.3.3. */
final class DividendSmoothing {
    private final DividendPolicy policy;
    private final double[][] realDividends;
    private final double[] weight;
    private final double[] sum;

    DividendSmoothing(DividendPolicy policy, Workspace rows) {
        this.policy = policy;
        realDividends = new double[policy.smoothingYears()][];
        for (int year = 0; year < realDividends.length; year++) {
            realDividends[year] = rows.row(0);
        }
        weight = rows.row();
        sum = rows.row();
    }

    /** Forgets the dividends paid. */
    void restart() {
        for (double[] row : realDividends) {
            Arrays.fill(row, 0);
        }
    }

    /** The row that is to remember the real dividends of a year. */
    double[] memory(int t) {
        return realDividends[(t - 1) % realDividends.length];
    }

    /** Sets the weight on past dividends, which grows with the statutory surplus. */
    void weigh(double[] assets, double[] required) {
        double rate = policy.smoothingRate();
        double most = policy.maxSmoothing();
        for (int s = 0; s < weight.length; s++) {
            double weakness = VectorOps.positive(
                    1 - rate * VectorOps.positive(assets[s] - required[s]) / (Math.abs(assets[s]) + 1e-100));
            weight[s] = most - most * weakness * weakness;
        }
    }

    /** For rows that run by scenario. */
    void lean(double[] dividend, int t, double[] prices) {
        double[] earlier = earlier();
        double[] latest = realDividends[realDividends.length - 1];
        double toAverage = toAverage(t);
        for (int s = 0; s < dividend.length; s++) {
            dividend[s] = VectorOps.positive(
                    dividend[s] + weight[s] * (prices[s] * toAverage * (earlier[s] + latest[s]) - dividend[s]));
        }
    }

    /** For rows that run by mix. The same pass keeps the dividend within the assets above the minimum. */
    void leanWithin(double[] dividend, int t, double prices, double[] assets, double[] minimum) {
        double[] earlier = earlier();
        double[] latest = realDividends[realDividends.length - 1];
        double scale = prices * toAverage(t);
        for (int m = 0; m < dividend.length; m++) {
            double plain = dividend[m];
            dividend[m] = Math.min(
                    VectorOps.positive(plain + weight[m] * (scale * (earlier[m] + latest[m]) - plain)),
                    assets[m] - minimum[m]);
        }
    }

    /** The sum of all rows but the last. Years before the first dividend hold zeros. */
    private double[] earlier() {
        double[] earlier = realDividends[0];
        for (int year = 1; year < realDividends.length - 1; year++) {
            VectorOps.combine(sum, 1, earlier, 1, realDividends[year]);
            earlier = sum;
        }
        return earlier;
    }

    /** A single row stands as both the earlier and the latest, and so is counted twice. */
    private double toAverage(int t) {
        return realDividends.length == 1 ? 0.5 : 1.0 / Math.min(t - 1, realDividends.length);
    }
}
