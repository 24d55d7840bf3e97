package org.ballast.engine.match;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.ballast.engine.numeric.VectorOps;
import org.junit.jupiter.api.Test;

class LeastSquaresTest {
    private final Random random = new Random(1);

    private double[] vector(int size) {
        return Stream.generate(random::nextGaussian)
                .limit(size)
                .mapToDouble(x -> x)
                .toArray();
    }

    @Test
    void nonNegativeSolutionsMeetTheKuhnTuckerConditions() {
        for (int trial = 0; trial < 300; trial++) {
            int rows = 1 + random.nextInt(20);
            List<double[]> columns = Stream.generate(() -> vector(rows))
                    .limit(1 + random.nextInt(30))
                    .toList();
            double[] residual = vector(rows);

            double[] x = LeastSquares.nonNegative(columns, residual, 0);

            VectorOps.add(residual, -1, OutcomeSpace.total(x, columns));
            for (int j = 0; j < x.length; j++) {
                assertThat(x[j]).isNotNegative();
                assertThat(VectorOps.dot(columns.get(j), residual)).isBetween(x[j] > 0 ? -1e-9 : -1e9, 1e-9);
            }
        }
    }

    @Test
    void anEquationIsMetAtTheExpenseOfTheFit() {
        List<double[]> columns = List.of(new double[] {1, 1, 0}, new double[] {1, 0, 1});
        double[] target = {1, 3, 0};

        // The nearest point to (3, 0) on x + y = 1 is (2, -1), or (1, 0) if neither may be negative.
        assertThat(LeastSquares.free(columns, target, 1)).containsExactly(new double[] {2, -1}, within(1e-7));
        assertThat(LeastSquares.nonNegative(columns, target, 1)).containsExactly(new double[] {1, 0}, within(1e-7));
    }
}
