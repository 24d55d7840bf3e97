package org.ballast.engine.liability.balancesheet;

import java.util.Optional;
import org.ballast.engine.Require;

/**
 * How the benefits are valued on a curve, and what is asked of the assets against them.
 *
 * @param discountSpread payments are discounted by one plus this each year, on top of the nominal curve
 * @param inflationVolatility of a year's inflation, for the price of caps and floors
 * @param minFunding the funding level below which the fund is ruined
 * @param corridor the funding levels that it should stay between
 */
public record ValuationBasis(
        double discountSpread,
        double inflationVolatility,
        double minFunding,
        Target target,
        Optional<Corridor> corridor) {
    /** On the curve itself, aiming at full funding, and ruined only when the assets run out. */
    public static final ValuationBasis STANDARD = new ValuationBasis(0, 0.015, 0, new Target(1, 0), Optional.empty());

    /** It is reached when the assets are this multiple of the liabilities, valued at a spread of its own. */
    public record Target(double fundingLevel, double discountSpread) {}

    public record Corridor(double min, double max) {
        public Corridor {
            Require.that(min < max, "the corridor's min must be below its max");
        }
    }

    public ValuationBasis {
        Require.between("discount_spread", discountSpread, -0.1, 0.2);
        Require.between("the target's discount_spread", target.discountSpread(), -0.1, 0.2);
        Require.between("inflation_volatility", inflationVolatility, 0, 0.2);
    }
}
