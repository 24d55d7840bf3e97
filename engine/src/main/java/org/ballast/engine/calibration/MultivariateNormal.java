package org.ballast.engine.calibration;

import java.util.Optional;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.ballast.engine.numeric.VectorOps;

/**
 * A multivariate normal distribution about zero.
 *
 * @param precision the inverse of its covariance
 * @param logDeterminant that of its covariance
 */
record MultivariateNormal(double[][] covariance, double[][] precision, double logDeterminant) {
    /** The least share of a variance that the other variables may leave unexplained. */
    private static final double SINGULAR = 1e-12;

    /** Empty unless the covariance is positive definite. It is scaled first, so that units do not matter. */
    static Optional<MultivariateNormal> of(double[][] covariance) {
        int size = covariance.length;
        double[][] correlation = new double[size][size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j <= i; j++) {
                correlation[i][j] = covariance[i][j] / (Math.sqrt(covariance[i][i]) * Math.sqrt(covariance[j][j]));
                correlation[j][i] = correlation[i][j];
                if (!Double.isFinite(correlation[i][j])) {
                    return Optional.empty();
                }
            }
        }
        try {
            CholeskyDecomposition factors =
                    new CholeskyDecomposition(MatrixUtils.createRealMatrix(correlation), 0, SINGULAR);
            double[][] precision = factors.getSolver().getInverse().getData();
            double logDeterminant = 0;
            for (int i = 0; i < size; i++) {
                logDeterminant += 2 * StrictMath.log(factors.getL().getEntry(i, i)) + StrictMath.log(covariance[i][i]);
                for (int j = 0; j < size; j++) {
                    precision[i][j] /= Math.sqrt(covariance[i][i]) * Math.sqrt(covariance[j][j]);
                }
            }
            return Optional.of(new MultivariateNormal(covariance, precision, logDeterminant));
        } catch (NonPositiveDefiniteMatrixException e) {
            return Optional.empty();
        }
    }

    /** That with the weighted mean of the errors' squares and products as its covariance. Errors are by time. */
    static Optional<MultivariateNormal> fitted(double[][] errors, double[] weights) {
        double[][] covariance = new double[errors[0].length][errors[0].length];
        double total = 0;
        for (int t = 0; t < errors.length; t++) {
            total += weights[t];
            for (int i = 0; i < covariance.length; i++) {
                VectorOps.add(covariance[i], weights[t] * errors[t][i], errors[t]);
            }
        }
        for (int i = 0; i < covariance.length; i++) {
            for (int j = 0; j <= i; j++) {
                covariance[i][j] /= total;
                covariance[j][i] = covariance[i][j];
            }
        }
        return of(covariance);
    }

    /** The precision times an error. */
    double[] whiten(double[] error) {
        double[] product = new double[error.length];
        for (int i = 0; i < product.length; i++) {
            product[i] = VectorOps.dot(precision[i], error);
        }
        return product;
    }

    double logDensity(double[] error) {
        return -0.5 * (error.length * Likelihood.LOG_TWO_PI + logDeterminant + VectorOps.dot(error, whiten(error)));
    }

    double sd(int variable) {
        return Math.sqrt(covariance[variable][variable]);
    }
}
