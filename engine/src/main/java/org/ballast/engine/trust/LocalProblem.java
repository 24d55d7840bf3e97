package org.ballast.engine.trust;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ballast.engine.numeric.VectorOps;
import org.ballast.engine.search.Curvature;
import org.ballast.engine.search.LinearModel;
import org.ballast.engine.search.Point;
import org.ballast.engine.search.QuadraticModel;
import org.ballast.engine.search.Region;

/**
 * An objective to second order about its optimum, to be solved again as other samples would have it.
 *
 * <p>Each replicate counts half of the groups of scenarios twice and the others not at all, which tilts the merit and
 * moves the limits. The halves are the rows of a Hadamard matrix (balanced repeated replication), so that away from every
 * bound the optima spread exactly as the sandwich estimate says. Near a bound or a limit they stop at it, or leave it.
 *
 * @param influences what counting each group once more would add to the centre
 */
record LocalProblem(
        Region region, LinearModel centre, List<LinearModel> influences, int[] movable, double[][] curvature) {
    /** The number of replicates, and the most groups that they balance. */
    static final int GROUPS = 256;

    /** How far from the optimum a limit may be and still count as binding. */
    static final double REACH = 0.1;

    LocalProblem with(Curvature measured) {
        return new LocalProblem(region, centre, influences, movable, measured.ofLagrangian(REACH));
    }

    /** None if the model breaks down. */
    List<Point> optima() {
        List<Point> optima = optima(GROUPS, 1);
        return optima.size() == GROUPS ? optima : List.of();
    }

    /** The first so many, with the sampling error times a factor. */
    List<Point> optima(int replicates, double factor) {
        QuadraticModel model = new QuadraticModel(region, centre, movable, curvature, 1);
        double[] multipliers = model.solve(centre.gradients()[0], centre.overshoots())
                .filter(QuadraticModel.Step::keepsLimits)
                .map(QuadraticModel.Step::multipliers)
                .orElse(new double[centre.overshoots().length]);
        // An error in a limit's gradient tilts the problem as one in the merit's does, by what the limit is worth.
        List<double[]> tilts = influences.stream()
                .map(influence -> influence.lagrangian(multipliers))
                .toList();
        double size = factor * Math.sqrt(influences.size() / (influences.size() - 1.0));
        List<Point> optima = new ArrayList<>();
        for (int replicate = 0; replicate < replicates; replicate++) {
            double[] values = centre.values().clone();
            double[] gradient = centre.gradients()[0].clone();
            for (int g = 0; g < influences.size(); g++) {
                double sign = Integer.bitCount(replicate & g) % 2 == 0 ? size : -size;
                VectorOps.add(values, sign, influences.get(g).values());
                VectorOps.add(gradient, sign, tilts.get(g));
            }
            model.solve(gradient, Arrays.copyOfRange(values, 1, values.length))
                    .ifPresent(step -> optima.add(step.point()));
        }
        return optima;
    }
}
