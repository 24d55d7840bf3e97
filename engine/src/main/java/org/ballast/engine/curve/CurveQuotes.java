package org.ballast.engine.curve;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.ballast.engine.Require;
import org.ballast.engine.Words;

/**
 * Rates as a market quotes them.
 *
 * @param rates by term in years
 */
public record CurveQuotes(Kind kind, Compounding compounding, NavigableMap<Double, Double> rates) {
    public static final int MAX_QUOTES = 2000;
    public static final double LOWEST_RATE = -0.2;
    public static final double HIGHEST_RATE = 1;

    /** What a rate is the yield of. */
    public enum Kind {
        /** A zero-coupon bond. */
        SPOT,
        /** A bond, or the fixed leg of a swap, that is priced at par. */
        PAR
    }

    public CurveQuotes {
        Require.between("the number of rates", rates.size(), 1, MAX_QUOTES);
        Require.that(
                kind == Kind.SPOT || compounding != Compounding.CONTINUOUS,
                "par rates cannot be compounded continuously; set compounding to how often the coupons are paid");
        rates.forEach((term, rate) -> {
            Require.between("a term", Require.positive("a term", term), 0, YieldCurve.MAX_TERM);
            Require.between("the rate at term " + Words.number(term), rate, LOWEST_RATE, HIGHEST_RATE);
        });
        rates = Collections.unmodifiableNavigableMap(new TreeMap<>((Map<Double, Double>) rates));
    }

    public static CurveQuotes of(Kind kind, Compounding compounding, Map<? extends Number, Double> rates) {
        NavigableMap<Double, Double> sorted = new TreeMap<>();
        rates.forEach((term, rate) -> sorted.put(term.doubleValue(), rate));
        return new CurveQuotes(kind, compounding, sorted);
    }

    /** With an amount added to every rate, as EIOPA's credit risk adjustment is. */
    public CurveQuotes adjustedBy(double adjustment) {
        NavigableMap<Double, Double> adjusted = new TreeMap<>(rates);
        adjusted.replaceAll((term, rate) -> rate + adjustment);
        return new CurveQuotes(kind, compounding, adjusted);
    }

    /** Without the quotes past a term. */
    public CurveQuotes upTo(double term) {
        Require.that(term >= rates.firstKey(), "no rate is quoted for " + Words.number(term) + " years or less");
        return new CurveQuotes(kind, compounding, rates.headMap(term, true));
    }

    /** The last term quoted short of the given one, or zero. */
    public double termBefore(double term) {
        Double before = rates.lowerKey(term);
        return before == null ? 0 : before;
    }

    /** The curve that prices every quote exactly, with flat forward rates between them and after them. */
    public YieldCurve bootstrap() {
        List<QuotedBond> bonds = bonds();
        double[] terms = bonds.stream().mapToDouble(QuotedBond::term).toArray();
        double[] logDiscounts = new double[terms.length];
        for (int i = 0; i < terms.length; i++) {
            logDiscounts[i] = kind == Kind.SPOT
                    ? -StrictMath.log(bonds.get(i).payments()[0])
                    : lastLogDiscount(bonds.get(i), Arrays.copyOf(terms, i + 1), Arrays.copyOf(logDiscounts, i + 1));
        }
        return YieldCurve.ofLogDiscounts(terms, logDiscounts);
    }

    private static double lastLogDiscount(QuotedBond bond, double[] terms, double[] logDiscounts) {
        UnivariateFunction mispricing = last -> {
            logDiscounts[terms.length - 1] = last;
            return bond.value(YieldCurve.ofLogDiscounts(terms, logDiscounts)::discount) - 1;
        };
        double lowest = -2 * bond.term();
        double highest = bond.term() / 2;
        Require.that(
                mispricing.value(lowest) < 0 && mispricing.value(highest) > 0,
                "no curve prices the par rate at term " + Words.number(bond.term())
                        + " together with the shorter ones; check those rates, and that they are par rates");
        return new BrentSolver(1e-15, 1e-15, 0).solve(1000, mispricing, lowest, highest);
    }

    List<QuotedBond> bonds() {
        return rates.entrySet().stream()
                .map(quote -> kind == Kind.SPOT
                        ? QuotedBond.zeroCoupon(quote.getKey(), compounding.intensity(quote.getValue()))
                        : QuotedBond.atPar(quote.getKey(), quote.getValue(), compounding.timesAYear))
                .toList();
    }
}
