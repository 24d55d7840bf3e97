package org.ballast.engine.search;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ballast.engine.measure.Standing;

/**
 * Meets a limit on a true count, after a climb has met it as smoothed. It moves the smoothed limit in and out, tries the
 * model's best point for each position, and closes in on the one that does best.
 */
final class LimitSearch extends LocalOptimizer {
    static final int BATCHES = 3;

    private final LinearModel centre;
    private final QuadraticModel model;
    private final List<Boolean> stepped;

    /** How far inwards the limits are moved, in weight, and the point that each position gives. */
    private final NavigableMap<Double, Point> tried = new TreeMap<>();

    /** The list says which of the model's overshoots were smoothed. */
    LimitSearch(
            Region region,
            int objective,
            LinearModel centre,
            Standing standing,
            QuadraticModel model,
            List<Boolean> stepped) {
        super(region, objective, centre.point(), standing);
        this.centre = centre;
        this.model = model;
        this.stepped = stepped;
    }

    @Override
    List<Point> propose() {
        DoubleStream positions = DoubleStream.of(-0.2, -0.05, -0.015, -0.005, 0, 0.005, 0.015, 0.05, 0.2);
        if (!tried.isEmpty()) {
            double leader = Collections.min(
                            tried.entrySet(),
                            Comparator.comparing(entry -> standing(entry.getValue()), Standing.BEST_FIRST))
                    .getKey();
            double outer = Objects.requireNonNullElse(tried.lowerKey(leader), leader);
            positions = IntStream.rangeClosed(1, 5).mapToDouble(i -> leader + (outer - leader) * i / 6);
        }
        positions.forEach(position -> tried.put(position, solve(position)));
        return tried.values().stream()
                .filter(point -> !seen.containsKey(point))
                .distinct()
                .toList();
    }

    private Point solve(double position) {
        double[] moves = model.across(position);
        double[] overshoots = centre.overshoots();
        Arrays.setAll(overshoots, l -> overshoots[l] + (stepped.get(l) ? moves[l] : 0));
        return model.solve(centre.gradients()[0], overshoots)
                .map(QuadraticModel.Step::point)
                .orElse(centre.point());
    }
}
