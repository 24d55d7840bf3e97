package org.ballast.engine.curve;

/** How often a quoted rate is compounded. For a par rate, it is how often the bond pays a coupon. */
public enum Compounding {
    ANNUAL(1),
    HALF_YEARLY(2),
    QUARTERLY(4),
    CONTINUOUS(0);

    final int timesAYear;

    Compounding(int timesAYear) {
        this.timesAYear = timesAYear;
    }

    /** The continuously compounded rate that is worth the same. */
    double intensity(double rate) {
        return this == CONTINUOUS ? rate : timesAYear * StrictMath.log1p(rate / timesAYear);
    }
}
