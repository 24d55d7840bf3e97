package org.ballast.engine.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.ballast.engine.numeric.VectorOps;

/**
 * The points that give a gradient and Hessian, to second order, along some directions. They lie forward of the centre, so that it can be on an edge.
 */
public final class DifferenceStencil {
    private final List<double[]> directions;
    private final double step;
    private final List<Point> points = new ArrayList<>();

    /** For each direction, whether its third point is a step behind the centre and not two ahead. */
    private final boolean[] isCentral;

    public DifferenceStencil(Point centre, List<double[]> directions, double step) {
        this(centre, directions, step, false);
    }

    /** One that takes central differences, which are the more accurate, wherever there is room behind the centre. */
    public static DifferenceStencil central(Point centre, List<double[]> directions, double step) {
        return new DifferenceStencil(centre, directions, step, true);
    }

    private DifferenceStencil(Point centre, List<double[]> directions, double step, boolean central) {
        isCentral = new boolean[directions.size()];
        this.directions = directions;
        this.step = step;
        points.add(centre);
        directions.forEach(direction -> points.add(Point.of(centre.plus(step, direction))));
        for (int i = 0; i < directions.size(); i++) {
            double[] behind = centre.plus(-step, directions.get(i));
            isCentral[i] = central && VectorOps.least(behind) >= 0;
            for (int j = 0; j <= i; j++) {
                points.add(Point.of(
                        j == i && isCentral[i] ? behind : points.get(1 + i).plus(step, directions.get(j))));
            }
        }
    }

    /** The centre comes first. Values are given to the other methods in this order. */
    public List<Point> points() {
        return points;
    }

    /** The places of the points that the gradient reads. */
    public int[] alongAxes() {
        return IntStream.concat(
                        IntStream.rangeClosed(0, directions.size()),
                        IntStream.range(0, directions.size()).map(i -> pair(i, i)))
                .toArray();
    }

    public RealVector gradient(double[] values) {
        double[] gradient = new double[directions.size()];
        Arrays.setAll(
                gradient,
                i -> ((isCentral[i] ? values[1 + i] : 4 * values[1 + i] - 3 * values[0]) - values[pair(i, i)])
                        / (2 * step));
        return MatrixUtils.createRealVector(gradient);
    }

    public RealMatrix hessian(double[] values) {
        RealMatrix hessian = MatrixUtils.createRealMatrix(directions.size(), directions.size());
        for (int i = 0; i < directions.size(); i++) {
            for (int j = 0; j <= i; j++) {
                double curvature = (j == i && isCentral[i]
                                ? values[1 + i] - 2 * values[0] + values[pair(i, i)]
                                : values[pair(i, j)] - values[1 + i] - values[1 + j] + values[0])
                        / (step * step);
                hessian.setEntry(i, j, curvature);
                hessian.setEntry(j, i, curvature);
            }
        }
        return hessian;
    }

    /** The move in the region's coordinates that goes so far along each direction. */
    public double[] move(RealVector along) {
        double[] move = new double[directions.get(0).length];
        VectorOps.blend(move, along.toArray(), directions.toArray(double[][]::new));
        return move;
    }

    private int pair(int i, int j) {
        return 1 + directions.size() + i * (i + 1) / 2 + j;
    }
}
