package org.ballast.engine.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ballast.engine.numeric.QuadraticProgram;
import org.ballast.engine.numeric.VectorOps;
import org.jspecify.annotations.Nullable;

/** An objective to second order about a point, with its limits to first order, ready to be solved within the region. */
public final class QuadraticModel {
    /**
     * The best point of the model.
     *
     * @param multipliers the merit that a unit of each overshoot is worth there
     * @param keepsLimits false if no point within reach does, when this is the one that comes nearest
     */
    public record Step(Point point, double[] multipliers, boolean keepsLimits) {}

    private final Region region;
    private final Point centre;
    private final int[] movable;
    private final List<QuadraticProgram.Row> rows = new ArrayList<>();
    private final double[] bounds;

    /** The length of each limit's gradient, by which its row is divided. */
    private final double[] lengths;

    private final @Nullable QuadraticProgram program;

    /**
     * A model in which only some coordinates move, and none by more than the radius.
     *
     * @param movable those coordinates, in order
     * @param curvature minus the Hessian among them, which need be positive definite only along the region
     */
    public QuadraticModel(Region region, LinearModel linear, int[] movable, double[][] curvature, double radius) {
        this.region = region;
        centre = linear.point();
        this.movable = movable;
        DoubleStream.Builder sides = DoubleStream.builder();
        int[] parts = Arrays.stream(movable).map(region::part).toArray();
        int[] distinct = Arrays.stream(parts).distinct().toArray();
        for (int part : distinct) {
            rows.add(QuadraticProgram.Row.of(Arrays.stream(parts)
                    .mapToDouble(each -> each == part ? 1 : 0)
                    .toArray()));
            sides.add(0);
        }
        for (int k = 0; k < movable.length; k++) {
            WeightPolytope part = region.parts.get(parts[k]);
            int own = movable[k] - region.start(parts[k]);
            double at = centre.get(movable[k]);
            rows.add(new QuadraticProgram.Row(new int[] {k}, new double[] {1}));
            rows.add(new QuadraticProgram.Row(new int[] {k}, new double[] {-1}));
            sides.add(room(part.upper[own] - at, radius)).add(room(at - part.lower[own], radius));
        }
        for (int part : distinct) {
            for (WeightPolytope.Band group : region.parts.get(part).groups) {
                double[] members = new double[region.size()];
                System.arraycopy(group.members(), 0, members, region.start(part), group.members().length);
                double total = VectorOps.dot(members, centre.coordinates());
                rows.add(QuadraticProgram.Row.of(moving(members, 1)));
                rows.add(QuadraticProgram.Row.of(moving(members, -1)));
                sides.add(room(group.max() - total, 1)).add(room(total - group.min(), 1));
            }
        }
        lengths = new double[linear.values().length - 1];
        for (int l = 0; l < lengths.length; l++) {
            double[] normal = linear.gradients()[1 + l];
            double length = Math.sqrt(VectorOps.dot(normal, normal));
            lengths[l] = length > 1e-100 ? length : 1;
            rows.add(QuadraticProgram.Row.of(moving(normal, 1 / lengths[l])));
            sides.add(0);
        }
        bounds = sides.build().toArray();
        program = QuadraticProgram.of(definite(curvature, parts), rows, distinct.length)
                .orElse(null);
    }

    private static double room(double gap, double most) {
        return Math.min(Math.max(gap, 0), most);
    }

    private double[] moving(double[] all, double factor) {
        return Arrays.stream(movable).mapToDouble(i -> factor * all[i]).toArray();
    }

    /** Adds curvature in the sum of each part, which never changes. */
    private static double[][] definite(double[][] curvature, int[] parts) {
        double typical = IntStream.range(0, parts.length)
                .mapToDouble(k -> curvature[k][k])
                .average()
                .orElse(0);
        double[][] whole = new double[parts.length][parts.length];
        for (int i = 0; i < parts.length; i++) {
            for (int j = 0; j < parts.length; j++) {
                whole[i][j] = curvature[i][j] + (parts[i] == parts[j] ? typical : 0);
            }
        }
        return whole;
    }

    /** The change in each overshoot that a move of the given length, straight at its limit, makes. */
    double[] across(double distance) {
        return Arrays.stream(lengths).map(length -> length * distance).toArray();
    }

    /** The best point if the merit had this gradient at the centre, and the limits these overshoots. Empty on a breakdown. */
    public Optional<Step> solve(double[] gradient, double[] overshoots) {
        Optional<Step> step = solve(gradient, overshoots, 0);
        if (step.isPresent() || overshoots.length == 0) {
            return step;
        }
        // The centre is allowed once every overshoot may be as large as the worst. The least allowance is bisected for.
        double low = 0;
        double high = Arrays.stream(overshoots).max().orElseThrow();
        step = solve(gradient, overshoots, high);
        for (int halving = 0; halving < 10; halving++) {
            double middle = (low + high) / 2;
            Optional<Step> nearer = solve(gradient, overshoots, middle);
            low = nearer.isPresent() ? low : middle;
            high = nearer.isPresent() ? middle : high;
            step = nearer.isPresent() ? nearer : step;
        }
        return step;
    }

    private Optional<Step> solve(double[] gradient, double[] overshoots, double allowance) {
        int firstLimit = bounds.length - lengths.length;
        double[] sides = bounds.clone();
        for (int l = 0; l < lengths.length; l++) {
            sides[firstLimit + l] = (allowance - overshoots[l]) / lengths[l];
        }
        return Optional.ofNullable(program)
                .flatMap(ready -> ready.maximise(moving(gradient, 1), sides))
                .map(solution -> {
                    double[] moved = centre.coordinates();
                    for (int k = 0; k < movable.length; k++) {
                        moved[movable[k]] += solution.x()[k];
                    }
                    double[] multipliers = new double[lengths.length];
                    Arrays.setAll(multipliers, l -> solution.multipliers()[firstLimit + l] / lengths[l]);
                    return new Step(region.tidied(moved), multipliers, allowance == 0);
                });
    }
}
