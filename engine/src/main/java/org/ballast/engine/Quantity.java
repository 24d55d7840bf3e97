package org.ballast.engine;

/**
 * What a number is: a yearly account of a model, or a figure of a portfolio.
 *
 * @param key its name in files; for a portfolio's figure, its dotted path in the result
 * @param label its name in a report
 */
public record Quantity(String key, String label, Unit unit) {
    /** How it is shown. */
    public enum Unit {
        AMOUNT,
        /** A fraction that is shown as a percentage. */
        RATE,
        PROBABILITY,
        YEARS,
        NUMBER
    }

    public static Quantity amount(String key, String label) {
        return new Quantity(key, label, Unit.AMOUNT);
    }

    public static Quantity rate(String key, String label) {
        return new Quantity(key, label, Unit.RATE);
    }

    public static Quantity probability(String key, String label) {
        return new Quantity(key, label, Unit.PROBABILITY);
    }
}
