package org.ballast.engine.match;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ballast.engine.Words;

/**
 * An instrument that earlier ones can stand in for: Wise (1984), 4.25.
 *
 * @param multiples how much of each instrument does it
 */
record LinearDependence(int instrument, double[] multiples) {
    private static final int MOST_NAMED = 4;

    /** Each vector that earlier ones make up, to within the given share of its length. */
    static List<LinearDependence> among(List<double[]> vectors, double tolerance) {
        UpdatableQr triangle = new UpdatableQr(vectors);
        List<LinearDependence> found = new ArrayList<>();
        for (int i = 0; i < vectors.size(); i++) {
            if (triangle.unexplained(i) > tolerance * LeastSquares.length(vectors.get(i))) {
                triangle.choose(i);
            } else {
                found.add(new LinearDependence(i, triangle.fit(i)));
            }
        }
        return found;
    }

    /** Such as "2 of stock_1 and -0.5 of stock_2". */
    String standIn(List<String> names) {
        double least = 1e-6 * LeastSquares.length(multiples);
        List<String> parts = IntStream.range(0, names.size())
                .filter(i -> Math.abs(multiples[i]) > least)
                .mapToObj(i -> Words.number(multiples[i]) + " of " + names.get(i))
                .toList();
        return parts.size() <= MOST_NAMED
                ? String.join(" and ", parts)
                : parts.stream().limit(MOST_NAMED - 1).collect(Collectors.joining(", ")) + " and some of "
                        + (parts.size() - MOST_NAMED + 1) + " others";
    }
}
