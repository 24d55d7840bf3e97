package org.ballast.engine.numeric;

import java.util.Arrays;

/**
 * A sum of rows, each times a number, that is added up in the loop which uses it. Those loops take four terms; any
 * earlier ones are added first and stand as one. Terms are always added in order, and those of weight zero are skipped.
 */
public final class WeightedSum {
    public static final int TERMS = 4;

    private final double[] weights = new double[TERMS];
    private final double[][] rows;
    private final double[] earlier;
    private int terms;

    /** It is given a row to work in. */
    public WeightedSum(double[] spare) {
        earlier = spare;
        rows = new double[][] {spare, spare, spare, spare};
    }

    /** Gives the four terms or fewer that it has other weights, from {@code first} on. */
    public WeightedSum reweigh(double[] numbers, int first) {
        for (int term = 0; term < terms; term++) {
            weights[term] = numbers[first + term];
        }
        return this;
    }

    /** Starts again with so many rows from {@code firstRow} on, each times one of the numbers from {@code first} on. */
    public WeightedSum of(int count, double[] numbers, int first, double[][] all, int firstRow) {
        terms = 0;
        for (int i = 0; i < count; i++) {
            if (numbers[first + i] != 0) {
                if (terms == TERMS) {
                    writeTo(earlier);
                    of(earlier);
                }
                weights[terms] = numbers[first + i];
                rows[terms++] = all[firstRow + i];
            }
        }
        return this;
    }

    /** Starts again with one row as it is. */
    public WeightedSum of(double[] row) {
        weights[0] = 1;
        rows[0] = row;
        terms = 1;
        return this;
    }

    private double weight(int term) {
        return term < terms ? weights[term] : 0;
    }

    /** An unused term reads the first row, which is finite and already in the cache. */
    private double[] row(int term) {
        return rows[term < terms ? term : 0];
    }

    public void writeTo(double[] out) {
        if (terms == 0) {
            Arrays.fill(out, 0);
            return;
        }
        double a = weight(0);
        double b = weight(1);
        double c = weight(2);
        double d = weight(3);
        double[] w = row(0);
        double[] x = row(1);
        double[] y = row(2);
        double[] z = row(3);
        for (int i = 0; i < out.length; i++) {
            out[i] = a * w[i] + b * x[i] + c * y[i] + d * z[i];
        }
    }

    /** {@code out = max(level - share * sum, 0)}. */
    public void shortfall(double[] out, double share, double level) {
        double halfShare = share / 2;
        double halfLevel = level / 2;
        double a = weight(0);
        double b = weight(1);
        double c = weight(2);
        double d = weight(3);
        double[] w = row(0);
        double[] x = row(1);
        double[] y = row(2);
        double[] z = row(3);
        for (int i = 0; i < out.length; i++) {
            out[i] = VectorOps.twicePositive(halfLevel - halfShare * (a * w[i] + b * x[i] + c * y[i] + d * z[i]));
        }
    }

    /** {@code amount = (amount + flow) * sum}, and {@code index *= sum}. */
    public void compound(double[] amount, Operand inflow, double[] index) {
        Operand flow = inflow.local();
        double a = weight(0);
        double b = weight(1);
        double c = weight(2);
        double d = weight(3);
        double[] w = row(0);
        double[] x = row(1);
        double[] y = row(2);
        double[] z = row(3);
        for (int i = 0; i < amount.length; i++) {
            double sum = a * w[i] + b * x[i] + c * y[i] + d * z[i];
            amount[i] = (amount[i] + flow.at(i)) * sum;
            index[i] *= sum;
        }
    }
}
