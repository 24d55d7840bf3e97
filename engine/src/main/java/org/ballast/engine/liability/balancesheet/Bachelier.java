package org.ballast.engine.liability.balancesheet;

import org.apache.commons.math3.special.Erf;

/**
 * What a one-year option on a normal variable is worth beyond its intrinsic value: σ (φ(z) − z Φ(−z)), where the strike
 * is z standard deviations away. A valuation needs it for every date, term and scenario, so it is tabulated as cubics
 * that are right to 1e-11 σ.
 */
final class Bachelier {
    private static final int CELLS_PER_SD = 128;

    /** Past seven standard deviations the value is nil. */
    private static final int CELLS = 7 * CELLS_PER_SD;

    /** Four coefficients for each cell, lowest power first, and then a cell of zeros. */
    private static final double[] CUBICS = tabulate();

    private Bachelier() {}

    private static double[] tabulate() {
        double[] values = new double[CELLS + 1];
        double[] slopes = new double[CELLS + 1];
        for (int i = 0; i <= CELLS; i++) {
            double z = (double) i / CELLS_PER_SD;
            double tail = Erf.erfc(z / Math.sqrt(2)) / 2;
            values[i] = StrictMath.exp(-z * z / 2) / Math.sqrt(2 * Math.PI) - z * tail;
            slopes[i] = -tail / CELLS_PER_SD;
        }
        double[] cubics = new double[4 * (CELLS + 1)];
        for (int i = 0; i < CELLS; i++) {
            double rise = values[i + 1] - values[i];
            cubics[4 * i] = values[i];
            cubics[4 * i + 1] = slopes[i];
            cubics[4 * i + 2] = 3 * rise - 2 * slopes[i] - slopes[i + 1];
            cubics[4 * i + 3] = slopes[i] + slopes[i + 1] - 2 * rise;
        }
        return cubics;
    }

    /** Adds the time value of so many options. */
    static void addTimeValue(double[] out, double options, double[] forward, double strike, double volatility) {
        if (volatility == 0 || Double.isInfinite(strike)) {
            return;
        }
        double scale = CELLS_PER_SD / volatility;
        double amount = options * volatility;
        for (int s = 0; s < out.length; s++) {
            double place = Math.abs(forward[s] - strike) * scale;
            int cell = Math.min((int) place, CELLS);
            double u = place - cell;
            int c = 4 * cell;
            out[s] += amount * (CUBICS[c] + u * (CUBICS[c + 1] + u * (CUBICS[c + 2] + u * CUBICS[c + 3])));
        }
    }
}
