package org.ballast.engine.measure;

import java.util.function.Function;
import org.ballast.engine.numeric.VectorOps;
import org.jspecify.annotations.Nullable;

/** The mean of a score that each scenario has. */
final class MeanCriterion extends Criterion {
    private final Function<Sample, double[]> score;
    private final boolean counts;
    private final @Nullable Derivative derivative;

    /** The score's {@link Response}, times a slope. */
    @FunctionalInterface
    interface Derivative {
        Response of(Sample sample, double slope);
    }

    private MeanCriterion(
            Shape shape,
            double direction,
            boolean counts,
            Function<Sample, double[]> score,
            @Nullable Derivative derivative) {
        super(shape, direction);
        this.score = score;
        this.counts = counts;
        this.derivative = derivative;
    }

    static MeanCriterion most(Function<Sample, double[]> score) {
        return new MeanCriterion(Shape.SMOOTH, 1, false, score, linear(score));
    }

    static MeanCriterion least(Function<Sample, double[]> score) {
        return least(Shape.SMOOTH, score, linear(score));
    }

    private static Derivative linear(Function<Sample, double[]> outcome) {
        return (sample, slope) -> Response.linear(sample, outcome.apply(sample), slope, null);
    }

    static MeanCriterion least(Shape shape, Function<Sample, double[]> score, @Nullable Derivative derivative) {
        return new MeanCriterion(shape, -1, false, score, derivative);
    }

    /** The least share of scenarios whose score is 1 and not 0. */
    static MeanCriterion probability(Function<Sample, double[]> score, @Nullable Derivative derivative) {
        return new MeanCriterion(Shape.STEPPED, -1, true, score, derivative);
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

    @Override
    @Nullable
    Response response(Sample sample, double anchor, double slope) {
        return derivative == null ? null : derivative.of(sample, slope);
    }
}
