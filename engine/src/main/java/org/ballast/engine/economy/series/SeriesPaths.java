package org.ballast.engine.economy.series;

import java.util.Arrays;
import java.util.List;

/** Working arrays by time, series and scenario, whose first times hold the past that all scenarios share. */
final class SeriesPaths {
    private SeriesPaths() {}

    /** The past is by time and series. The steps that follow it are zeros. */
    static double[][][] after(double[][] past, int steps, int size) {
        double[][][] paths = new double[past.length + steps][past[0].length][size];
        for (int t = 0; t < past.length; t++) {
            for (int i = 0; i < past[t].length; i++) {
                Arrays.fill(paths[t][i], past[t][i]);
            }
        }
        return paths;
    }

    /** The natural values of time 0 and the steps after it. */
    static double[][][] natural(double[][][] paths, int steps, List<Variable> variables) {
        double[][][] future = Arrays.copyOfRange(paths, paths.length - steps - 1, paths.length);
        for (double[][] rows : future) {
            Arrays.setAll(rows, i -> variables.get(i).natural(rows[i]));
        }
        return future;
    }
}
