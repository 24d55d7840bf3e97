package org.ballast.engine.match;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ballast.engine.Words;

/**
 * An instrument that is a linear combination of earlier ones: Wise (1984), 4.25.
 *
 * @param multiples its coefficient on each instrument
 */
record LinearDependence(int instrument, double[] multiples) {
    private static final int MAX_NAMED = 4;

    /** Each vector that earlier ones make up, to within the given share of its length. */
    static List<LinearDependence> among(List<double[]> vectors, double tolerance) {
        UpdatableQr qr = new UpdatableQr(vectors);
        List<LinearDependence> found = new ArrayList<>();
        for (int i = 0; i < vectors.size(); i++) {
            if (qr.residualNorm(i) > tolerance * LeastSquares.length(vectors.get(i))) {
                qr.choose(i);
            } else {
                found.add(new LinearDependence(i, qr.fit(i)));
            }
        }
        return found;
    }

    /** Such as "2 of stock_1 and -0.5 of stock_2". */
    String describeCombination(List<String> names) {
        double least = 1e-6 * LeastSquares.length(multiples);
        List<String> parts = IntStream.range(0, names.size())
                .filter(i -> Math.abs(multiples[i]) > least)
                .mapToObj(i -> Words.number(multiples[i]) + " of " + names.get(i))
                .toList();
        return parts.size() <= MAX_NAMED
                ? String.join(" and ", parts)
                : parts.stream().limit(MAX_NAMED - 1).collect(Collectors.joining(", ")) + " and some of "
                        + (parts.size() - MAX_NAMED + 1) + " others";
    }
}
