package org.ballast.engine.trust;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.ballast.engine.measure.EvaluationRequest;
import org.ballast.engine.measure.InfluenceSums;
import org.ballast.engine.measure.Moments;
import org.ballast.engine.numeric.VectorOps;
import org.ballast.engine.search.Point;
import org.ballast.engine.search.Survey;
import org.ballast.engine.strategy.Mix;

/** An analysis of one optimum that works from the influence of groups of scenarios on the merit of points around it. */
abstract class InfluenceAnalysis {
    final Survey survey;
    final int objective;
    /** The answers to all its requests so far, in order. */
    final List<InfluenceSums> influences = new ArrayList<>();

    InfluenceAnalysis(Survey survey, int objective) {
        this.survey = survey;
        this.objective = objective;
    }

    /** What it wants to know next; nothing once it knows enough. */
    abstract List<EvaluationRequest.InfluenceRequest> next();

    double merit(Point point) {
        return survey.score(point).standing(objective).merit();
    }

    /** What a move does to the mix, to first order, taken from a step short enough to stay in the region. */
    static double[] changeOfMix(Point from, double[] move, double step, Function<Point, Mix> mixAt) {
        double[] change = mixAt.apply(from).weights();
        double shrink = Math.min(1, step / Math.max(Math.sqrt(VectorOps.dot(move, move)), 1e-100));
        VectorOps.combine(
                change,
                1 / shrink,
                mixAt.apply(Point.of(from.plus(shrink, move))).weights(),
                -1 / shrink,
                change);
        return change;
    }

    /** The root of the mean squared distance of some mixes from their mean, for each asset, times a factor. */
    static double[] spread(List<double[]> mixes, double factor) {
        double[] spread = new double[mixes.get(0).length];
        Arrays.setAll(spread, a -> {
            Moments moments = new Moments(false);
            moments.add(mixes.stream().mapToDouble(mix -> mix[a]).toArray());
            return Math.sqrt(factor * moments.variance().value() * (mixes.size() - 1) / mixes.size());
        });
        return spread;
    }
}
