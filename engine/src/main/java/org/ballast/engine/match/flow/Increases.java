package org.ballast.engine.match.flow;

/**
 * How a pension rises once it is in payment: Wise (1984), 6.2, 6.42 and 6.43. A year's factor is
 * {@code (1 + rate) (1 + inflation)^shareOfPrices}.
 */
public record Increases(double rate, double shareOfPrices) {
    public static Increases fixed(double rate) {
        return new Increases(rate, 0);
    }

    public static Increases pricesLess(double margin) {
        return new Increases(1 / (1 + margin) - 1, 1);
    }

    public static Increases share(double shareOfPrices) {
        return new Increases(0, shareOfPrices);
    }
}
