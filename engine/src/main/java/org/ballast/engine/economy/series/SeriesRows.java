package org.ballast.engine.economy.series;

import java.util.Arrays;
import java.util.List;
import org.ballast.engine.numeric.Elementary;
import org.ballast.engine.numeric.VectorOps;

/**
 * A block's series by name, for assets to be built from.
 *
 * @param values by time, series and scenario
 * @param step in years
 */
record SeriesRows(List<String> names, double[][][] values, double step) {
    /** The row itself, which must not be changed. */
    double[] get(String name, int t) {
        return values[t][names.indexOf(name)];
    }

    double[] constant(double value) {
        double[] row = new double[values[0][0].length];
        Arrays.fill(row, value);
        return row;
    }

    /** (1 + rate)^years. */
    static double[] accumulate(double[] rates, double years) {
        double[] growth = new double[rates.length];
        VectorOps.affine(growth, 1, rates, 1);
        Elementary.power(growth, growth, years, new double[rates.length]);
        return growth;
    }

    static double[] exp(double[] forces) {
        double[] growth = new double[forces.length];
        Elementary.exp(growth, forces, new double[forces.length]);
        return growth;
    }
}
