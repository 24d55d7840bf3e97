package org.ballast.engine.measure;

import java.util.Arrays;

/** The variance of the payout, with less being better. */
final class VarianceCriterion extends Criterion {
    VarianceCriterion() {
        super(Shape.SMOOTH);
    }

    @Override
    Tally tally(boolean paired) {
        return new MomentTally(
                paired,
                Sample::payout,
                moments -> Verdict.of(moments.variance(), -1, 0, moments.mean().value(), -1));
    }

    @Override
    double[] influence(Sample sample, double mean, double slope) {
        return sample.score((out, x) -> Arrays.setAll(out, s -> slope * (x[s] - mean) * (x[s] - mean)));
    }
}
