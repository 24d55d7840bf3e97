package org.ballast.engine.asset;

/**
 * What the yield curve makes of one year, for a fund that can borrow and hold swaps. Rows run by scenario.
 *
 * @param cashGrowth the growth of a deficit
 * @param interestLeg what a swap on all the liabilities' interest risk pays at the year's end
 * @param inflationLeg likewise for their inflation risk
 * @param notional the liabilities at the year's start, on which swaps are charged
 */
public record Financing(double[] cashGrowth, double[] interestLeg, double[] inflationLeg, double[] notional) {}
