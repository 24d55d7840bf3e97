package org.ballast.engine.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.ballast.engine.measure.Standing;
import org.ballast.engine.numeric.VectorOps;

/**
 * Follows a merit that has limits or corners, by cutting planes within a trust region (Kelley 1960).
 *
 * <p>One batch takes the slopes of the merit and of each limit at a point. The next tries the best point of a linear
 * program over all the planes found near the centre. Planes from both sides of a corner model it, where one gradient
 * would zigzag. A figure that moves in steps is differenced across half of the region, which smooths it.
 */
final class CuttingPlaneOptimizer extends LocalOptimizer {
    /** Enough to converge in all but rare cases. */
    static final int BATCHES = 160;

    private static final double FIRST_RADIUS = 0.2;
    private static final double SHORT_STEP = 1e-5;

    /** The value and the slopes, at a point, of the loss of merit and then of each limit's overshoot. */
    private record Planes(double[] at, double[] values, double[][] slopes) {}

    private final boolean continuous;
    private final List<Planes> bundle = new ArrayList<>();
    private double radius = FIRST_RADIUS;

    /** The merit that a unit of overshoot costs. */
    private double penalty;

    /** It may break a limit a little, unlike {@link #best}. */
    private Point centre;

    private Point latest;
    private List<Point> probes = List.of();
    private List<Point> trials = List.of();

    CuttingPlaneOptimizer(ObjectiveFunction function, Region region, int objective, Point start, Standing standing) {
        super(region, objective, start, standing);
        continuous = function.isContinuous(objective);
        centre = start;
        latest = start;
    }

    @Override
    List<Point> propose() {
        // Asked again before it has its answers, it repeats the question.
        List<Point> waiting = Stream.concat(probes.stream(), trials.stream())
                .filter(point -> !seen.containsKey(point))
                .toList();
        if (!waiting.isEmpty()) {
            return waiting;
        }
        if (!probes.isEmpty()) {
            addPlanes();
            probes = List.of();
            trials = nextTrials();
            return trials;
        }
        if (!trials.isEmpty()) {
            judgeTrials();
            trials = List.of();
        }
        if (region.dimension() == 0 || radius < (continuous ? 2e-4 : 0.004)) {
            return List.of();
        }
        probes = region.inwardBasis(latest).stream()
                .map(direction -> Point.of(latest.plus(step(direction), direction)))
                .toList();
        return probes;
    }

    private double step(double[] direction) {
        double step = continuous ? SHORT_STEP : Math.max(radius / 2, 0.005);
        for (int i = 0; i < direction.length; i++) {
            step = direction[i] < 0 ? Math.min(step, latest.get(i)) : step;
        }
        return step;
    }

    private double[] values(Point point) {
        Standing standing = standing(point);
        return DoubleStream.concat(
                        DoubleStream.of(-standing.merit()),
                        standing.overshoots().stream().mapToDouble(Double::doubleValue))
                .toArray();
    }

    private void addPlanes() {
        double[] here = values(latest);
        double[][] slopes = new double[here.length][region.size()];
        List<double[]> basis = region.inwardBasis(latest);
        for (int d = 0; d < basis.size(); d++) {
            double[] there = values(probes.get(d));
            for (int f = 0; f < here.length; f++) {
                double slope = (there[f] - here[f]) / step(basis.get(d));
                for (int i = 0; i < region.size(); i++) {
                    slopes[f][i] += basis.get(d)[i] > 0 && Double.isFinite(slope) ? slope : 0;
                }
            }
        }
        // Over twice what any limit is worth at the margin, so that breaking one does not pay.
        for (int f = 1; f < here.length; f++) {
            boolean binds = here[f] + radius * spread(slopes[f]) > 0 && spread(slopes[f]) > 0;
            penalty = binds ? Math.max(penalty, 4 * Math.max(spread(slopes[0]), 1e-12) / spread(slopes[f])) : penalty;
        }
        bundle.add(new Planes(latest.coordinates(), here, slopes));
        bundle.removeIf(planes -> Point.of(planes.at()).distance(centre) > 3 * radius);
    }

    private static double spread(double[] slopes) {
        DoubleSummaryStatistics range = Arrays.stream(slopes).summaryStatistics();
        return range.getMax() - range.getMin();
    }

    /** The model's best point, the point halfway to it, and the way back from it to the best that keeps the limits. */
    private List<Point> nextTrials() {
        Point target = region.nearest(solve());
        return Stream.of(target, between(centre, target, 0.5), between(best, target, 0.9), between(best, target, 0.6))
                .distinct()
                .toList();
    }

    private static Point between(Point from, Point to, double share) {
        return Point.of(from.plus(share, to.plus(-1, from.coordinates())));
    }

    private void judgeTrials() {
        moveToBestOf(trials);
        latest = trials.get(0);
        Point leader = Collections.min(trials, Comparator.comparingDouble(this::penalised));
        if (penalised(leader) < penalised(centre)) {
            boolean atEdge = leader.equals(latest) && leader.distance(centre) > 0.9 * radius;
            radius = atEdge
                    ? Math.min(1.5 * radius, FIRST_RADIUS)
                    : Math.max(0.6 * radius, Math.min(radius, 2 * leader.distance(centre)));
            centre = leader;
        } else {
            radius *= latest.distance(centre) < 0.1 * radius ? 0.3 : 0.6;
        }
    }

    private double penalised(Point point) {
        Standing standing = standing(point);
        return standing.undefined() > 0 ? Double.POSITIVE_INFINITY : penalty * standing.excess() - standing.merit();
    }

    /**
     * The variables are the moves from the centre in radii, then the loss of merit and the penalty. A plane that
     * passes above the centre is lowered to pass as far below it, since the figures need not be convex.
     */
    private double[] solve() {
        int size = region.size();
        double[] origin = centre.coordinates();
        double[] here = values(centre);
        double scale = radius
                        * bundle.stream()
                                .mapToDouble(planes -> spread(planes.slopes()[0]))
                                .max()
                                .orElse(0)
                + 1e-300;
        LinearProgram program = new LinearProgram(size + 2);
        region.constrain(program, origin, radius);
        for (Planes planes : bundle) {
            double[] offset = centre.plus(-1, planes.at());
            for (int f = 0; f < here.length; f++) {
                double error = Math.abs(planes.values()[f] + VectorOps.dot(planes.slopes()[f], offset) - here[f]);
                // It aims a little inside each limit, so that it closes in from the side that keeps it.
                double level = f == 0 ? -error : here[f] - error + 0.01 * radius * spread(planes.slopes()[f]);
                double unit = f == 0 ? 1 / scale : penalty / scale;
                double[] row = new double[size + 2];
                Arrays.setAll(row, product(planes.slopes()[f], radius * unit));
                row[f == 0 ? size : size + 1] = -1;
                if (Double.isFinite(level)) {
                    program.atMost(row, -level * unit);
                }
            }
        }
        program.bound(size, -2.0 * size, 2.0 * size).bound(size + 1, 0, Double.POSITIVE_INFINITY);
        double[] cost = new double[size + 2];
        Arrays.fill(cost, size, size + 2, 1);
        return program.minimise(cost).map(move -> centre.plus(radius, move)).orElse(origin);
    }

    private static IntToDoubleFunction product(double[] values, double factor) {
        return i -> i < values.length ? factor * values[i] : 0;
    }
}
