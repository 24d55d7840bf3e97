package org.ballast.engine.numeric;

import java.util.List;

/** Reads across rows, a scenario at a time. It copies a cache line of each row at once, so go through them in order. */
public final class Columns {
    private static final int WIDTH = 8;

    private final double[][] rows;
    private final double[][] columns;
    private int first = -WIDTH;

    public Columns(List<double[]> rows) {
        this.rows = rows.toArray(double[][]::new);
        columns = new double[WIDTH][rows.size()];
    }

    /** Each row's value for the scenario. It is good until the next call. */
    public double[] of(int scenario) {
        if (scenario < first || scenario >= first + WIDTH) {
            first = scenario;
            int width = Math.min(WIDTH, rows[0].length - first);
            for (int c = 0; c < width; c++) {
                gather(columns[c], first + c);
            }
        }
        return columns[scenario - first];
    }

    private void gather(double[] column, int scenario) {
        for (int r = 0; r < column.length; r++) {
            column[r] = rows[r][scenario];
        }
    }
}
