package org.ballast.engine.search;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.ballast.engine.measure.Standing;
import org.ballast.engine.numeric.VectorOps;
import org.jspecify.annotations.Nullable;

/**
 * Follows a smooth merit. One batch fits a quadratic at the best point; the next tries the peak of that quadratic in
 * the region, with several degrees of damping. A peak on an edge or a corner lands exactly there.
 */
final class NewtonOptimizer extends LocalOptimizer {
    private static final double STEP = 0.002;
    private static final double CONVERGED = 5e-4;
    /** Extra curvature, as a share of the greatest, that shortens the step where the quadratic is a poor guide. */
    private static final double[] DAMPING = {1e-6, 1e-3, 1e-2, 1e-1, 1};

    private @Nullable DifferenceStencil stencil;
    private List<Point> trials = List.of();

    NewtonOptimizer(Region region, int objective, Point start, Standing standing) {
        super(region, objective, start, standing);
    }

    @Override
    List<Point> propose() {
        if (stencil != null) {
            trials = peaks(stencil);
            stencil = null;
            return trials;
        }
        Point before = best;
        if (region.dimension() == 0
                || (!trials.isEmpty() && (!moveToBestOf(trials) || best.distance(before) < CONVERGED))) {
            return List.of();
        }
        stencil = new DifferenceStencil(best, region.inwardBasis(best), STEP);
        return stencil.points();
    }

    private List<Point> peaks(DifferenceStencil fitted) {
        double[] merits = fitted.points().stream()
                .mapToDouble(point -> standing(point).merit())
                .toArray();
        double scale = fitted.hessian(merits).getFrobeniusNorm()
                + fitted.gradient(merits).getNorm();
        if (!(scale > 0 && Double.isFinite(scale))) {
            return List.of();
        }
        // Each direction raises a coordinate of its own by 1, so this takes a move to its steps along them.
        RealMatrix along = MatrixUtils.createRealMatrix(region.inwardBasis(best).stream()
                .map(direction ->
                        Arrays.stream(direction).map(VectorOps::positive).toArray())
                .toArray(double[][]::new));
        RealVector slope = along.preMultiply(fitted.gradient(merits).mapDivide(scale));
        EigenDecomposition eigen = new EigenDecomposition(fitted.hessian(merits).scalarMultiply(1 / scale));
        // Where the merit curves upwards, the same curvature downwards gives a step of a sensible length uphill.
        double[] sizes =
                Arrays.stream(eigen.getRealEigenvalues()).map(Math::abs).toArray();
        RealMatrix curvature = along.transpose()
                .multiply(eigen.getV())
                .multiply(MatrixUtils.createRealDiagonalMatrix(sizes))
                .multiply(eigen.getVT())
                .multiply(along);
        return Arrays.stream(DAMPING)
                .mapToObj(damping -> peak(slope.toArray(), curvature.getData(), damping))
                .distinct()
                .toList();
    }

    /** Maximises the quadratic over the region by projected gradients with momentum. */
    private Point peak(double[] slope, double[][] curvature, double damping) {
        double[] centre = best.coordinates();
        double[] x = centre.clone();
        double[] ahead = centre.clone();
        double[] offset = new double[x.length];
        double[] uphill = new double[x.length];
        int run = 0;
        for (int iteration = 0; iteration < 5000; iteration++) {
            VectorOps.combine(offset, 1, ahead, -1, centre);
            for (int i = 0; i < x.length; i++) {
                uphill[i] = ahead[i]
                        + (slope[i] - VectorOps.dot(curvature[i], offset) - damping * offset[i]) / (1 + damping);
            }
            double[] next = region.project(uphill);
            VectorOps.combine(offset, 1, next, -1, x);
            VectorOps.combine(uphill, 1, next, -1, ahead);
            x = next;
            if (VectorOps.dot(uphill, uphill) < 1e-20) {
                break;
            }
            // Momentum starts again whenever it carries against the gradient.
            run = VectorOps.dot(offset, uphill) < 0 ? 0 : run + 1;
            VectorOps.combine(ahead, 1, x, run / (run + 3.0), offset);
        }
        return Point.of(x);
    }
}
