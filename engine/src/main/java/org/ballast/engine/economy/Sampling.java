package org.ballast.engine.economy;

import org.ballast.engine.Require;

/**
 * How paths are drawn.
 *
 * @param steps how many periods a path has
 * @param stepsPerYear 1, or 4 for quarters
 * @param antithetic whether scenario 2k + 1 mirrors the shocks of scenario 2k
 */
public record Sampling(int steps, int stepsPerYear, long seed, boolean antithetic) {
    public static final int MAX_YEARS = 150;

    public Sampling {
        Require.that(stepsPerYear == 1 || stepsPerYear == 4, "a step must be a year or a quarter");
        Require.between("years", (double) steps / stepsPerYear, 1.0 / stepsPerYear, MAX_YEARS);
    }

    /** Independent paths in steps of a year. */
    public static Sampling of(int years, long seed) {
        return new Sampling(years, 1, seed, false);
    }

    public double years() {
        return (double) steps / stepsPerYear;
    }

    /** The same paths, with each step cut into so many. */
    public Sampling finer(int parts) {
        return new Sampling(steps * parts, stepsPerYear * parts, seed, antithetic);
    }

    /** How many of so many scenarios are independent of each other. */
    public long units(long scenarios) {
        return antithetic ? scenarios / 2 : scenarios;
    }
}
