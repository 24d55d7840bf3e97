package org.ballast.engine.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NearestCorrelationTest {
    /** The two examples in section 4 of Higham (2002). */
    @Test
    void matchesThePublishedExamples() {
        assertThat(NearestCorrelation.to(new double[][] {{1, 1, 0}, {1, 1, 1}, {0, 1, 1}})[0])
                .containsExactly(new double[] {1, 0.7607, 0.1573}, within(5e-5));
        double[][] banded =
                NearestCorrelation.to(new double[][] {{2, -1, 0, 0}, {-1, 2, -1, 0}, {0, -1, 2, -1}, {0, 0, -1, 2}});
        assertThat(banded[0]).containsExactly(new double[] {1, -0.8084, 0.1916, 0.1068}, within(5e-5));
        assertThat(banded[1][2]).isCloseTo(-0.6562, within(5e-5));
    }

    /** Projection on a convex set moves a point no further from any member, such as the matrix before it was rounded. */
    @ParameterizedTest
    @ValueSource(ints = {5, 12, 51})
    void aRoundedSingularMatrixMovesTowardsItsSource(int size) {
        double[] angles = new SplittableRandom(size).doubles(size, 0, 3).toArray();
        double[][] exact = new double[size][size];
        double[][] rounded = new double[size][size];
        for (int i = 0; i < size * size; i++) {
            exact[i / size][i % size] = Math.cos(angles[i / size] - angles[i % size]);
            rounded[i / size][i % size] = Math.rint(100 * exact[i / size][i % size]) / 100;
        }
        RealMatrix source = MatrixUtils.createRealMatrix(exact);
        RealMatrix nearest = MatrixUtils.createRealMatrix(NearestCorrelation.to(rounded));
        assertThat(Arrays.stream(new EigenDecomposition(nearest).getRealEigenvalues())
                        .min()
                        .orElseThrow())
                .isPositive();
        assertThat(nearest.subtract(source).getFrobeniusNorm())
                .isLessThan(
                        MatrixUtils.createRealMatrix(rounded).subtract(source).getFrobeniusNorm());
    }
}
