package org.ballast.engine.economy.series;

import java.util.Arrays;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.ballast.engine.Require;
import org.ballast.engine.economy.Covariance;
import org.ballast.engine.numeric.VectorOps;

/**
 * X(t) = M + A(1) X(t-1) + ... + A(p) X(t-p) + e(t), with normal e: Service and Sun (2004), appendix 1.
 *
 * @param intercept M
 * @param coefficients A, by lag, equation and series
 */
public record Autoregression(double[] intercept, double[][][] coefficients, Covariance shocks) {
    public static final int MAX_LAGS = 12;
    private static final int SQUARINGS = 32;

    public Autoregression {
        Require.between("lags", coefficients.length, 1, MAX_LAGS);
    }

    /** Each series is its last value plus a shock; or, if its mean is not NaN, that mean plus a shock. */
    public static Autoregression randomWalk(double[] means, Covariance shocks) {
        double[][] carried = new double[means.length][means.length];
        for (int i = 0; i < means.length; i++) {
            carried[i][i] = Double.isNaN(means[i]) ? 1 : 0;
        }
        return new Autoregression(
                Arrays.stream(means).map(mean -> Double.isNaN(mean) ? 0 : mean).toArray(),
                new double[][][] {carried},
                shocks);
    }

    public int lags() {
        return coefficients.length;
    }

    /** The mean of X(t), given a history by time and series. */
    public double[] expected(double[][] history, int t) {
        double[] mean = intercept.clone();
        for (int lag = 1; lag <= lags(); lag++) {
            for (int i = 0; i < mean.length; i++) {
                mean[i] += VectorOps.dot(coefficients[lag - 1][i], history[t - lag]);
            }
        }
        return mean;
    }

    /** X(t) by series and scenario, given paths by time, series and scenario. */
    double[][] next(double[][][] paths, int t, double[][] normals) {
        double[][] next = new double[intercept.length][normals[0].length];
        for (int i = 0; i < next.length; i++) {
            Arrays.fill(next[i], intercept[i]);
            for (int lag = 1; lag <= lags(); lag++) {
                for (int j = 0; j < next.length; j++) {
                    VectorOps.add(next[i], coefficients[lag - 1][i][j], paths[t - lag][j]);
                }
            }
            shocks.addShock(next[i], i, normals);
        }
        return next;
    }

    /**
     * The largest modulus among the eigenvalues of the companion matrix C; above 1, paths explode. It is found as the
     * limit of |C^n|^(1/n), since eigenvalue routines need not converge on the repeated roots of such a matrix.
     */
    public double largestRoot() {
        RealMatrix power = companion(lags());
        double logRoot = 0;
        for (int squarings = 0; squarings <= SQUARINGS; squarings++) {
            double norm = power.getNorm();
            if (norm < Double.MIN_NORMAL) {
                return 0;
            }
            logRoot += Math.scalb(StrictMath.log(norm), -squarings);
            power = power.scalarMultiply(1 / norm);
            power = power.multiply(power);
        }
        return StrictMath.exp(logRoot);
    }

    /** The matrix that moves the last so many times on a step. */
    RealMatrix companion(int times) {
        int size = intercept.length;
        RealMatrix companion = MatrixUtils.createRealMatrix(size * times, size * times);
        for (int lag = 0; lag < lags(); lag++) {
            companion.setSubMatrix(coefficients[lag], 0, lag * size);
        }
        for (int row = size; row < size * times; row++) {
            companion.setEntry(row, row - size, 1);
        }
        return companion;
    }
}
