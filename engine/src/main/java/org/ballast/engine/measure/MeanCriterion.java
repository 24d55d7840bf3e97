package org.ballast.engine.measure;

import java.util.function.Function;
import org.ballast.engine.numeric.VectorOps;

/** The mean of a score that each scenario has. */
final class MeanCriterion extends Criterion {
    private final Function<Sample, double[]> score;
    private final boolean counts;

    private MeanCriterion(Shape shape, double direction, boolean counts, Function<Sample, double[]> score) {
        super(shape, direction);
        this.score = score;
        this.counts = counts;
    }

    static MeanCriterion most(Function<Sample, double[]> score) {
        return new MeanCriterion(Shape.SMOOTH, 1, false, score);
    }

    static MeanCriterion least(Shape shape, Function<Sample, double[]> score) {
        return new MeanCriterion(shape, -1, false, score);
    }

    /** The least share of scenarios whose score is 1 and not 0. */
    static MeanCriterion probability(Function<Sample, double[]> score) {
        return new MeanCriterion(Shape.STEPPED, -1, true, score);
    }

    @Override
    public boolean isMean() {
        return true;
    }

    @Override
    boolean isProbability() {
        return counts;
    }

    @Override
    Tally tally(boolean paired) {
        return new MomentTally(paired, score, moments -> Verdict.of(moments.mean(), direction, 0, 0, direction));
    }

    @Override
    double[] influence(Sample sample, double anchor, double slope) {
        VectorOps.affine(sample.scores(), slope, score.apply(sample), 0);
        return sample.scores();
    }
}
