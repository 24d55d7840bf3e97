package org.ballast.engine.measure;

import java.util.Arrays;
import java.util.function.Function;
import org.ballast.engine.numeric.VectorOps;

/** The variance of an outcome, or its standard deviation, with less being better. */
final class VarianceCriterion extends Criterion {
    private final Function<Sample, double[]> outcome;
    private final boolean root;

    private VarianceCriterion(Function<Sample, double[]> outcome, boolean root) {
        super(Shape.SMOOTH, -1);
        this.outcome = outcome;
        this.root = root;
    }

    static VarianceCriterion of(Function<Sample, double[]> outcome) {
        return new VarianceCriterion(outcome, false);
    }

    static VarianceCriterion root(Function<Sample, double[]> outcome) {
        return new VarianceCriterion(outcome, true);
    }

    @Override
    Tally tally(boolean paired) {
        return new MomentTally(paired, outcome, moments -> {
            Estimate value = root ? moments.standardDeviation() : moments.variance();
            double slope = !root ? -1 : value.value() > 0 ? -0.5 / value.value() : 0;
            return Verdict.of(value, -1, 0, moments.mean().value(), slope);
        });
    }

    @Override
    double[] influence(Sample sample, double mean, double slope) {
        double[] x = outcome.apply(sample);
        Arrays.setAll(sample.scores(), s -> slope * (x[s] - mean) * (x[s] - mean));
        return sample.scores();
    }

    @Override
    Response response(Sample sample, double mean, double slope) {
        double[] x = outcome.apply(sample);
        VectorOps.affine(sample.scores(), 2 * slope, x, -2 * slope * mean);
        return new Response(x, sample.scores(), true, null);
    }
}
