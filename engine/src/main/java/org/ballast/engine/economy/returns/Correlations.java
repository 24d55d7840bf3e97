package org.ballast.engine.economy.returns;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.ballast.engine.Require;
import org.ballast.engine.Words;

/** A valid correlation matrix, which may be singular. */
public final class Correlations {
    final double[][] matrix;
    /** Its symmetric square root, which turns independent draws into correlated ones. */
    final double[][] root;

    private Correlations(double[][] matrix, double[][] root) {
        this.matrix = matrix;
        this.root = root;
    }

    public static Correlations none(int size) {
        double[][] identity = MatrixUtils.createRealIdentityMatrix(size).getData();
        return new Correlations(identity, identity);
    }

    /** Refuses a matrix that is not valid, with the reason. */
    public static Correlations of(double[][] matrix, List<String> names) {
        int size = names.size();
        Require.that(
                matrix.length == size && Arrays.stream(matrix).allMatch(row -> row.length == size),
                "give " + size + " rows of " + size + " correlations, in the order " + String.join(", ", names));
        for (int i = 0; i < size; i++) {
            Require.that(
                    matrix[i][i] == 1,
                    "the correlation of " + names.get(i) + " with itself is " + Words.number(matrix[i][i])
                            + "; make it 1");
            for (int j = 0; j < i; j++) {
                Require.that(
                        matrix[i][j] == matrix[j][i],
                        "the matrix is not symmetric: " + names.get(i) + " and " + names.get(j) + " have both "
                                + Words.number(matrix[i][j]) + " and " + Words.number(matrix[j][i])
                                + "; make them equal");
            }
        }
        EigenDecomposition eigen = new EigenDecomposition(MatrixUtils.createRealMatrix(matrix));
        double[] values = eigen.getRealEigenvalues();
        double[] worst = eigen.getEigenvector(size - 1).toArray();
        Require.that(
                values[size - 1] > -1e-10,
                "the matrix is not positive semi-definite: some mix of "
                        + IntStream.range(0, size)
                                .filter(i -> Math.abs(worst[i]) > 0.15)
                                .mapToObj(names::get)
                                .collect(Collectors.joining(", "))
                        + " would have a negative variance (an eigenvalue is " + Words.number(values[size - 1])
                        + "); move their correlations towards zero");
        double[] roots = Arrays.stream(values)
                .map(value -> Math.sqrt(Math.max(value, 0)))
                .toArray();
        return new Correlations(
                matrix,
                eigen.getV()
                        .multiply(MatrixUtils.createRealDiagonalMatrix(roots))
                        .multiply(eigen.getVT())
                        .getData());
    }
}
