package org.ballast.engine.numeric;

/**
 * Loops over rows that hold one value for each scenario, or for each mix.
 *
 * <p>The JIT compiler turns a loop into vector instructions only if it is short and has no branch. So each loop here
 * does little, and {@link #positive} stands in for comparisons. The first array is the one written.
 */
@SuppressWarnings("deprecation")
public sealed class VectorOps permits Lanes {
    VectorOps() {}

    /** Exactly {@code max(x, 0)}, in a third of the instructions that {@code Math.max} spends on NaN. */
    public static double positive(double x) {
        return 0.5 * (x + Math.abs(x));
    }

    /** Exactly twice that. A kernel that has halved its constants saves a multiplication. */
    public static double twicePositive(double x) {
        return x + Math.abs(x);
    }

    /** Exactly 1 if {@code x >= 0} and 0 if not, for any amount of money. */
    public static double notNegative(double x) {
        return positive(1 + 1e200 * (x - Math.abs(x)));
    }

    public static void copy(double[] out, double[] x) {
        System.arraycopy(x, 0, out, 0, out.length);
    }

    /** {@code out = a x + b}. */
    public static void affine(double[] out, double a, double[] x, double b) {
        for (int s = 0; s < out.length; s++) {
            out[s] = a * x[s] + b;
        }
    }

    /** {@code out += a x}. */
    public static void add(double[] out, double a, double[] x) {
        for (int s = 0; s < out.length; s++) {
            out[s] += a * x[s];
        }
    }

    /** {@code out = a x + b y}. */
    public static void combine(double[] out, double a, double[] x, double b, double[] y) {
        for (int s = 0; s < out.length; s++) {
            out[s] = a * x[s] + b * y[s];
        }
    }

    public static void multiply(double[] out, double[] x, double[] y) {
        for (int s = 0; s < out.length; s++) {
            out[s] = x[s] * y[s];
        }
    }

    public static void divide(double[] out, double[] x, double[] y) {
        for (int s = 0; s < out.length; s++) {
            out[s] = x[s] / y[s];
        }
    }

    /** {@code out = out x + y}. */
    public static void roll(double[] out, double[] x, double[] y) {
        for (int s = 0; s < out.length; s++) {
            out[s] = out[s] * x[s] + y[s];
        }
    }

    /** {@code out = 1 / (x + b)}. */
    public static void reciprocal(double[] out, double[] x, double b) {
        for (int s = 0; s < out.length; s++) {
            out[s] = 1 / (x[s] + b);
        }
    }

    /** {@code out = max(a x + b, 0)}. */
    public static void excess(double[] out, double a, double[] x, double b) {
        for (int s = 0; s < out.length; s++) {
            out[s] = positive(a * x[s] + b);
        }
    }

    /** The sum of the rows, each times its weight. */
    public static void blend(double[] out, double[] weights, double[][] rows) {
        new WeightedSum(out).of(weights.length, weights, 0, rows, 0).writeTo(out);
    }

    /** {@code out = a x + b y + c z}. */
    public static void combine(double[] out, double a, double[] x, double b, double[] y, double c, double[] z) {
        for (int s = 0; s < out.length; s++) {
            out[s] = a * x[s] + b * y[s] + c * z[s];
        }
    }

    public static double least(double[] x) {
        double least = Double.POSITIVE_INFINITY;
        for (double value : x) {
            if (value < least) {
                least = value;
            }
        }
        return least;
    }

    public static double dot(double[] x, double[] y) {
        double total = 0;
        for (int i = 0; i < x.length; i++) {
            total += x[i] * y[i];
        }
        return total;
    }
}
