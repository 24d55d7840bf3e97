package org.ballast.engine.measure;

import java.util.Arrays;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import org.ballast.engine.Require;

/** A quantile of the payout, or the mean of the payouts below it. */
final class Tail extends Criterion {
    /** Quantiles of large samples are within 0.05% of themselves. */
    static final int BITS = 11;

    private final double level;
    private final boolean averaged;

    Tail(double level, boolean averaged) {
        super(Shape.DISTRIBUTION);
        Require.that(level > 0 && level < 1, "level must lie between 0 and 100%, such as 5% for the worst twentieth");
        this.level = level;
        this.averaged = averaged;
    }

    @Override
    Tally tally(boolean paired) {
        return new Binned(paired);
    }

    @Override
    double[] influence(Sample sample, double quantile, double slope) {
        return sample.score((out, x) ->
                Arrays.setAll(out, s -> x[s] > quantile ? 0 : averaged ? (x[s] - quantile) / level : -slope));
    }

    /**
     * Under antithetic sampling a pair's outcomes can fall in the tail together, or never do. The better of each pair is
     * binned too, which tells how often, and so lets the standard error allow for it.
     */
    private final class Binned implements Tally {
        private final boolean paired;
        private final Histogram all = new Histogram(BITS);
        private final Histogram betterOfPair = new Histogram(BITS);

        Binned(boolean paired) {
            this.paired = paired;
        }

        @Override
        public void add(Sample sample) {
            double[] x = sample.payout();
            all.add(x);
            if (paired) {
                double[] better = new double[x.length / 2];
                Arrays.setAll(better, pair -> Math.max(x[2 * pair], x[2 * pair + 1]));
                betterOfPair.add(better);
            }
        }

        @Override
        public void write(DoubleConsumer out) {
            all.write(out);
            betterOfPair.write(out);
        }

        @Override
        public void absorb(DoubleSupplier in) {
            all.absorb(in);
            betterOfPair.absorb(in);
        }

        @Override
        public Verdict verdict() {
            Distribution payouts = all.distribution();
            double n = (double) payouts.count();
            double quantile = payouts.quantile(level);
            double together = paired ? betterOfPair.distribution().shareAtMost(quantile) : level * level;
            if (averaged) {
                double first = payouts.shortfall(quantile, 1);
                double second = payouts.shortfall(quantile, 2);
                // Shortfalls that come together are taken to be alike, which errs on the wide side.
                double covariance = paired ? second * Math.min(together / level, 1) - first * first : 0;
                double error = Math.sqrt(Math.max(second - first * first + covariance, 0) / n) / level;
                double bound = payouts.relativeError() * (Math.abs(quantile) + first / level);
                return Verdict.of(new Estimate(quantile - first / level, error), 1, bound, quantile, 1);
            }
            // The slope of the quantile function, across two standard errors of the level each way.
            double reach = 2 * Math.sqrt(level * (1 - level) / n);
            double low = Math.max(level - reach, 0);
            double high = Math.min(level + reach, 1);
            double slope = (payouts.quantile(high) - payouts.quantile(low)) / (high - low);
            double error = slope * Math.sqrt(Math.max(level * (1 - level) + together - level * level, 0) / n);
            return Verdict.of(
                    new Estimate(quantile, error), 1, payouts.relativeError() * Math.abs(quantile), quantile, slope);
        }
    }
}
