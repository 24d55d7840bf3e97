package org.ballast.engine.economy.series;

import java.util.Arrays;
import org.ballast.engine.Require;
import org.ballast.engine.numeric.VectorOps;

/**
 * A holding of bonds with half-yearly coupons.
 *
 * @param term in years, when bought
 * @param coupon a year
 * @param ageing whether a bond is held until it is redeemed, or sold for a new one after every step
 */
public record Bond(int term, double coupon, boolean ageing) {
    public static final int MAX_TERM = 100;

    public Bond {
        Require.between("term", term, 1, MAX_TERM);
        Require.between("coupon", coupon, 0, 1);
    }

    /** The years left to run of the bond held just after a time. */
    double termAt(double years) {
        return ageing ? term - years % term : term;
    }

    /**
     * (P(t) + C(t)) / P(t-1). The top is the price of the same payments at the new yield, moved on a step, so a coupon
     * paid within the step earns that yield until its end.
     */
    double[] growth(double yearsLeft, double step, double[] boughtAt, double[] soldAt) {
        double[] growth = value(yearsLeft, soldAt, step);
        VectorOps.divide(growth, growth, value(yearsLeft, boughtAt, 0));
        return growth;
    }

    private double[] value(double yearsLeft, double[] yields, double yearsOn) {
        int coupons = (int) Math.ceil(2 * yearsLeft);
        double[] discount = new double[yields.length];
        double[] value = new double[yields.length];
        Arrays.setAll(discount, s -> 1 / Math.sqrt(1 + yields[s]));
        Arrays.fill(value, 1 + coupon / 2);
        for (int earlier = 1; earlier < coupons; earlier++) {
            for (int s = 0; s < value.length; s++) {
                value[s] = value[s] * discount[s] + coupon / 2;
            }
        }
        double firstCoupon = yearsLeft - (coupons - 1) / 2.0;
        VectorOps.multiply(value, value, SeriesRows.accumulate(yields, yearsOn - firstCoupon));
        return value;
    }
}
