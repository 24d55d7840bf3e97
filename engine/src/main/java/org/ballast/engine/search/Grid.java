package org.ballast.engine.search;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.ballast.engine.Require;
import org.ballast.engine.Words;

/**
 * Every point of the region whose coordinates are whole steps (Ong 1995, section 4.3.4).
 *
 * @param steps how many make 100%
 */
public record Grid(int steps) implements Search {
    public static final long MAX_POINTS = 5_000_000;
    private static final int BATCH = 4096;

    public Grid {
        Require.between("the number of steps", steps, 1, 1000);
    }

    /** Refuses a step that does not divide 100%, or that gives too many points in the region or none. */
    public static Grid of(double step, Region region) {
        Require.between("step", step, 0.001, 1);
        Require.that(
                Math.abs(1 / step - Math.rint(1 / step)) < 1e-6,
                "step must divide 100% exactly, as 10%, 5% and 2.5% do");
        Grid grid = new Grid((int) Math.rint(1 / step));
        double count = grid.count(region);
        Require.that(
                count <= MAX_POINTS,
                "a step of " + Words.percent(step) + " makes a grid of " + Words.number(count)
                        + " mixes, and the limit is " + Words.number(MAX_POINTS)
                        + "; use a larger step, or method: auto");
        Require.that(
                count > 0 && !grid.walk(region, point -> false),
                "no mix on a grid of " + Words.percent(step)
                        + " keeps the constraints; use a smaller step, or method: auto");
        return grid;
    }

    @Override
    public List<String> explore(ObjectiveFunction function, Region region, List<Point> hints) {
        inBatches(region, BATCH, function::evaluate);
        return List.of();
    }

    /** Hands over the points in order, so many at a time. */
    void inBatches(Region region, int size, Consumer<List<Point>> taker) {
        List<Point> batch = new ArrayList<>();
        walk(region, point -> {
            if (batch.size() == size) {
                taker.accept(List.copyOf(batch));
                batch.clear();
            }
            return batch.add(point);
        });
        taker.accept(batch);
    }

    @Override
    public long size(Region region, int objectives) {
        if (region.parts.get(0).groups.isEmpty()) {
            return (long) count(region);
        }
        long[] count = {0};
        walk(region, point -> ++count[0] > 0);
        return count[0];
    }

    @Override
    public boolean isContinuous() {
        return false;
    }

    /** The number of points within the bounds on single assets. Constraints on groups may rule some out. */
    double count(Region region) {
        double count = 1;
        for (WeightPolytope part : region.parts) {
            double[] ways = new double[steps + 1];
            ways[0] = 1;
            for (int i = 0; i < part.size(); i++) {
                double[] next = new double[steps + 1];
                for (int taken = fewest(part, i); taken <= most(part, i); taken++) {
                    for (int used = 0; used + taken <= steps; used++) {
                        next[used + taken] += ways[used];
                    }
                }
                ways = next;
            }
            count *= ways[steps];
        }
        return count;
    }

    /** Visits the points in order while the visitor returns true, and says whether it reached the end. */
    boolean walk(Region region, Predicate<Point> visitor) {
        return walk(region, 0, 0, steps, new double[region.size()], visitor);
    }

    private boolean walk(Region region, int p, int i, int left, double[] coordinates, Predicate<Point> visitor) {
        if (p == region.parts.size()) {
            Point point = Point.of(coordinates);
            return !region.contains(point) || visitor.test(point);
        }
        WeightPolytope part = region.parts.get(p);
        if (i == part.size()) {
            return walk(region, p + 1, 0, steps, coordinates, visitor);
        }
        int laterFewest = 0;
        int laterMost = 0;
        for (int later = i + 1; later < part.size(); later++) {
            laterFewest += fewest(part, later);
            laterMost += most(part, later);
        }
        for (int taken = Math.min(most(part, i), left - laterFewest);
                taken >= Math.max(fewest(part, i), left - laterMost);
                taken--) {
            coordinates[region.start(p) + i] = (double) taken / steps;
            if (!walk(region, p, i + 1, left - taken, coordinates, visitor)) {
                return false;
            }
        }
        return true;
    }

    private int fewest(WeightPolytope part, int i) {
        return (int) Math.ceil(part.lower[i] * steps - 1e-7);
    }

    private int most(WeightPolytope part, int i) {
        return (int) Math.floor(part.upper[i] * steps + 1e-7);
    }
}
