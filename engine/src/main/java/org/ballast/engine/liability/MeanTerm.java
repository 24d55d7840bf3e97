package org.ballast.engine.liability;

/** The discounted mean term of some payments. */
public final class MeanTerm {
    private MeanTerm() {}

    /** Net of premiums a value can be near zero or below it, so the ratio is held between 0 and 100 years. */
    public static double of(double valueTimesTerm, double value) {
        double term = value > 0 ? valueTimesTerm / value : 0;
        return term < 0 ? 0 : term > 100 ? 100 : term;
    }
}
