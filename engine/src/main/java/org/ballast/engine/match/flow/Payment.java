package org.ballast.engine.match.flow;

import org.ballast.engine.Require;

/**
 * {@code amount Q(s) (Q(t) / Q(s))^share}, paid on date t, where the price index Q is 1 at the valuation. This covers
 * the three types of flow in Wise (1984), 4.22.
 *
 * @param linkedUntil s, the date up to which it follows prices in full
 * @param share how much of the force of inflation it gets after that
 */
public record Payment(int date, int linkedUntil, double share, double amount) {
    /** How far a payment follows prices. */
    public enum Linkage {
        NONE,
        FULL,
        PARTIAL
    }

    public Payment {
        Require.between("the year of a payment", date, 1, Timeline.MAX_DATES);
        Require.between("the year in which its link to prices ends", linkedUntil, 0, date);
        Require.between("share_of_prices", share, 0, 1);
    }

    public static Payment fixed(int date, double amount) {
        return new Payment(date, 0, 0, amount);
    }

    /** The amount is in today's money. */
    public static Payment linked(int date, double amount) {
        return new Payment(date, date, 0, amount);
    }

    public Linkage linkage() {
        if (linkedUntil == date || share == 1) {
            return Linkage.FULL;
        }
        return linkedUntil == 0 && share == 0 ? Linkage.NONE : Linkage.PARTIAL;
    }

    /** How much it gets of the inflation in the step that ends on the given date. */
    public double exposure(int step) {
        if (step > date) {
            return 0;
        }
        return step <= linkedUntil ? 1 : share;
    }

    /** The money paid, given ln Q by date. */
    public double paid(double[] logPrices) {
        return amount * StrictMath.exp((1 - share) * logPrices[linkedUntil] + share * logPrices[date]);
    }

    public Payment times(double factor) {
        return new Payment(date, linkedUntil, share, amount * factor);
    }
}
