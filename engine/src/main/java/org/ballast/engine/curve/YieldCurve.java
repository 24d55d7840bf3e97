package org.ballast.engine.curve;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ballast.engine.Require;
import org.jspecify.annotations.Nullable;

/**
 * Today's prices of zero-coupon bonds, as ln P(0, T). That is linear in T between the terms it is given at, and keeps
 * its last slope after them: forward rates are flat.
 */
public final class YieldCurve {
    /** The longest term that may be quoted, and the one to which curves are extrapolated and reported. */
    public static final int MAX_TERM = 150;

    private final double[] terms;
    private final double[] logDiscounts;
    private final @Nullable Extrapolation extrapolation;
    private final OptionalDouble alpha;
    private final @Nullable YieldCurve liquid;

    private YieldCurve(
            double[] terms,
            double[] logDiscounts,
            @Nullable Extrapolation extrapolation,
            OptionalDouble alpha,
            @Nullable YieldCurve liquid) {
        this.liquid = liquid;
        this.terms = terms;
        this.logDiscounts = logDiscounts;
        this.extrapolation = extrapolation;
        this.alpha = alpha;
    }

    /** The curve through ln P(0, T) at rising terms above zero. */
    public static YieldCurve ofLogDiscounts(double[] terms, double[] logDiscounts) {
        Require.that(terms.length > 0 && terms.length == logDiscounts.length, "a curve needs a price for each term");
        for (int i = 0; i < terms.length; i++) {
            Require.that(terms[i] > (i == 0 ? 0 : terms[i - 1]), "a curve's terms must rise from above zero");
            Require.that(Double.isFinite(logDiscounts[i]), "a curve's prices must be above zero");
        }
        return new YieldCurve(fromZero(terms), fromZero(logDiscounts), null, OptionalDouble.empty(), null);
    }

    /** The curve through annual effective spot rates for 1, 2, 3... years. */
    public static YieldCurve ofSpots(double... spots) {
        return tabulate(wholeYears(1, spots.length), term -> -term * StrictMath.log1p(spots[(int) term - 1]));
    }

    static YieldCurve tabulate(DoubleStream terms, DoubleUnaryOperator logDiscount) {
        double[] rising = terms.sorted().distinct().toArray();
        return ofLogDiscounts(rising, Arrays.stream(rising).map(logDiscount).toArray());
    }

    static DoubleStream wholeYears(int first, int last) {
        return IntStream.rangeClosed(first, last).asDoubleStream();
    }

    private static double[] fromZero(double[] values) {
        return DoubleStream.concat(DoubleStream.of(0), Arrays.stream(values)).toArray();
    }

    YieldCurve extrapolatedBy(Extrapolation method, OptionalDouble speed, @Nullable YieldCurve from) {
        return new YieldCurve(terms, logDiscounts, method, speed, from);
    }

    /** The terms at which the forward rate may change. */
    DoubleStream terms() {
        return Arrays.stream(terms).skip(1);
    }

    /** ln P(0, T), for any term from zero. */
    public double logDiscount(double term) {
        int found = Arrays.binarySearch(terms, term);
        if (found >= 0) {
            return logDiscounts[found];
        }
        int right = Math.max(1, Math.min(-found - 1, terms.length - 1));
        double share = (term - terms[right - 1]) / (terms[right] - terms[right - 1]);
        return logDiscounts[right - 1] + share * (logDiscounts[right] - logDiscounts[right - 1]);
    }

    /** P(0, T). */
    public double discount(double term) {
        return StrictMath.exp(logDiscount(term));
    }

    /** The annual effective spot rate, for a term above zero. */
    public double spot(double term) {
        return StrictMath.expm1(forwardIntensity(0, term));
    }

    /** The spot rates for 1 to {@link #MAX_TERM} years. */
    public double[] spots() {
        return wholeYears(1, MAX_TERM).map(this::spot).toArray();
    }

    /** The continuously compounded forward rate between two terms. */
    public double forwardIntensity(double from, double to) {
        return (logDiscount(from) - logDiscount(to)) / (to - from);
    }

    /** How it was carried past its quotes, unless by its last forward rate. */
    public Optional<Extrapolation> extrapolation() {
        return Optional.ofNullable(extrapolation);
    }

    /** The curve of the quotes, if {@link ForwardConvergence} replaced its long end; otherwise this one. */
    public YieldCurve liquid() {
        return liquid == null ? this : liquid;
    }

    /** The speed of convergence that {@link SmithWilson} found, if that made the curve. */
    public OptionalDouble alpha() {
        return alpha;
    }
}
