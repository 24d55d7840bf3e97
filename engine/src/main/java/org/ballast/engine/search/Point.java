package org.ballast.engine.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ballast.engine.numeric.VectorOps;
import org.jspecify.annotations.Nullable;

/**
 * A place in a {@link Region}: the weights of each of a rule's mixes, then for each free dial its position and one less
 * that. Coordinates are rounded to twelve places, so that a point reached by two routes is evaluated once.
 */
public final class Point {
    private final double[] coordinates;

    private Point(double[] coordinates) {
        this.coordinates = coordinates;
    }

    public static Point of(double... coordinates) {
        double[] rounded = new double[coordinates.length];
        Arrays.setAll(rounded, i -> Math.max(0, Math.rint(coordinates[i] * 1e12) / 1e12));
        return new Point(rounded);
    }

    public double[] coordinates() {
        return coordinates.clone();
    }

    double get(int i) {
        return coordinates[i];
    }

    /** The coordinates after a step along a direction. */
    public double[] plus(double step, double[] direction) {
        double[] moved = coordinates.clone();
        VectorOps.add(moved, step, direction);
        return moved;
    }

    /** The largest difference in any coordinate. */
    public double distance(Point other) {
        double most = 0;
        for (int i = 0; i < coordinates.length; i++) {
            most = Math.max(most, Math.abs(coordinates[i] - other.coordinates[i]));
        }
        return most;
    }

    /** The first of the points, then each later one that is at least the given distance from those taken. */
    public static List<Point> spaced(List<Point> points, double distance, int most) {
        List<Point> taken = new ArrayList<>();
        for (Point point : points) {
            if (taken.size() < most && taken.stream().allMatch(other -> other.distance(point) > distance - 1e-9)) {
                taken.add(point);
            }
        }
        return taken;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Point point && Arrays.equals(coordinates, point.coordinates);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(coordinates);
    }

    @Override
    public String toString() {
        return Arrays.toString(coordinates);
    }
}
