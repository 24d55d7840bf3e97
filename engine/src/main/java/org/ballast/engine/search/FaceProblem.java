package org.ballast.engine.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ballast.engine.measure.Standing;
import org.ballast.engine.numeric.VectorOps;

/**
 * One face of the region, as an unconstrained problem for a classical minimiser. It ends the minimiser's run as soon
 * as the best point reaches a new edge, so that the minimiser only ever works where the problem is smooth.
 */
final class FaceProblem {
    /** Ends a run. It is expected, so it has no stack trace. */
    static final class Stop extends RuntimeException {
        private static final long serialVersionUID = 1;

        Stop() {
            super(null, null, false, false);
        }
    }

    private static final int MAX_BATCHES = 2000;

    private final ObjectiveFunction function;
    private final Region region;
    private final int objective;
    private final Point origin;
    private final double[][] basis;
    private final double scale;
    private final Standing atOrigin;
    private Standing bestStanding;
    private int batches;
    Point best;

    /** The scale is a typical difference of merit across the region. */
    FaceProblem(
            ObjectiveFunction function, Region region, int objective, Point origin, Standing atOrigin, double scale) {
        this.function = function;
        this.region = region;
        this.objective = objective;
        this.origin = origin;
        this.atOrigin = atOrigin;
        this.scale = scale;
        basis = region.face(origin).toArray(double[][]::new);
        best = origin;
        bestStanding = atOrigin;
    }

    int dimension() {
        return basis.length;
    }

    double cost(double[] y) {
        return costs(List.of(y))[0];
    }

    /** Forward differences, in one batch. A merit that moves in steps needs long ones to show any trend. */
    double[] gradient(double[] y) {
        double step = function.isSmooth(objective) ? 1e-6 : 0.01;
        List<double[]> probes = new ArrayList<>(List.of(y));
        for (int i = 0; i < y.length; i++) {
            probes.add(y.clone());
            probes.get(i + 1)[i] += step;
        }
        double[] costs = costs(probes);
        return IntStream.range(0, y.length)
                .mapToDouble(i -> (costs[i + 1] - costs[0]) / step)
                .toArray();
    }

    double[] costs(List<double[]> places) {
        List<double[]> wanted = places.stream().map(this::coordinates).toList();
        List<Point> points = wanted.stream().map(region::nearest).toList();
        List<List<Standing>> standings = function.evaluate(points);
        double[] costs = new double[points.size()];
        for (int i = 0; i < costs.length; i++) {
            Standing standing = standings.get(i).get(objective);
            if (standing.beats(bestStanding)) {
                best = points.get(i);
                bestStanding = standing;
            }
            double[] outside = points.get(i).plus(-1, wanted.get(i));
            costs[i] = (atOrigin.merit() - standing.merit()) / scale
                    + 100 * (standing.excess() + standing.undefined())
                    + VectorOps.dot(outside, outside);
        }
        if (++batches > MAX_BATCHES
                || region.face(best).size() < basis.length
                || !Arrays.stream(costs).allMatch(Double::isFinite)) {
            throw new Stop();
        }
        return costs;
    }

    private double[] coordinates(double[] y) {
        double[] move = new double[basis[0].length];
        VectorOps.blend(move, y, basis);
        return origin.plus(1, move);
    }
}
