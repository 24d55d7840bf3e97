package org.ballast.engine.liability;

/**
 * How each scenario of a block ended.
 *
 * @param payout the nominal amount at the horizon
 * @param ruined 1 or 0
 * @param growth what 1 invested in the strategy grew to
 */
public record Outcomes(double[] payout, double[] ruined, double[] growth) {}
