package org.ballast.engine.economy.market;

import java.util.Optional;
import org.ballast.engine.Require;

/**
 * What a corporate bond yields above the curve. Its logarithm reverts to that of the long-run spread.
 *
 * @param opening today's spread, annual effective
 * @param volatility of the logarithm
 * @param defaultLoss what defaults cost in a year at the long-run spread; it is in proportion to the spread
 * @param quality for capital rules
 */
public record CreditSpread(
        double opening,
        double longRun,
        double volatility,
        double reversion,
        double defaultLoss,
        Optional<CreditQuality> quality) {
    public static final double LEAST = 1e-6;
    public static final double MOST = 0.5;

    public CreditSpread {
        Require.between("spread", opening, LEAST, MOST);
        Require.between("long_run_spread", longRun, LEAST, MOST);
        Require.between("spread_volatility", volatility, 0, 1);
        Require.between("spread_reversion", reversion, 0, RateFactor.MAX_REVERSION);
        Require.between("default_loss", defaultLoss, 0, MOST);
    }
}
