package org.ballast.engine.economy.market;

import java.util.Optional;
import org.ballast.engine.Require;
import org.ballast.engine.curve.YieldCurve;

/** An asset of the {@link MarketEconomy}. */
public sealed interface MarketAsset {
    String name();

    /** Earns the one-year rate of the year's start, which is its yield. */
    record Cash(String name) implements MarketAsset {}

    /**
     * A zero-coupon bond, bought at its term and sold a year later. Its yield is the spot rate for that term, real if it
     * is index-linked, compounded with any spread.
     */
    record Bond(String name, int term, boolean indexLinked, Optional<CreditSpread> spread) implements MarketAsset {
        public Bond {
            Require.between("term", term, 1, YieldCurve.MAX_TERM);
        }

        public static Bond nominal(String name, int term) {
            return new Bond(name, term, false, Optional.empty());
        }

        public static Bond indexLinked(String name, int term) {
            return new Bond(name, term, true, Optional.empty());
        }
    }

    /**
     * Grows as cash, times one plus a premium, times a lognormal shock of mean 1.
     *
     * @param volatility of the shock's logarithm
     * @param incomeYield the part of its return that valuations count as income. It does not change the return
     * @param capitalClass for capital rules
     */
    record Growth(
            String name, double riskPremium, double volatility, double incomeYield, Optional<CapitalClass> capitalClass)
            implements MarketAsset {
        public Growth {
            Require.between("risk_premium", riskPremium, -0.5, 0.5);
            Require.between("volatility", volatility, 0, 1);
            Require.between("yield", incomeYield, 0, 0.5);
        }
    }
}
