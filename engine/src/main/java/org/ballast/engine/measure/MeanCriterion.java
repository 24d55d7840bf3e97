package org.ballast.engine.measure;

import java.util.function.Function;
import org.ballast.engine.numeric.VectorOps;

/** The mean of a score that each scenario has. */
final class MeanCriterion extends Criterion {
    private final double sign;
    private final Function<Sample, double[]> score;

    private MeanCriterion(Shape shape, double sign, Function<Sample, double[]> score) {
        super(shape);
        this.sign = sign;
        this.score = score;
    }

    static MeanCriterion most(Function<Sample, double[]> score) {
        return new MeanCriterion(Shape.SMOOTH, 1, score);
    }

    static MeanCriterion least(Shape shape, Function<Sample, double[]> score) {
        return new MeanCriterion(shape, -1, score);
    }

    @Override
    public boolean isMean() {
        return true;
    }

    @Override
    Tally tally(boolean paired) {
        return new MomentTally(paired, score, moments -> Verdict.of(moments.mean(), sign, 0, 0, sign));
    }

    @Override
    double[] influence(Sample sample, double anchor, double slope) {
        VectorOps.affine(sample.scores(), slope, score.apply(sample), 0);
        return sample.scores();
    }
}
