package org.ballast.engine.numeric;

import java.util.Arrays;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * The correlation matrix nearest to a symmetric one in the Frobenius norm, by alternating projections with Dykstra's
 * correction: Higham (2002), "Computing the nearest correlation matrix", algorithm 3.3.
 */
public final class NearestCorrelation {
    /** Keeps the answer far enough from singular for Cholesky's method to be stable. */
    private static final double LEAST_EIGENVALUE = 1e-7;

    private static final double TOLERANCE = 1e-10;
    private static final int MAX_ITERATIONS = 500;

    private NearestCorrelation() {}

    /** It is positive definite, with ones on its diagonal. */
    public static double[][] to(double[][] symmetric) {
        RealMatrix unitDiagonal = MatrixUtils.createRealMatrix(symmetric);
        RealMatrix correction = unitDiagonal.scalarMultiply(0);
        RealMatrix definite = unitDiagonal;
        for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
            RealMatrix corrected = unitDiagonal.subtract(correction);
            definite = withEigenvaluesFloored(corrected);
            correction = definite.subtract(corrected);
            unitDiagonal = definite.copy();
            for (int i = 0; i < symmetric.length; i++) {
                unitDiagonal.setEntry(i, i, 1);
            }
            if (unitDiagonal.subtract(definite).getNorm() < TOLERANCE) {
                break;
            }
        }
        // Scaling, unlike overwriting the diagonal, leaves it definite however far the iteration got.
        double[][] nearest = definite.getData();
        for (int i = 0; i < nearest.length; i++) {
            for (int j = 0; j < nearest.length; j++) {
                nearest[i][j] /= Math.sqrt(definite.getEntry(i, i) * definite.getEntry(j, j));
            }
        }
        return nearest;
    }

    private static RealMatrix withEigenvaluesFloored(RealMatrix matrix) {
        EigenDecomposition eigen = new EigenDecomposition(symmetrised(matrix));
        double[] values = Arrays.stream(eigen.getRealEigenvalues())
                .map(value -> Math.max(value, LEAST_EIGENVALUE))
                .toArray();
        return symmetrised(eigen.getV()
                .multiply(MatrixUtils.createRealDiagonalMatrix(values))
                .multiply(eigen.getVT()));
    }

    private static RealMatrix symmetrised(RealMatrix matrix) {
        return matrix.add(matrix.transpose()).scalarMultiply(0.5);
    }
}
