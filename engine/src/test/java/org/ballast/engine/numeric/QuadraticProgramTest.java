package org.ballast.engine.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class QuadraticProgramTest {
    private static final int SIZE = 8;

    /** For a concave program the conditions of Karush, Kuhn and Tucker prove that a point is the best. */
    @Property(tries = 300, seed = "1")
    void theSolutionMeetsTheOptimalityConditions(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[][] curvature = new double[SIZE][SIZE];
        for (int term = 0; term <= SIZE; term++) {
            double[] vector = random.doubles(SIZE, -1, 1).toArray();
            IntStream.range(0, SIZE).forEach(i -> VectorOps.add(curvature[i], vector[i], vector));
        }
        // Two equalities, then rows that 0 keeps, some of them twice over and some only just.
        List<double[]> rows = new ArrayList<>();
        for (int row = 0; row < 20; row++) {
            rows.add(
                    row > 2 && row % 5 == 0
                            ? rows.get(row - 1)
                            : random.doubles(SIZE, -1, 1).toArray());
        }
        double[] bounds = IntStream.range(0, 20)
                .mapToDouble(row -> row < 4 ? 0 : random.nextDouble())
                .toArray();
        double[] gradient = random.doubles(SIZE, -9, 9).toArray();

        QuadraticProgram.Solution best = QuadraticProgram.of(
                        curvature, rows.stream().map(QuadraticProgram.Row::of).toList(), 2)
                .orElseThrow()
                .maximise(gradient, bounds)
                .orElseThrow();

        double[] residual = new double[SIZE];
        Arrays.setAll(residual, i -> gradient[i] - VectorOps.dot(curvature[i], best.x()));
        for (int row = 0; row < bounds.length; row++) {
            double slack = bounds[row] - VectorOps.dot(rows.get(row), best.x());
            assertThat(slack).isBetween(-1e-9, row < 2 ? 1e-9 : 1e9);
            assertThat(row < 2 ? 0 : best.multipliers()[row]).isGreaterThan(-1e-9);
            assertThat(slack * best.multipliers()[row]).isCloseTo(0, within(1e-8));
            VectorOps.add(residual, -best.multipliers()[row], rows.get(row));
        }
        assertThat(residual).containsExactly(new double[SIZE], within(1e-8));
    }

    @Test
    void rowsThatClashAndACurvatureThatIsNotDefiniteGiveNothing() {
        List<QuadraticProgram.Row> rows =
                List.of(QuadraticProgram.Row.of(new double[] {1, 1}), QuadraticProgram.Row.of(new double[] {-1, -1}));
        assertThat(QuadraticProgram.of(new double[][] {{2, 1}, {1, 2}}, rows, 0)
                        .orElseThrow()
                        .maximise(new double[2], new double[] {1, -2}))
                .isEmpty();
        assertThat(QuadraticProgram.of(new double[][] {{1, 2}, {2, 1}}, rows, 0))
                .isEmpty();
    }
}
