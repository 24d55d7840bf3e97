package org.ballast.engine.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/** The quasi-Newton method of Broyden, Fletcher, Goldfarb and Shanno, which Commons Math lacks. */
final class Bfgs {
    /** The lengths of step tried, all in one batch. */
    private static final double[] LENGTHS = {1, 3, 0.3, 0.1, 0.02, 0.002};

    private Bfgs() {}

    static void minimise(FaceProblem problem, double tolerance) {
        RealMatrix identity = MatrixUtils.createRealIdentityMatrix(problem.dimension());
        RealMatrix inverse = identity;
        RealVector y = new ArrayRealVector(problem.dimension());
        double cost = problem.cost(y.toArray());
        RealVector gradient = new ArrayRealVector(problem.gradient(y.toArray()));
        while (true) {
            RealVector from = y;
            RealVector direction = inverse.operate(gradient).mapMultiply(-1);
            List<double[]> trials = Arrays.stream(LENGTHS)
                    .mapToObj(length -> from.combine(1, length, direction).toArray())
                    .toList();
            double[] costs = problem.costs(trials);
            int best = IntStream.range(0, costs.length)
                    .boxed()
                    .min(Comparator.comparingDouble(i -> costs[i]))
                    .orElseThrow();
            y = new ArrayRealVector(trials.get(best));
            RealVector step = y.subtract(from);
            if (costs[best] >= cost || step.getLInfNorm() < tolerance) {
                return;
            }
            cost = costs[best];
            RealVector next = new ArrayRealVector(problem.gradient(y.toArray()));
            RealVector change = next.subtract(gradient);
            gradient = next;
            double curvature = change.dotProduct(step);
            // Without upward curvature the update would spoil the matrix, which is the trouble that the thesis met.
            if (curvature > 1e-10 * change.getNorm() * step.getNorm()) {
                RealMatrix left = identity.subtract(step.outerProduct(change).scalarMultiply(1 / curvature));
                inverse = left.multiply(inverse)
                        .multiply(left.transpose())
                        .add(step.outerProduct(step).scalarMultiply(1 / curvature));
            }
        }
    }
}
