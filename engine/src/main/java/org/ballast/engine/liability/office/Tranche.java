package org.ballast.engine.liability.office;

/**
 * A book placed in time. Its fixed amounts are scaled by prices at its start, and its linked ones by prices when paid.
 *
 * @param valuedFrom the first valuation that counts it; a valuation comes before that date's sales
 */
record Tranche(CohortTotals book, int start, int valuedFrom, double volume) {
    /** One of the book's columns at a time, for this volume. */
    double at(double[] column, int time) {
        return time < start || time - start >= column.length ? 0 : volume * column[time - start];
    }
}
