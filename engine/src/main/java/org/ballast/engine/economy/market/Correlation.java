package org.ballast.engine.economy.market;

import org.ballast.engine.Require;

/** The correlation of two shocks, each named as {@link MarketParameters#shocks} names it. */
public record Correlation(String one, String other, double value) {
    public Correlation {
        Require.that(!one.equals(other), "the correlation of " + one + " with itself is always 1; remove it");
        Require.between("the correlation of " + one + " and " + other, value, -1, 1);
    }
}
