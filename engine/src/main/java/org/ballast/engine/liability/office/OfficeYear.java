package org.ballast.engine.liability.office;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.ballast.engine.asset.Allocation;
import org.ballast.engine.numeric.Operand;

/**
 * All that the office's position at one time owes to the scenario and not to the mix. Rows run by scenario.
 *
 * @param rows those named below, and then the coefficients of each {@link ReservePart}'s {@link ReserveCurve}. To save
 *     passes, the constant of the level annuities also holds the benefits due, and the index-linked part at its cap
 * @param starts where each part's coefficients start, and where the last end. An empty part has none
 * @param leastYields by asset, its lowest yield in the block
 */
@SuppressWarnings("EnumOrdinal") // an array is read faster than a map, and this is the innermost step
record OfficeYear(int time, double[][] rows, int[] starts, double[] meanTerm, double[] leastYields) {
    static final int NET_CASH_FLOW = 0;
    static final int SUMS_ASSURED = 1;
    static final int REALISTIC = 2;
    static final int REALISTIC_INCREASE = 3;
    static final int PRICES = 4;
    static final int DEFLATOR = 5;

    /** The growth, over the year just ended, of dividends already paid. */
    static final int REINVESTMENT = 6;

    static OfficeYear of(
            int time,
            List<double[]> named,
            Map<ReservePart, double[][]> reserves,
            double[] meanTerm,
            double[] leastYields) {
        List<double[]> rows = new ArrayList<>(named);
        int[] starts = new int[ReservePart.values().length + 1];
        for (ReservePart part : ReservePart.values()) {
            starts[part.ordinal()] = rows.size();
            Collections.addAll(rows, requireNonNull(reserves.get(part)));
        }
        starts[starts.length - 1] = rows.size();
        return new OfficeYear(time, rows.toArray(double[][]::new), starts, meanTerm, leastYields);
    }

    Operand select(Allocation allocation, int row) {
        return allocation.select(time, rows, row);
    }

    int firstCoefficient(ReservePart part) {
        return starts[part.ordinal()];
    }

    int coefficients(ReservePart part) {
        return starts[part.ordinal() + 1] - starts[part.ordinal()];
    }
}
