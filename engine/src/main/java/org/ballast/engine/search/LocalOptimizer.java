package org.ballast.engine.search;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ballast.engine.measure.Standing;

/** A local search that says what it wants evaluated, so that many optimizers can share each batch. */
abstract class LocalOptimizer {
    final Region region;
    final int objective;
    /** Every point that this optimizer has been told of. */
    final Map<Point, Standing> seen = new LinkedHashMap<>();

    Point best;

    LocalOptimizer(Region region, int objective, Point start, Standing standing) {
        this.region = region;
        this.objective = objective;
        best = start;
        seen.put(start, standing);
    }

    /** The points that it needs next, or none if it has finished. */
    abstract List<Point> propose();

    Standing standing(Point point) {
        return requireNonNull(seen.get(point));
    }

    /** Moves to the best of some points already seen, and says whether that is an improvement. */
    boolean moveToBestOf(List<Point> points) {
        Point before = best;
        for (Point point : points) {
            best = standing(point).beats(standing(best)) ? point : best;
        }
        return !best.equals(before);
    }

    /** Runs optimizers side by side, for at most the given number of batches, and returns those that had not finished. */
    static List<LocalOptimizer> run(
            ObjectiveFunction function, List<? extends LocalOptimizer> optimizers, int batches) {
        List<LocalOptimizer> active = new ArrayList<>(optimizers);
        for (int round = 0; ; round++) {
            Map<LocalOptimizer, List<Point>> wanted = new LinkedHashMap<>();
            active.forEach(optimizer -> wanted.put(optimizer, optimizer.propose()));
            wanted.values().removeIf(List::isEmpty);
            active = new ArrayList<>(wanted.keySet());
            if (active.isEmpty() || round == batches) {
                return active;
            }
            Iterator<List<Standing>> answers = function.evaluate(
                            wanted.values().stream().flatMap(List::stream).toList())
                    .iterator();
            wanted.forEach((optimizer, points) -> points.forEach(
                    point -> optimizer.seen.put(point, answers.next().get(optimizer.objective))));
        }
    }
}
