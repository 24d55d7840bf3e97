package org.ballast.engine.strategy;

/**
 * What a dynamic rule looks at when it sets a year's mix.
 *
 * @param assets after any dividend
 * @param reserve the published reserve
 * @param meanTerm the liabilities' discounted mean term
 */
public record FundState(double assets, double reserve, double meanTerm) {}
