package org.ballast.engine.measure;

import java.util.Arrays;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import org.ballast.engine.Require;
import org.ballast.engine.numeric.Distribution;
import org.ballast.engine.numeric.Histogram;
import org.ballast.engine.numeric.VectorOps;

/** A figure that depends on the worst outcomes, which make up a stated share of the scenarios. */
final class TailCriterion extends Criterion {
    /** Quantiles of large samples are within 0.05% of themselves. */
    static final int BITS = 11;

    enum Kind {
        QUANTILE,
        /** The mean of the payouts below the quantile. */
        MEAN,
        /** The mean of all payouts less that. */
        DEVIATION
    }

    private final double level;
    private final Kind kind;
    /** 1 if the bad tail is the lower one, and -1 if it is the upper. */
    private final double sign;

    private final Function<Sample, double[]> outcome;

    /** A figure of the lowest payouts. */
    TailCriterion(double level, Kind kind) {
        this(level, kind, 1, Sample::payout);
    }

    /** The value that only the given share of an outcome's values exceed, with less being better. */
    static TailCriterion upper(double level, Function<Sample, double[]> outcome) {
        return new TailCriterion(level, Kind.QUANTILE, -1, outcome);
    }

    private TailCriterion(double level, Kind kind, double sign, Function<Sample, double[]> outcome) {
        super(Shape.DISTRIBUTION, kind == Kind.DEVIATION ? -1 : sign);
        Require.that(level > 0 && level < 1, "level must lie between 0 and 100%, such as 5% for the worst twentieth");
        this.level = level;
        this.kind = kind;
        this.sign = sign;
        this.outcome = outcome;
    }

    @Override
    Tally tally(boolean paired) {
        return new Binned(paired);
    }

    @Override
    double[] influence(Sample sample, double quantile, double slope) {
        double[] x = outcomes(sample);
        Arrays.setAll(sample.scores(), s -> switch (kind) {
            case QUANTILE -> x[s] > quantile ? 0 : -slope;
            case MEAN -> slope * Math.min(x[s] - quantile, 0) / level;
            case DEVIATION -> slope * (Math.min(x[s] - quantile, 0) / level - x[s]);
        });
        return sample.scores();
    }

    @Override
    Response response(Sample sample, double quantile, double slope) {
        boolean isStep = kind == Kind.QUANTILE;
        return Response.linear(
                sample,
                outcome.apply(sample),
                kind == Kind.DEVIATION ? -slope : 0,
                new Response.Threshold(isStep, sign, quantile, isStep ? -slope : slope / level, level));
    }

    private double[] outcomes(Sample sample) {
        VectorOps.affine(sample.term(), sign, outcome.apply(sample), 0);
        return sample.term();
    }

    /**
     * Under antithetic sampling a pair's outcomes can fall in the tail together, or never do. The better of each pair is
     * binned too, which tells how often, and so lets the standard error allow for it.
     */
    private final class Binned implements Tally {
        private final boolean paired;
        private final Histogram all = new Histogram(BITS);
        private final Histogram betterOfPair = new Histogram(BITS);

        private final Moments moments;

        Binned(boolean paired) {
            this.paired = paired;
            moments = new Moments(paired);
        }

        @Override
        public void add(Sample sample) {
            double[] x = outcomes(sample);
            all.add(x);
            moments.add(x);
            if (paired) {
                double[] better = new double[x.length / 2];
                Arrays.setAll(better, pair -> Math.max(x[2 * pair], x[2 * pair + 1]));
                betterOfPair.add(better);
            }
        }

        @Override
        public void write(DoubleConsumer out) {
            all.write(out);
            moments.write(out);
            betterOfPair.write(out);
        }

        @Override
        public void absorb(DoubleSupplier in) {
            all.absorb(in);
            moments.absorb(in);
            betterOfPair.absorb(in);
        }

        @Override
        public Verdict verdict() {
            Distribution payouts = all.distribution();
            double n = (double) payouts.count();
            double quantile = payouts.quantile(level);
            double together = paired ? betterOfPair.distribution().shareAtMost(quantile) : level * level;
            if (kind == Kind.MEAN || kind == Kind.DEVIATION) {
                double first = payouts.shortfall(quantile, 1);
                double second = payouts.shortfall(quantile, 2);
                // Shortfalls that come together are taken to be alike, which errs on the wide side.
                double covariance = paired ? second * Math.min(together / level, 1) - first * first : 0;
                double error = Math.sqrt(Math.max(second - first * first + covariance, 0) / n) / level;
                double bound = payouts.relativeError() * (Math.abs(quantile) + first / level);
                if (kind == Kind.MEAN) {
                    return Verdict.of(new Estimate(quantile - first / level, error), 1, bound, quantile, 1);
                }
                Estimate mean = moments.mean();
                double withMean = ((quantile - mean.value()) * first - second) / level / n;
                double variance =
                        error * error + mean.standardError() * mean.standardError() + (paired ? 0 : 2 * withMean);
                return Verdict.of(
                        new Estimate(mean.value() - quantile + first / level, Math.sqrt(Math.max(variance, 0))),
                        -1,
                        bound,
                        quantile,
                        1);
            }
            // The slope of the quantile function, across two standard errors of the level each way.
            double reach = 2 * Math.sqrt(level * (1 - level) / n);
            double low = Math.max(level - reach, 0);
            double high = Math.min(level + reach, 1);
            double slope = (payouts.quantile(high) - payouts.quantile(low)) / (high - low);
            double error = slope * Math.sqrt(Math.max(level * (1 - level) + together - level * level, 0) / n);
            return Verdict.of(
                    new Estimate(sign * quantile, error),
                    sign,
                    payouts.relativeError() * Math.abs(quantile),
                    quantile,
                    slope);
        }
    }
}
