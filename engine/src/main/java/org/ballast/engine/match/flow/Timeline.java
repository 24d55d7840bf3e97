package org.ballast.engine.match.flow;

import org.ballast.engine.Require;

/**
 * When flows fall. They are a year apart, on dates counted from 1; date 0 is the valuation date.
 *
 * @param firstFlowAt the years from the valuation to date 1, which Wise (1984), 5.10, takes as a half
 */
public record Timeline(double firstFlowAt) {
    /** With more, a worker's sums of cross-products would not fit in one message. */
    public static final int MAX_DATES = 120;

    public Timeline {
        Require.between("first_flow_at", firstFlowAt, 0.01, 1);
    }

    /** Years from the valuation. */
    public double time(int date) {
        return date == 0 ? 0 : date - 1 + firstFlowAt;
    }

    /** Years from the date before. */
    public double step(int date) {
        return date == 1 ? firstFlowAt : 1;
    }

    /** What 1 grows to by the date, at a rate a year. */
    public double growth(double rate, int date) {
        return StrictMath.pow(1 + rate, time(date));
    }
}
