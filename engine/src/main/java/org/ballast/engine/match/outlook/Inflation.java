package org.ballast.engine.match.outlook;

/**
 * The force of inflation, as {@code ofInterest X + ofOwn Y}, where X is the force of interest and Y is a process that is
 * independent of it.
 */
public record Inflation(double ofInterest, double ofOwn, RateProcess own) {
    /** Prices that never move. */
    public static final Inflation NONE = of(RateProcess.independent(0, 0));

    /** Unrelated to interest: model F of Wise (1984). */
    public static Inflation of(RateProcess inflation) {
        return new Inflation(0, 1, inflation);
    }

    /** Short of interest by a real return: model E. */
    public static Inflation interestLess(RateProcess realReturn) {
        return new Inflation(1, -1, realReturn);
    }
}
