package org.ballast.engine.numeric;

import java.util.List;

/** Reads across rows, a place at a time. It copies a cache line of each row at once, so go through them in order. */
public final class ColumnReader {
    private static final int WIDTH = 8;

    private final double[][] rows;
    private final double[][] columns;
    private int first = -WIDTH;

    public ColumnReader(List<double[]> rows) {
        this.rows = rows.toArray(double[][]::new);
        columns = new double[WIDTH][rows.size()];
    }

    /** Each row's value at a place. It is good until the next call. */
    public double[] of(int place) {
        if (place < first || place >= first + WIDTH) {
            first = place;
            copyFour(0);
            copyFour(4);
        }
        return columns[place - first];
    }

    /** Places past the end of the rows repeat the last. */
    private void copyFour(int from) {
        int last = rows[0].length - 1;
        int i = Math.min(first + from, last);
        int j = Math.min(i + 1, last);
        int k = Math.min(i + 2, last);
        int l = Math.min(i + 3, last);
        double[] a = columns[from];
        double[] b = columns[from + 1];
        double[] c = columns[from + 2];
        double[] d = columns[from + 3];
        for (int r = 0; r < rows.length; r++) {
            double[] row = rows[r];
            a[r] = row[i];
            b[r] = row[j];
            c[r] = row[k];
            d[r] = row[l];
        }
    }
}
