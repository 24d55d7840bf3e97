package org.ballast.engine.match.flow;

import org.ballast.engine.Require;

/**
 * When flows fall. Time is cut into steps from the valuation, and each step has one date, counted from 1; date 0 is the
 * valuation date.
 *
 * @param firstFlowAt how far through its step a date is, which Wise (1984), 5.10, takes as a half
 * @param stepYears 1, or more to gather several years' flows on one date, as in 6.12
 */
public record Timeline(double firstFlowAt, int stepYears) {
    /** With more, a worker's sums of cross-products would not fit in one message. */
    public static final int MAX_DATES = 120;

    public static final int MAX_STEP_YEARS = 10;

    public Timeline {
        Require.between("first_flow_at", firstFlowAt, 0.01, 1);
        Require.between("step_years", stepYears, 1, MAX_STEP_YEARS);
    }

    /** With a date in every year. */
    public Timeline(double firstFlowAt) {
        this(firstFlowAt, 1);
    }

    /** The date that takes the flows of a year. */
    public int date(int year) {
        return (year + stepYears - 1) / stepYears;
    }

    /** The year in which a date falls. */
    public int year(int date) {
        return (date - 1) * stepYears + (int) Math.ceil(firstFlowAt * stepYears);
    }

    /** Years from the valuation. */
    public double time(int date) {
        return date == 0 ? 0 : stepYears * (date - 1 + firstFlowAt);
    }

    /** Years from the date before. */
    public double step(int date) {
        return stepYears * (date == 1 ? firstFlowAt : 1);
    }

    /** What 1 grows to by the date, at a rate a year. */
    public double growth(double rate, int date) {
        return StrictMath.pow(1 + rate, time(date));
    }
}
