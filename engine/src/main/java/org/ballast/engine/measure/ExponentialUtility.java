package org.ballast.engine.measure;

import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import org.ballast.engine.numeric.Elementary;
import org.ballast.engine.numeric.VectorOps;

/** E[-exp(-x / r)], summed relative to the worst payout so that it cannot overflow. */
final class ExponentialUtility extends Criterion {
    private final double tolerance;

    ExponentialUtility(double tolerance) {
        super(Shape.UTILITY, 1);
        this.tolerance = tolerance;
    }

    @Override
    Tally tally(boolean paired) {
        return new LogSum(paired);
    }

    @Override
    double[] influence(Sample sample, double equivalent, double slope) {
        double[] terms = terms(sample, sample.least());
        VectorOps.affine(
                terms, -slope * tolerance * StrictMath.exp((equivalent - sample.least()) / tolerance), terms, 0);
        return terms;
    }

    @Override
    Response response(Sample sample, double equivalent, double slope) {
        return Response.smooth(sample.payout(), influence(sample, equivalent, -slope / tolerance));
    }

    private double[] terms(Sample sample, double floor) {
        return sample.score((out, x) -> Elementary.decay(out, x, floor, 1 / tolerance));
    }

    /** Sums of exp(-(x - floor) / r) over scenarios or antithetic pairs, where the floor is the worst payout so far. */
    private final class LogSum implements Tally {
        private final boolean paired;
        private double floor = Double.POSITIVE_INFINITY;
        private double units;
        private double sum;
        private double sumOfSquares;

        LogSum(boolean paired) {
            this.paired = paired;
        }

        @Override
        public void add(Sample sample) {
            lowerFloor(sample.least());
            double[] terms = terms(sample, floor);
            double total = 0;
            double squares = 0;
            int pairs = terms.length / 2;
            for (int s = 0; s < 2 * pairs; s += 2) {
                double one = terms[s];
                double other = terms[s + 1];
                total += one + other;
                squares += paired ? (one + other) * (one + other) : one * one + other * other;
            }
            double odd = terms.length % 2 == 1 ? terms[terms.length - 1] : 0;
            units += paired ? pairs : terms.length;
            sum += paired ? total / 2 : total + odd;
            sumOfSquares += paired ? squares / 4 : squares + odd * odd;
        }

        private void lowerFloor(double least) {
            if (least < floor) {
                double scale = StrictMath.exp((least - floor) / tolerance);
                sum *= scale;
                sumOfSquares *= scale * scale;
                floor = least;
            }
        }

        @Override
        public void write(DoubleConsumer out) {
            out.accept(floor);
            out.accept(units);
            out.accept(sum);
            out.accept(sumOfSquares);
        }

        @Override
        public void absorb(DoubleSupplier in) {
            double theirs = in.getAsDouble();
            lowerFloor(theirs);
            double scale = StrictMath.exp((floor - theirs) / tolerance);
            units += in.getAsDouble();
            sum += scale * in.getAsDouble();
            sumOfSquares += scale * scale * in.getAsDouble();
        }

        @Override
        public Verdict verdict() {
            double mean = sum / units;
            double relativeError = Math.sqrt(Math.max(sumOfSquares / units - mean * mean, 0) / (units - 1)) / mean;
            double equivalent = floor - tolerance * StrictMath.log(mean);
            double disutility = StrictMath.exp(-equivalent / tolerance);
            return new Verdict(
                    new Estimate(-disutility, disutility * relativeError),
                    new Estimate(equivalent, tolerance * relativeError),
                    0,
                    sum * sum / sumOfSquares * (paired ? 2 : 1),
                    0,
                    equivalent,
                    1);
        }
    }
}
