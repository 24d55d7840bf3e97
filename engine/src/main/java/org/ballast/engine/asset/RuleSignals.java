package org.ballast.engine.asset;

/** What the liabilities tell a dynamic rule. It asks only for those that its signal needs. Rows run by scenario. */
public interface RuleSignals {
    /** The value of the liabilities that the assets are set against, after any dividend. */
    default double[] reserve(int time) {
        throw new UnsupportedOperationException("these liabilities have no reserve");
    }

    /** The liabilities' discounted mean term. */
    default double[] meanTerm(int time) {
        throw new UnsupportedOperationException("these liabilities have no mean term");
    }
}
