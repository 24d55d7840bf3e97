package org.ballast.engine.curve;

import java.util.function.DoubleUnaryOperator;

/**
 * The payments that cost 1 today, according to a quote.
 *
 * @param dates rising, and ending at the quote's term
 */
record QuotedBond(double[] dates, double[] payments) {
    static QuotedBond zeroCoupon(double term, double intensity) {
        return new QuotedBond(new double[] {term}, new double[] {StrictMath.exp(intensity * term)});
    }

    /** Coupons are counted back from the term, so the first may be for a part of a period. */
    static QuotedBond atPar(double term, double rate, int couponsAYear) {
        int count = Math.max(1, (int) Math.ceil(term * couponsAYear - 1e-9));
        double[] dates = new double[count];
        double[] payments = new double[count];
        for (int i = 0; i < count; i++) {
            dates[i] = term - (count - 1.0 - i) / couponsAYear;
            payments[i] = rate * (i == 0 ? dates[0] : 1.0 / couponsAYear);
        }
        payments[count - 1] += 1;
        return new QuotedBond(dates, payments);
    }

    double term() {
        return dates[dates.length - 1];
    }

    /** The sum of the payments, each times a factor that depends on its date. */
    double value(DoubleUnaryOperator factor) {
        double value = 0;
        for (int i = 0; i < dates.length; i++) {
            value += payments[i] * factor.applyAsDouble(dates[i]);
        }
        return value;
    }
}
