package org.ballast.engine.match;

import org.apache.commons.math3.special.Erf;

/** A portfolio's ultimate surplus, in the money of the last date. The mean is E1 of Wise (1984). */
record UltimateSurplus(double mean, double sd) {
    private static final double ROOT_TWO = Math.sqrt(2);

    /** E2. */
    double meanSquare() {
        return mean * mean + sd * sd;
    }

    /** Taking the surplus as normal, as 5.24 does. */
    double probabilityOfDeficiency() {
        if (sd == 0) {
            return mean < 0 ? 1 : 0;
        }
        return Erf.erfc(mean / sd / ROOT_TWO) / 2;
    }

    /** How much more would make a surplus this likely. */
    double shortOf(double probability) {
        return ROOT_TWO * Erf.erfInv(2 * probability - 1) * sd - mean;
    }
}
