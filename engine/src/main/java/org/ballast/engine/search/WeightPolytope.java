package org.ballast.engine.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NoFeasibleSolutionException;
import org.apache.commons.math3.optim.linear.NonNegativeConstraint;
import org.apache.commons.math3.optim.linear.PivotSelectionRule;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.ballast.engine.Require;
import org.ballast.engine.numeric.VectorOps;

/** Weights that sum to one and keep some constraints. */
final class WeightPolytope {
    static final double TOLERANCE = 1e-9;

    /** A constraint, with 1 for each weight that it counts and 0 for the rest. */
    record Band(double[] members, double min, double max) {
        double total(double[] x) {
            return VectorOps.dot(members, x);
        }

        boolean holds(double[] x) {
            double total = total(x);
            return total >= min - TOLERANCE && total <= max + TOLERANCE;
        }
    }

    final double[] lower;
    final double[] upper;
    /** The constraints on more than one weight. */
    final List<Band> groups = new ArrayList<>();

    WeightPolytope(List<String> names, List<Constraint> constraints) {
        lower = new double[names.size()];
        upper = new double[names.size()];
        Arrays.fill(upper, 1);
        refuseIfEmpty(names, constraints);
        for (Constraint constraint : constraints) {
            if (constraint.assets().size() > 1) {
                groups.add(band(names, constraint));
            } else {
                int i = names.indexOf(constraint.assets().get(0));
                lower[i] = Math.max(lower[i], constraint.min());
                upper[i] = Math.min(upper[i], constraint.max());
            }
        }
    }

    private static Band band(List<String> names, Constraint constraint) {
        Require.that(
                names.containsAll(constraint.assets()),
                "the constraint " + constraint + " names an asset that the economy lacks");
        return new Band(
                names.stream()
                        .mapToDouble(name -> constraint.assets().contains(name) ? 1 : 0)
                        .toArray(),
                constraint.min(),
                constraint.max());
    }

    /** Names a set of constraints that clash, from which none can be dropped. */
    private static void refuseIfEmpty(List<String> names, List<Constraint> constraints) {
        if (constraints.isEmpty() || isFeasible(names, constraints)) {
            return;
        }
        List<Constraint> clash = new ArrayList<>(constraints);
        for (int i = clash.size() - 1; i >= 0; i--) {
            Constraint dropped = clash.remove(i);
            if (isFeasible(names, clash)) {
                clash.add(i, dropped);
            }
        }
        throw new IllegalArgumentException("no mix that sums to 100% has "
                + clash.stream().map(Constraint::toString).collect(Collectors.joining(" and ")) + "; loosen "
                + (clash.size() > 1 ? "one of these constraints" : "this constraint"));
    }

    private static boolean isFeasible(List<String> names, List<Constraint> constraints) {
        try {
            solve(
                    constraints.stream()
                            .map(constraint -> band(names, constraint))
                            .toList(),
                    new double[names.size()],
                    true);
            return true;
        } catch (NoFeasibleSolutionException e) {
            return false;
        }
    }

    /** The weights that make a weighted sum as high, or as low, as it can be. */
    double[] extreme(double[] coefficients, boolean highest) {
        List<Band> bands = new ArrayList<>(groups);
        for (int i = 0; i < size(); i++) {
            double[] unit = new double[size()];
            unit[i] = 1;
            bands.add(new Band(unit, lower[i], upper[i]));
        }
        return solve(bands, coefficients, highest);
    }

    private static double[] solve(List<Band> bands, double[] coefficients, boolean highest) {
        List<LinearConstraint> rows = new ArrayList<>(List.of(
                new LinearConstraint(Arrays.stream(coefficients).map(any -> 1).toArray(), Relationship.EQ, 1)));
        for (Band band : bands) {
            rows.add(new LinearConstraint(band.members(), Relationship.GEQ, band.min()));
            rows.add(new LinearConstraint(band.members(), Relationship.LEQ, band.max()));
        }
        return new SimplexSolver(1e-11)
                .optimize(
                        new LinearObjectiveFunction(coefficients, 0),
                        new LinearConstraintSet(rows),
                        new NonNegativeConstraint(true),
                        highest ? GoalType.MAXIMIZE : GoalType.MINIMIZE,
                        PivotSelectionRule.BLAND)
                .getPoint();
    }

    int size() {
        return lower.length;
    }

    boolean contains(double[] x) {
        for (int i = 0; i < x.length; i++) {
            if (x[i] < lower[i] - TOLERANCE || x[i] > upper[i] + TOLERANCE) {
                return false;
            }
        }
        return groups.stream().allMatch(group -> group.holds(x));
    }

    /** The nearest weights that it contains, by Dykstra's alternating projections. */
    double[] project(double[] wanted) {
        double[] free = wanted.clone();
        double[] x = withinBounds(free);
        double[] pushes = new double[groups.size()];
        double change = 1;
        for (int sweep = 0; sweep < 20_000 && change > 1e-14; sweep++) {
            change = 0;
            for (int g = 0; g < pushes.length; g++) {
                Band group = groups.get(g);
                double members = group.total(group.members());
                double unpushed = group.total(x) - pushes[g] * members;
                double push = (Math.min(Math.max(unpushed, group.min()), group.max()) - unpushed) / members;
                VectorOps.add(free, push - pushes[g], group.members());
                change = Math.max(change, Math.abs(push - pushes[g]));
                pushes[g] = push;
                x = withinBounds(free);
            }
        }
        return x;
    }

    /** Shifts all the weights alike to sum to one, pinning those that pass a bound, until none does. */
    private double[] withinBounds(double[] wanted) {
        double[] x = wanted.clone();
        boolean[] pinned = new boolean[x.length];
        for (int loose = x.length; loose > 0; ) {
            double gap = 1;
            for (double weight : x) {
                gap -= weight;
            }
            double outside = 0;
            for (int i = 0; i < x.length; i++) {
                x[i] += pinned[i] ? 0 : gap / loose;
                outside += Math.max(x[i] - upper[i], 0) - Math.max(lower[i] - x[i], 0);
            }
            int before = loose;
            for (int i = 0; i < x.length; i++) {
                if ((outside >= 0 && x[i] > upper[i]) || (outside <= 0 && x[i] < lower[i])) {
                    x[i] = x[i] > upper[i] ? upper[i] : lower[i];
                    pinned[i] = true;
                    loose--;
                }
            }
            if (loose == before) {
                break;
            }
        }
        return x;
    }

    /** The normals of the constraints that hold as equalities at these weights, their sum among them. */
    List<double[]> binding(double[] x) {
        List<double[]> normals = new ArrayList<>(
                List.of(DoubleStream.generate(() -> 1).limit(x.length).toArray()));
        for (int i = 0; i < x.length; i++) {
            if (x[i] < lower[i] + TOLERANCE || x[i] > upper[i] - TOLERANCE) {
                double[] unit = new double[x.length];
                unit[i] = 1;
                normals.add(unit);
            }
        }
        for (Band group : groups) {
            if (group.total(x) < group.min() + TOLERANCE || group.total(x) > group.max() - TOLERANCE) {
                normals.add(group.members());
            }
        }
        return normals;
    }
}
