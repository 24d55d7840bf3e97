package org.ballast.engine.measure;

import java.util.Arrays;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleFunction;

/** A figure that no scenario affects. It is worked out once, and travels like any other. */
final class ExactCriterion extends Criterion {
    private final ToDoubleFunction<BlockOutcomes> figure;

    ExactCriterion(Shape shape, ToDoubleFunction<BlockOutcomes> figure) {
        super(shape, 1);
        this.figure = figure;
    }

    @Override
    Tally tally(boolean paired) {
        return new Tally() {
            private boolean known;
            private double value;

            @Override
            public void add(Sample sample) {
                value = known ? value : figure.applyAsDouble(sample.source());
                known = true;
            }

            @Override
            public void write(DoubleConsumer out) {
                out.accept(value);
            }

            @Override
            public void absorb(DoubleSupplier in) {
                double theirs = in.getAsDouble();
                value = known ? value : theirs;
                known = true;
            }

            @Override
            public Verdict verdict() {
                return Verdict.of(new Estimate(value, Double.isFinite(value) ? 0 : Double.NaN), 1, 0, 0, 1);
            }
        };
    }

    @Override
    double[] influence(Sample sample, double anchor, double slope) {
        Arrays.fill(sample.scores(), 0);
        return sample.scores();
    }
}
