package org.ballast.engine.liability.office;

import java.util.Arrays;
import org.ballast.engine.asset.Allocation;
import org.ballast.engine.numeric.Operand;
import org.ballast.engine.numeric.VectorOps;
import org.ballast.engine.numeric.Workspace;

/** Moves each dividend towards the average of the last few, in real terms: Ong (1995), section 5.3.3. */
final class DividendSmoothing {
    private final DividendPolicy policy;
    private final Allocation allocation;
    private final double[][] realDividends;
    private final double[] weight;
    private final double[] sum;

    DividendSmoothing(DividendPolicy policy, Allocation allocation, Workspace rows) {
        this.allocation = allocation;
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

    /**
     * Smooths a dividend, and keeps it within the assets above the minimum (condition 5.2). It is then negative just
     * where the office is ruined.
     */
    void apply(double[] dividend, OfficeYear year, double[] assets, double[] required, double[] minimum) {
        int t = year.time();
        if (t == 1) {
            Arrays.fill(weight, 0);
        } else {
            weigh(assets, required);
        }
        double[] earlier = earlier();
        double[] latest = realDividends[realDividends.length - 1];
        double toAverage = toAverage(t);
        Operand prices = year.select(allocation, OfficeYear.PRICES);
        for (int i = 0; i < dividend.length; i++) {
            double plain = dividend[i];
            double average = prices.at(i) * toAverage * (earlier[i] + latest[i]);
            dividend[i] = Math.min(VectorOps.positive(plain + weight[i] * (average - plain)), assets[i] - minimum[i]);
        }
    }

    /** Sets the weight on past dividends, which grows with the statutory surplus. */
    private void weigh(double[] assets, double[] required) {
        double quarterRate = policy.smoothingRate() / 4;
        double most = policy.maxSmoothing();
        for (int s = 0; s < weight.length; s++) {
            double weakness = VectorOps.twicePositive(0.5
                    - quarterRate * VectorOps.twicePositive(assets[s] - required[s]) / (Math.abs(assets[s]) + 1e-100));
            weight[s] = most - most * weakness * weakness;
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
        return realDividends.length == 1 ? 0.5 : 1.0 / Math.min(Math.max(t - 1, 1), realDividends.length);
    }
}
