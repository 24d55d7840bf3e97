package org.ballast.formats.history;

import org.apache.commons.math3.stat.StatUtils;
import org.ballast.engine.Words;

/** Rates of growth that are dated more often than once a step, oldest first. */
record PeriodReturns(double[] values, double perYear) {
    /** Yearly rates that overlap are at least so closely correlated with the one before. */
    private static final double OVERLAPPING = 0.7;

    private static final double TYPICAL_YEARLY_RATE = 0.035;

    /**
     * Whether each is already a rate a year, as twelve-month inflation and a bill's yield are. Such rates move slowly,
     * and their mean is nearer a typical yearly rate, in ratio, than it would be once compounded.
     */
    boolean lookYearly() {
        double mean = StatUtils.mean(values);
        double products = 0;
        for (int t = 1; t < values.length; t++) {
            products += (values[t] - mean) * (values[t - 1] - mean);
        }
        boolean slow = StatUtils.min(values) == StatUtils.max(values)
                || products >= OVERLAPPING * values.length * StatUtils.populationVariance(values);
        return slow && mean * Math.sqrt(perYear) > TYPICAL_YEARLY_RATE;
    }

    /** Such as "monthly". */
    String frequency() {
        return perYear > 100
                ? "daily"
                : perYear > 30 ? "weekly" : perYear > 8 ? "monthly" : perYear > 3 ? "quarterly" : "half-yearly";
    }

    /** Such as "monthly values, averaging 0.65%". */
    String description() {
        return frequency() + " values, averaging " + Words.percent(Math.rint(1e5 * StatUtils.mean(values)) / 1e5);
    }
}
