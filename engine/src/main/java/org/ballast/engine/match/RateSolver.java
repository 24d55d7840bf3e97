package org.ballast.engine.match;

import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** Solves for a rate. Net flows that change sign can have several, so it looks outwards from a likely one. */
final class RateSolver {
    static final String RANGE = "from -50% to 100%";

    private static final double LOWEST = -0.5;
    private static final double HIGHEST = 1;

    private RateSolver() {}

    /** A rate near the guess at which the function is zero; NaN if none is found. */
    static double solve(UnivariateFunction function, double guess) {
        double sign = Math.signum(function.value(guess));
        if (sign == 0) {
            return guess;
        }
        for (double distance = 0.005; distance < 2 * (HIGHEST - LOWEST); distance *= 1.5) {
            for (double end : new double[] {Math.min(guess + distance, HIGHEST), Math.max(guess - distance, LOWEST)}) {
                if (sign * function.value(end) < 0) {
                    return new BrentSolver(1e-14, 1e-12, 0)
                            .solve(200, function, Math.min(guess, end), Math.max(guess, end));
                }
            }
        }
        return Double.NaN;
    }
}
