package org.ballast.engine.liability.claims;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ballast.engine.Require;

/**
 * Incremental claims, by origin and then by development step.
 *
 * @param amounts NaN where a cell is not known
 * @param origins the name of each origin, and {@code developments} of each step, for messages
 * @param starts for each origin, the step in which its development begins
 * @param latest the step that ended at the valuation date
 * @param totals what is known only of several cells together
 */
public record Triangle(
        double[][] amounts,
        List<String> origins,
        List<String> developments,
        int[] starts,
        int latest,
        int stepsPerYear,
        List<Total> totals) {
    public static final int MAX_SIDE = 200;

    /** The sum of one origin's cells from the first step to the last, as cumulative amounts give across a gap. */
    public record Total(int origin, int first, int last, double amount) {}

    public Triangle {
        Require.between("the number of origins", origins.size(), 2, MAX_SIDE);
        Require.between("the number of development steps", developments.size(), 2, MAX_SIDE);
    }

    /** With no totals. */
    public Triangle(
            double[][] amounts,
            List<String> origins,
            List<String> developments,
            int[] starts,
            int latest,
            int stepsPerYear) {
        this(amounts, origins, developments, starts, latest, stepsPerYear, List.of());
    }

    /** A square triangle in years, from its rows of increments. */
    public static Triangle of(double[][] rows) {
        int width = rows[0].length;
        double[][] amounts = Arrays.stream(rows)
                .map(row -> IntStream.range(0, width)
                        .mapToDouble(j -> j < row.length ? row[j] : Double.NaN)
                        .toArray())
                .toArray(double[][]::new);
        IntFunction<List<String>> numbered = count ->
                IntStream.rangeClosed(1, count).mapToObj(Integer::toString).toList();
        return new Triangle(
                amounts,
                numbered.apply(rows.length),
                numbered.apply(width),
                IntStream.range(0, rows.length).toArray(),
                rows.length - 1,
                1);
    }

    /** All that is known: each known cell as a total of its own, and then the longer totals. */
    List<Total> observations() {
        List<Total> all = new ArrayList<>();
        for (int i = 0; i < amounts.length; i++) {
            for (int j = 0; j < amounts[i].length; j++) {
                if (!Double.isNaN(amounts[i][j])) {
                    all.add(new Total(i, j, j, amounts[i][j]));
                }
            }
        }
        all.addAll(totals);
        return all;
    }

    /** How many steps after the valuation date a cell is paid; 0 or less if it is past. */
    int due(int origin, int development) {
        return starts[origin] + development - latest;
    }
}
