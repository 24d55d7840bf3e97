package org.ballast.engine.liability.office;

import static java.util.Objects.requireNonNull;

import java.util.Map;

/**
 * All that the office's position at one time owes to the scenario and not to the mix. Rows run by scenario.
 *
 *
 * @param reserves by part, the coefficients of its {@link ReserveCurve}; none if the part is empty. To save passes, the
 *     constant of the level annuities also holds the benefits due, and the index-linked part at its cap
 * @param leastYields by asset, its lowest yield in the block
 */
record OfficeYear(
        double[] netCashFlow,

        double[] sumsAssured,
        double[] realistic,
        double[] realisticIncrease,
        double[] meanTerm,
        double[] deflator,
        Map<ReservePart, double[][]> reserves,
        double[] leastYields) {
    double[][] coefficients(ReservePart part) {
        return requireNonNull(reserves.get(part));
    }

    int rows() {
        return 6 + reserves.values().stream().mapToInt(part -> part.length).sum();
    }
}
