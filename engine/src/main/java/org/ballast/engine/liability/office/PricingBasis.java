package org.ballast.engine.liability.office;

/**
 * The premium basis of Ong (1995), section 5.2.3.
 *
 * @param reserveInterest for the reserves that the profit test sets up against fixed benefits
 * @param realReserveInterest the same, against index-linked ones
 * @param pastInflation how fast premiums and benefits grew before time 0 (section 5.2.5)
 */
public record PricingBasis(
        double interest,
        double inflation,
        double riskDiscountRate,
        double reserveInterest,
        double realReserveInterest,
        double pastInflation) {
    public static final PricingBasis THESIS = new PricingBasis(0.08, 0.05, 0.15, 0.06, 0.02, 0.05);
}
