package org.ballast.engine.measure;

import java.util.function.Function;
import org.ballast.engine.numeric.Lanes;

/** The mean of a score that each scenario has. */
final class Average extends Criterion {
    private final double sign;
    private final Function<Sample, double[]> score;

    private Average(Shape shape, double sign, Function<Sample, double[]> score) {
        super(shape);
        this.sign = sign;
        this.score = score;
    }

    static Average most(Function<Sample, double[]> score) {
        return new Average(Shape.SMOOTH, 1, score);
    }

    static Average least(Shape shape, Function<Sample, double[]> score) {
        return new Average(shape, -1, score);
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
        Lanes.affine(sample.scores(), slope, score.apply(sample), 0);
        return sample.scores();
    }
}
