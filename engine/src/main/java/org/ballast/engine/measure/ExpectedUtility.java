package org.ballast.engine.measure;

import java.util.Arrays;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import org.ballast.engine.numeric.VectorOps;

/** The mean of a {@link UtilityFunction}, with a count of the scenarios in which it is minus infinity. */
final class ExpectedUtility extends Criterion {
    private final UtilityFunction utility;

    ExpectedUtility(UtilityFunction utility) {
        super(Shape.UTILITY, 1);
        this.utility = utility;
    }

    @Override
    Tally tally(boolean paired) {
        return new Total(paired);
    }

    @Override
    double[] influence(Sample sample, double anchor, double slope) {
        double[] scores = utilities(sample);
        VectorOps.affine(scores, slope, scores, 0);
        return scores;
    }

    @Override
    Response response(Sample sample, double anchor, double slope) {
        double[] x = sample.payout();
        double[] slopes = utilities(sample);
        Arrays.setAll(slopes, s -> slope * utility.marginal(x[s], slopes[s]));
        return Response.smooth(x, slopes);
    }

    private double[] utilities(Sample sample) {
        return sample.score((out, x) -> utility.apply(out, x, sample.scratch()));
    }

    private final class Total implements Tally {
        private final Moments moments;
        private long undefined;

        Total(boolean paired) {
            moments = new Moments(paired);
        }

        @Override
        public void add(Sample sample) {
            double[] scores = utilities(sample);
            if (!utility.covers(sample.least())) {
                for (int s = 0; s < scores.length; s++) {
                    if (!covers(sample, s)) {
                        scores[s] = 0;
                        undefined++;
                    }
                }
            }
            moments.add(scores);
        }

        private boolean covers(Sample sample, int scenario) {
            for (double[] row : sample.amounts()) {
                if (!utility.covers(row[scenario])) {
                    return false;
                }
            }
            return true;
        }

        @Override
        public void write(DoubleConsumer out) {
            out.accept((double) undefined);
            moments.write(out);
        }

        @Override
        public void absorb(DoubleSupplier in) {
            undefined += (long) in.getAsDouble();
            moments.absorb(in);
        }

        @Override
        public Verdict verdict() {
            double n = moments.count();
            Estimate mean = moments.mean();
            double equivalent = undefined == n ? 0 : utility.inverse(mean.value() * n / (n - undefined));
            double slope = undefined == n ? 0 : 1 / utility.marginal(equivalent);
            double square = mean.value() * mean.value();
            boolean unbounded = utility instanceof UtilityFunction.Power power && power.exponent() < 0;
            double effectiveSize =
                    unbounded ? n * square / (square + moments.variance().value()) : Double.NaN;
            return new Verdict(
                    undefined > 0 ? Estimate.NONE : mean,
                    new Estimate(equivalent, slope * mean.standardError()),
                    undefined,
                    effectiveSize,
                    0,
                    0,
                    slope);
        }
    }
}
