package org.ballast.engine.match;

import java.util.ArrayList;
import java.util.List;
import org.ballast.engine.numeric.VectorOps;

/**
 * A QR factorisation of some of a matrix's columns, kept up by Givens rotations as they are chosen and dropped. Every
 * column is rotated, so below the triangle each holds the part of itself that the chosen ones cannot explain.
 *
 * <p>The libraries' factorisations cannot be updated, and starting afresh at each step of an active-set method would
 * cost a hundred times as much.
 */
final class UpdatableQr {
    private final double[][] rows;
    private final List<Integer> chosen = new ArrayList<>();
    private double[] spare;

    UpdatableQr(List<double[]> columns) {
        rows = new double[columns.get(0).length][columns.size()];
        spare = new double[columns.size()];
        for (int column = 0; column < columns.size(); column++) {
            for (int row = 0; row < rows.length; row++) {
                rows[row][column] = columns.get(column)[row];
            }
        }
    }

    /** In the order of their choosing. */
    List<Integer> chosen() {
        return List.copyOf(chosen);
    }

    void choose(int column) {
        for (int row = rows.length - 1; row > chosen.size(); row--) {
            eliminate(row, column);
        }
        chosen.add(column);
    }

    void drop(int column) {
        int place = chosen.indexOf(column);
        chosen.remove(place);
        for (int row = place; row < chosen.size(); row++) {
            eliminate(row + 1, chosen.get(row));
        }
    }

    /** Rotates a row with the one above, to put a zero in the column. */
    private void eliminate(int row, int column) {
        double[] upper = rows[row - 1];
        double[] lower = rows[row];
        double length = Math.sqrt(upper[column] * upper[column] + lower[column] * lower[column]);
        if (lower[column] != 0 && length > 0) {
            double cos = upper[column] / length;
            double sin = lower[column] / length;
            VectorOps.combine(spare, cos, upper, sin, lower);
            VectorOps.combine(lower, cos, lower, -sin, upper);
            rows[row - 1] = spare;
            spare = upper;
        }
        lower[column] = 0;
    }

    /** The length of a column's unexplained part. */
    double residualNorm(int column) {
        double total = 0;
        for (int row = chosen.size(); row < rows.length; row++) {
            total += rows[row][column] * rows[row][column];
        }
        return Math.sqrt(total);
    }

    /** The scalar product of that part with each column's. */
    double[] residualProducts(int column) {
        double[] totals = new double[rows[0].length];
        for (int row = chosen.size(); row < rows.length; row++) {
            VectorOps.add(totals, rows[row][column], rows[row]);
        }
        return totals;
    }

    /** The multiples of the chosen columns that come nearest to this one, by column. The others are zero. */
    double[] fit(int column) {
        double[] multiples = new double[rows[0].length];
        for (int row = chosen.size() - 1; row >= 0; row--) {
            double rest = rows[row][column] - VectorOps.dot(rows[row], multiples);
            multiples[chosen.get(row)] = rest / rows[row][chosen.get(row)];
        }
        return multiples;
    }
}
