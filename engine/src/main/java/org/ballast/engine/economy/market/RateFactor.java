package org.ballast.engine.economy.market;

import org.ballast.engine.Require;

/**
 * A Gaussian factor of the short rate, which starts at zero and reverts to it.
 *
 * @param reversion a year; at zero it is a random walk
 * @param volatility a year, in the units of a rate
 */
public record RateFactor(String name, double reversion, double volatility) {
    public static final double MAX_REVERSION = 10;
    public static final double MAX_VOLATILITY = 0.1;

    public RateFactor {
        Require.between("reversion", reversion, 0, MAX_REVERSION);
        Require.between("volatility", volatility, 0, MAX_VOLATILITY);
    }
}
