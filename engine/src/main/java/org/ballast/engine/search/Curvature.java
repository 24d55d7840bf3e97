package org.ballast.engine.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.ballast.engine.numeric.VectorOps;

/** Minus the Hessian of each function of a {@link LinearModel}, among some coordinates. */
public final class Curvature {
    /** Long enough to pass over many of the corners that each scenario's outcome has. */
    private static final double STEP = 0.02;

    private final Region region;
    private final LinearModel centre;
    private final int[] movable;

    /** The places among those of the coordinates that are not pivots. A pivot's row and column are zero. */
    private final int[] free;

    private final List<RealMatrix> matrices;

    /**
     * From a matrix for each function, along the directions in which a coordinate takes from its pivot.
     *
     * @param movable coordinates in order, with their pivots among them
     */
    public Curvature(Region region, LinearModel centre, int[] movable, List<RealMatrix> matrices) {
        this.region = region;
        this.centre = centre;
        this.movable = movable;
        this.matrices = matrices;
        free = IntStream.range(0, movable.length)
                .filter(k -> region.pivot(centre.point(), movable[k]) != movable[k])
                .toArray();
    }

    /** From the gradients at the centre and at the points of {@link #stencil}. */
    public static Curvature ofGradients(Region region, LinearModel centre, int[] movable, List<LinearModel> stepped) {
        Point point = centre.point();
        int[] free =
                Arrays.stream(movable).filter(i -> region.pivot(point, i) != i).toArray();
        int[] pivots = Arrays.stream(free).map(i -> region.pivot(point, i)).toArray();
        List<RealMatrix> matrices = new ArrayList<>();
        for (int f = 0; f < centre.values().length; f++) {
            RealMatrix matrix = MatrixUtils.createRealMatrix(free.length, free.length);
            for (int i = 0; i < free.length; i++) {
                double step = stepped.get(i).point().get(free[i]) - point.get(free[i]);
                double[] fall = centre.gradients()[f].clone();
                VectorOps.add(fall, -1, stepped.get(i).gradients()[f]);
                for (int j = 0; j < free.length; j++) {
                    double half = (fall[free[j]] - fall[pivots[j]]) / step / 2;
                    matrix.addToEntry(i, j, half);
                    matrix.addToEntry(j, i, half);
                }
            }
            matrices.add(matrix);
        }
        return new Curvature(region, centre, movable, matrices);
    }

    /** For want of a measurement: the same in every coordinate, and enough to keep a step to about a tenth. */
    public static double[][] guess(LinearModel centre) {
        double[] gradient = centre.gradients()[0];
        return uniform(
                gradient.length,
                10 * Arrays.stream(gradient).map(Math::abs).max().orElseThrow() + 1e-100);
    }

    static double[][] uniform(int size, double value) {
        double[][] matrix = new double[size][size];
        for (int i = 0; i < size; i++) {
            matrix[i][i] = value;
        }
        return matrix;
    }

    /** The points at which gradients are needed: a short step for each coordinate that is not a pivot. */
    public static List<Point> stencil(Region region, Point centre, int[] movable) {
        return Arrays.stream(movable)
                .filter(i -> region.pivot(centre, i) != i)
                .mapToObj(i -> region.inward(centre, i, Math.min(STEP, centre.get(region.pivot(centre, i)) / 2)))
                .toList();
    }

    /** That of the Lagrangian, with the multipliers that its own best point within a radius has. */
    public double[][] ofLagrangian(double radius) {
        double[] multipliers = new double[matrices.size() - 1];
        double[][] curvature = definite(multipliers);
        for (int pass = 0; pass < 3 && multipliers.length > 0; pass++) {
            multipliers = new QuadraticModel(region, centre, movable, curvature, radius)
                    .solve(centre.gradients()[0], centre.overshoots())
                    .filter(QuadraticModel.Step::keepsLimits)
                    .map(QuadraticModel.Step::multipliers)
                    .orElse(multipliers);
            curvature = definite(multipliers);
        }
        return curvature;
    }

    /** Where the merit curves upwards, the same curvature downwards gives a step of a sensible length uphill. */
    private double[][] definite(double[] multipliers) {
        RealMatrix sum = matrices.get(0);
        for (int l = 0; l < multipliers.length; l++) {
            sum = sum.subtract(matrices.get(1 + l).scalarMultiply(multipliers[l]));
        }
        double size = sum.getFrobeniusNorm() + Math.sqrt(VectorOps.dot(centre.gradients()[0], centre.gradients()[0]));
        double scale = size > 1e-100 ? size : 1;
        EigenDecomposition eigen = new EigenDecomposition(sum.scalarMultiply(1 / scale));
        double[][] curvature = new double[movable.length][movable.length];
        for (int e = 0; e < free.length; e++) {
            double value = scale * Math.max(Math.abs(eigen.getRealEigenvalue(e)), 1e-6);
            double[] vector = new double[movable.length];
            RealVector own = eigen.getEigenvector(e);
            for (int i = 0; i < free.length; i++) {
                vector[free[i]] = own.getEntry(i);
            }
            for (int k = 0; k < vector.length; k++) {
                VectorOps.add(curvature[k], value * vector[k], vector);
            }
        }
        return curvature;
    }
}
