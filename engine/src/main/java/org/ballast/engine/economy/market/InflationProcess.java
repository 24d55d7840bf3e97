package org.ballast.engine.economy.market;

import org.ballast.engine.Require;

/**
 * How inflation departs from what today's curves imply.
 *
 * @param reversion of expected inflation, which moves as a {@link RateFactor} does
 * @param volatility of expected inflation
 * @param surprise the standard deviation of a year's inflation about what was expected at its start
 */
public record InflationProcess(double reversion, double volatility, double surprise) {
    /** The names of its two shocks, for a {@link Correlation}. */
    public static final String EXPECTED = "inflation";

    public static final String SURPRISE = "inflation_surprise";

    public InflationProcess {
        Require.between("reversion", reversion, 0, RateFactor.MAX_REVERSION);
        Require.between("volatility", volatility, 0, RateFactor.MAX_VOLATILITY);
        Require.between("surprise", surprise, 0, RateFactor.MAX_VOLATILITY);
    }
}
