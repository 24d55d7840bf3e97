package org.ballast.formats.history;

/** How the observations within a step make its value. */
public enum Aggregate {
    LAST,
    MEAN,
    SUM,
    /** As returns are: the product of 1 + each, less 1. */
    COMPOUND;

    /** Of at least one value, oldest first. */
    double of(double[] values) {
        double total = this == COMPOUND ? 1 : 0;
        for (double value : values) {
            total = this == COMPOUND ? total * (1 + value) : total + value;
        }
        return switch (this) {
            case LAST -> values[values.length - 1];
            case MEAN -> total / values.length;
            case SUM -> total;
            case COMPOUND -> total - 1;
        };
    }
}
