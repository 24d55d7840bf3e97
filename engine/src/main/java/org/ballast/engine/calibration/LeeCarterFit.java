package org.ballast.engine.calibration;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The model of Lee and Carter (1992), ln m(x, t) = a(x) + b(x) k(t) with Σb = 1 and Σk = 0, fitted to Poisson deaths as
 * by Brouhns, Denuit and Vermunt (2002). The index k goes on as a random walk with drift.
 *
 * @param a by age, as is b
 * @param k by year
 * @param dispersion Pearson's statistic over its degrees of freedom. Above 1, it widens the errors of a, b and k
 * @param residuals deviance residuals by age and year, and NaN where there is no exposure
 */
public record LeeCarterFit(
        DeathCounts counts,
        List<Parameter> a,
        List<Parameter> b,
        List<Parameter> k,
        double deviance,
        double dispersion,
        double[][] residuals) {
    /** Throws an {@link IllegalArgumentException} with the reason if the counts do not allow the fit. */
    public static LeeCarterFit of(DeathCounts counts) {
        return new LeeCarterEstimator(counts).fit();
    }

    /** The two constraints are taken off. */
    public int parameterCount() {
        return a.size() + b.size() + k.size() - 2;
    }

    /** The mean of k's steps. */
    public Parameter drift() {
        double[] steps = steps();
        return new Parameter("drift", StatUtils.mean(steps), volatility().value() / Math.sqrt(steps.length));
    }

    /** The standard deviation of k's steps. */
    public Parameter volatility() {
        double[] steps = steps();
        return Parameter.sd("volatility", Math.sqrt(StatUtils.variance(steps)), steps.length - 1);
    }

    /** The changes in k, the first being that into the second year. */
    public double[] steps() {
        return IntStream.range(1, k.size())
                .mapToDouble(t -> k.get(t).value() - k.get(t - 1).value())
                .toArray();
    }

    /** The steps as the shocks of a random walk, for testing that they are. */
    public Residuals shocks() {
        double drift = drift().value();
        return Residuals.standardised(
                "k",
                Arrays.stream(steps()).map(step -> step - drift).toArray(),
                volatility().value(),
                0);
    }

    /** The part of the steps' variance that Poisson chance in the deaths would give by itself. */
    public double samplingVariance() {
        double total = 0;
        for (int t = 0; t < k.size(); t++) {
            double information = 0;
            for (int x = 0; x < b.size(); x++) {
                double slope = b.get(x).value();
                information += slope
                        * slope
                        * counts.exposures()[x][t]
                        * rate(x, k.get(t).value());
            }
            total += 2 / information;
        }
        return total / k.size();
    }

    /** The central rate of death at an age, counted from the first, for a value of k. */
    public double rate(int age, double index) {
        return StrictMath.exp(a.get(age).value() + b.get(age).value() * index);
    }

    /** The years that a life of the first age can expect to live within the ages fitted, for a value of k. */
    public double lifeExpectancy(double index) {
        double alive = 1;
        double years = 0;
        for (int x = 0; x < a.size(); x++) {
            double rate = rate(x, index);
            double dying = -StrictMath.expm1(-rate);
            years += alive * (rate > 0 ? dying / rate : 1);
            alive *= 1 - dying;
        }
        return years;
    }

    /** A quantile of k so many years after the last, with the drift and volatility taken as known. */
    public double forecast(int years, double level) {
        return k.get(k.size() - 1).value()
                + years * drift().value()
                + Math.sqrt(2.0 * years) * volatility().value() * Erf.erfInv(2 * level - 1);
    }
}
