package org.ballast.engine.liability.pension;

import org.ballast.engine.Require;
import org.ballast.engine.Words;

/** An asset's income, which the discounted-cash-flow value re-prices at the valuation rate. Amounts are for 1 held today. */
public sealed interface Income {
    /** The income paid at the end of a year, counted from 1. */
    double paid(int year);

    /** The value at a time of the income after it. */
    double value(int time, double interest);

    /** The value of the income on 1 of market value, when the asset stands at the given yield. */
    double valueAtYield(double marketYield, double interest);

    /** The yield that the scheme states for today. */
    double statedYield();

    /** Whether its amounts and its yield are in today's money, and so go with the real valuation rate. */
    default boolean indexLinked() {
        return false;
    }

    /** Dividends that grow steadily for ever. */
    record Dividends(double currentYield, double growth) implements Income {
        @Override
        public double paid(int year) {
            return currentYield * StrictMath.pow(1 + growth, year);
        }

        @Override
        public double value(int time, double interest) {
            Require.that(
                    interest > growth,
                    "dividend_growth must be below the valuation rate of " + Words.percent(interest)
                            + ", or the dividends have no finite value");
            return paid(time + 1) / (interest - growth);
        }

        @Override
        public double valueAtYield(double marketYield, double interest) {
            return Math.max(marketYield, 0) * (1 + growth) / (interest - growth);
        }

        @Override
        public double statedYield() {
            return currentYield;
        }
    }

    /** A bond whose term is kept constant. */
    record Bond(
            double coupon,
            double redemptionYield,
            int term,
            @Override boolean indexLinked) implements Income {
        public Bond(double coupon, double redemptionYield, int term) {
            this(coupon, redemptionYield, term, false);
        }

        @Override
        public double paid(int year) {
            return coupon / price(redemptionYield);
        }

        @Override
        public double value(int time, double interest) {
            return valueAtYield(redemptionYield, interest);
        }

        @Override
        public double valueAtYield(double marketYield, double interest) {
            return price(interest) / price(marketYield);
        }

        @Override
        public double statedYield() {
            return redemptionYield;
        }

        private double price(double interest) {
            double price = 1;
            for (int year = 0; year < term; year++) {
                price = (price + coupon) / (1 + interest);
            }
            return price;
        }
    }
}
