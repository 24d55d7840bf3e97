package org.ballast.engine.economy;

/** Today's starting values, as annual rates. Any that is not given is neutral, given the others. */
public enum WilkieStart {
    /** The rise in prices over the last year. */
    INFLATION,
    /** The smoothed inflation that the Consols yield allows for, exp(CM(0)) - 1. */
    CONSOLS_INFLATION,
    /** The smoothed inflation that feeds dividend growth, exp(DM(0)) - 1. */
    DIVIDEND_INFLATION,
    CASH_YIELD,
    CONSOLS_YIELD,
    INDEX_LINKED_YIELD,
    EQUITIES_YIELD;

    boolean isYield() {
        return name().endsWith("_YIELD");
    }
}
