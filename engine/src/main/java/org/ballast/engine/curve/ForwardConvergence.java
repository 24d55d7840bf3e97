package org.ballast.engine.curve;

import java.util.Collections;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.ballast.engine.Require;
import org.ballast.engine.Words;

/**
 * The extrapolation of Solvency II from 2027. Over the h years after the start, the forward intensity averages
 * ω + (LLFR − ω)(1 − e^(−ah))/(ah), where ω = ln(1 + ufr) and a is the speed.
 *
 * @param start the first smoothing point, up to which the curve is kept
 * @param termBeforeStart the last liquid term short of the start
 * @param weights by term, of the forward rates that make up the last liquid forward rate LLFR. That of the start runs
 *     from the term before it, and the others from the start
 */
public record ForwardConvergence(
        double ufr, int start, double termBeforeStart, double speed, NavigableMap<Double, Double> weights)
        implements Extrapolation {
    private static final double ROUNDING = 1e-6;

    public ForwardConvergence {
        Require.between("ufr", ufr, CurveQuotes.LOWEST_RATE, CurveQuotes.HIGHEST_RATE);
        Require.between("start", start, 1, YieldCurve.MAX_TERM);
        Require.that(termBeforeStart >= 0 && termBeforeStart < start, "the term before start must be short of it");
        Require.positive("speed", speed);
        double total = 0;
        for (Map.Entry<Double, Double> weight : weights.entrySet()) {
            Require.between("the term of a weight", weight.getKey(), start, YieldCurve.MAX_TERM);
            total += Require.between("a weight", weight.getValue(), 0, 1);
        }
        Require.that(Math.abs(total - 1) < ROUNDING, "the weights add up to " + Words.number(total) + "; make that 1");
        weights = Collections.unmodifiableNavigableMap(new TreeMap<>((Map<Double, Double>) weights));
    }

    /** The same method towards another rate, as under a shock to interest. */
    public ForwardConvergence withUfr(double other) {
        return new ForwardConvergence(other, start, termBeforeStart, speed, weights);
    }

    @Override
    public YieldCurve fit(CurveQuotes quotes) {
        Require.that(
                weights.lastKey() <= quotes.rates().lastKey(),
                "the extrapolation needs a rate at term " + Words.number(weights.lastKey()) + ", and the last is at "
                        + Words.number(quotes.rates().lastKey()) + "; shorten start and the terms of the weights");
        return extend(quotes.bootstrap());
    }

    /** A curve as far as the start, and its extrapolation from there. It is read as far as the last weight. */
    public YieldCurve extend(YieldCurve liquid) {
        double ultimate = StrictMath.log1p(ufr);
        double excess = lastLiquidForward(liquid) - ultimate;
        DoubleStream terms = DoubleStream.concat(
                liquid.terms().filter(term -> term < start), YieldCurve.wholeYears(start, YieldCurve.MAX_TERM));
        return YieldCurve.tabulate(terms, term -> {
                    double past = Math.max(0, term - start);
                    return liquid.logDiscount(Math.min(term, start))
                            - past * ultimate
                            + excess * StrictMath.expm1(-speed * past) / speed;
                })
                .extrapolatedBy(this, OptionalDouble.empty(), liquid);
    }

    private double lastLiquidForward(YieldCurve liquid) {
        double forward = 0;
        for (Map.Entry<Double, Double> weight : weights.entrySet()) {
            double term = weight.getKey();
            forward += weight.getValue() * liquid.forwardIntensity(term == start ? termBeforeStart : start, term);
        }
        return forward;
    }
}
