package org.ballast.engine.numeric;

import java.util.Arrays;

/** Fixed weights for summing rows. Rows of weight zero are never read. */
public final class WeightedSum {
    private final int[] places;
    private final double[] weights;
    private int held;

    public WeightedSum(double[] allWeights) {
        places = new int[allWeights.length];
        weights = new double[allWeights.length];
        for (int i = 0; i < allWeights.length; i++) {
            if (allWeights[i] != 0) {
                places[held] = i;
                weights[held++] = allWeights[i];
            }
        }
    }

    /** The weighted sum of the rows from {@code first} on. */
    public void apply(double[] out, double[][] rows, int first) {
        switch (held) {
            case 0 -> Arrays.fill(out, 0);
            case 1 -> VectorOps.affine(out, weights[0], rows[first + places[0]], 0);
            case 2 -> VectorOps.combine(out, weights[0], rows[first + places[0]], weights[1], rows[first + places[1]]);
            case 3 ->
                VectorOps.combine(
                        out,
                        weights[0],
                        rows[first + places[0]],
                        weights[1],
                        rows[first + places[1]],
                        weights[2],
                        rows[first + places[2]]);
            default ->
                VectorOps.combine(
                        out,
                        weights[0],
                        rows[first + places[0]],
                        weights[1],
                        rows[first + places[1]],
                        weights[2],
                        rows[first + places[2]],
                        weights[3],
                        rows[first + places[3]]);
        }
        for (int i = 4; i < held; i += 2) {
            int j = Math.min(i + 1, held - 1);
            VectorOps.combine(
                    out, 1, out, weights[i], rows[first + places[i]], j > i ? weights[j] : 0, rows[first + places[j]]);
        }
    }

    /** The weighted sum of single values. */
    public double of(double[] values) {
        double total = 0;
        for (int i = 0; i < held; i++) {
            total += weights[i] * values[places[i]];
        }
        return total;
    }
}
