package org.ballast.formats.curve;

/** What the numbers in a file of rates count. */
enum RateUnits {
    FRACTION(1, "as fractions"),
    PERCENT(100, "in percent"),
    BASIS_POINTS(10_000, "in basis points");

    final double inOne;
    final String phrase;

    RateUnits(double inOne, String phrase) {
        this.inOne = inOne;
        this.phrase = phrase;
    }
}
