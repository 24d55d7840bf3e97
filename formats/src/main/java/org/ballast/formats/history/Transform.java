package org.ballast.formats.history;

/** What is made of a series x once it has one value for each step. */
public enum Transform {
    /** x(t). */
    NONE,
    /** Another name for none. */
    LEVEL,
    /** ln x(t). */
    LOG,
    /** x(t) - x(t-1). */
    DIFFERENCE,
    /** ln x(t) - ln x(t-1). */
    LOG_DIFFERENCE,
    /** x(t) / x(t-1) - 1. */
    GROWTH;

    /** How many steps it looks back. */
    int lag() {
        return this == DIFFERENCE || this == LOG_DIFFERENCE || this == GROWTH ? 1 : 0;
    }

    boolean needsPositive() {
        return this == LOG || this == LOG_DIFFERENCE || this == GROWTH;
    }

    double apply(double before, double now) {
        return switch (this) {
            case NONE, LEVEL -> now;
            case LOG -> StrictMath.log(now);
            case DIFFERENCE -> now - before;
            case LOG_DIFFERENCE -> StrictMath.log(now) - StrictMath.log(before);
            case GROWTH -> now / before - 1;
        };
    }
}
