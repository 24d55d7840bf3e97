package org.ballast.engine.economy;

import org.ballast.engine.Require;

/**
 * How paths are drawn.
 *
 * @param antithetic whether scenario 2k + 1 mirrors the shocks of scenario 2k
 */
public record Sampling(int years, long seed, boolean antithetic) {
    public static final int MAX_YEARS = 150;

    public Sampling {
        Require.between("years", years, 1, MAX_YEARS);
    }

    public static Sampling of(int years, long seed) {
        return new Sampling(years, seed, false);
    }

    /** How many of so many scenarios are independent of each other. */
    public long units(long scenarios) {
        return antithetic ? scenarios / 2 : scenarios;
    }
}
