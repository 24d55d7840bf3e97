package org.ballast.engine.liability;

/** Whether an amount is in the money of its day, or of today. */
public enum Terms {
    NOMINAL,
    REAL
}
