package org.ballast.engine.economy;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.MatrixUtils;
import org.ballast.engine.Require;
import org.ballast.engine.Words;
import org.ballast.engine.numeric.NearestCorrelation;
import org.ballast.engine.numeric.VectorOps;

/** The covariance of normal shocks. It may be singular, as when a standard deviation is zero. */
public final class Covariance {
    private static final double ROUNDING = 1e-9;

    private final double[] sd;
    private final double[][] correlation;
    /** The lower triangle L of the correlations' factors L L'. */
    private final double[][] root;

    private Covariance(List<String> names, double[] sd, double[][] correlation) {
        checkEntries(names, sd, correlation);
        this.sd = sd.clone();
        this.correlation = correlation;
        root = factor(names, correlation);
    }

    private static void checkEntries(List<String> names, double[] sd, double[][] correlation) {
        Require.that(
                correlation.length == sd.length && Arrays.stream(correlation).allMatch(row -> row.length == sd.length),
                "give " + sd.length + " rows of " + sd.length + " correlations, in the order "
                        + String.join(", ", names));
        for (int i = 0; i < sd.length; i++) {
            Require.that(sd[i] >= 0, "the standard deviation of " + names.get(i) + " is negative; correct it");
            Require.that(
                    Math.abs(correlation[i][i] - 1) < ROUNDING,
                    "the correlation of " + names.get(i) + " with itself is " + Words.number(correlation[i][i])
                            + "; put 1 on the diagonal");
            for (int j = 0; j < i; j++) {
                String pair = names.get(j) + " and " + names.get(i);
                Require.that(
                        Math.abs(correlation[i][j] - correlation[j][i]) < ROUNDING,
                        "the matrix is not symmetric: its two entries for " + pair + " differ; make them equal");
                Require.that(
                        Math.abs(correlation[i][j]) < 1 + ROUNDING,
                        "the correlation of " + pair + " is " + Words.number(correlation[i][j])
                                + "; keep it from -1 to 1");
            }
        }
    }

    /** Refuses, with the reason, what is not a correlation matrix. */
    public static Covariance of(List<String> names, double[] sd, double[][] correlation) {
        return new Covariance(
                names, sd, Arrays.stream(correlation).map(double[]::clone).toArray(double[][]::new));
    }

    /** The same, but correlations that contradict each other give way to the nearest that do not. */
    public static Covariance nearest(List<String> names, double[] sd, double[][] correlation) {
        checkEntries(names, sd, correlation);
        try {
            return of(names, sd, correlation);
        } catch (IllegalArgumentException notSemiDefinite) {
            return new Covariance(names, sd, NearestCorrelation.to(correlation));
        }
    }

    /** With no correlation. */
    public static Covariance independent(List<String> names, double... sd) {
        return new Covariance(
                names, sd, MatrixUtils.createRealIdentityMatrix(sd.length).getData());
    }

    /** Refuses, with the reason, what is not a covariance matrix. */
    public static Covariance of(List<String> names, double[][] covariance) {
        double[] sd = new double[names.size()];
        for (int i = 0; i < sd.length; i++) {
            Require.that(covariance[i][i] >= 0, "the variance of " + names.get(i) + " is negative; correct it");
            sd[i] = Math.sqrt(covariance[i][i]);
        }
        double[][] correlation = new double[sd.length][sd.length];
        for (int i = 0; i < sd.length; i++) {
            for (int j = 0; j < sd.length; j++) {
                correlation[i][j] = i == j ? 1 : covariance[i][j] == 0 ? 0 : covariance[i][j] / (sd[i] * sd[j]);
            }
        }
        return new Covariance(names, sd, correlation);
    }

    /** Cholesky's method. That of Commons Math refuses a singular matrix, and does not say which series is at fault. */
    private static double[][] factor(List<String> names, double[][] correlation) {
        double[][] root = new double[names.size()][names.size()];
        for (int i = 0; i < root.length; i++) {
            for (int j = 0; j <= i; j++) {
                double rest = correlation[i][j] - VectorOps.dot(root[i], root[j]);
                Require.that(
                        i == j ? rest > -ROUNDING : root[j][j] > 0 || Math.abs(rest) < Math.sqrt(ROUNDING),
                        "the matrix is not positive semi-definite: the correlations of " + names.get(i) + " with "
                                + String.join(", ", names.subList(0, i))
                                + " contradict those among them; move some towards zero");
                if (i == j) {
                    root[i][i] = rest < ROUNDING ? 0 : Math.sqrt(rest);
                } else if (root[j][j] > 0) {
                    root[i][j] = rest / root[j][j];
                }
            }
        }
        return root;
    }

    public double sd(int series) {
        return sd[series];
    }

    public double correlation(int one, int other) {
        return correlation[one][other];
    }

    /** Adds one series' shock to a row, given a row of independent unit normals for each series. */
    public void addShock(double[] out, int series, double[][] normals) {
        for (int j = 0; j <= series; j++) {
            VectorOps.add(out, sd[series] * root[series][j], normals[j]);
        }
    }
}
