package org.ballast.engine.liability.office;

import java.util.Arrays;
import org.ballast.engine.numeric.VectorOps;
import org.ballast.engine.numeric.Workspace;

/**
 * The mixes of a sweep, and the two loops that average the assets' figures over them. Each loop takes four assets, and
 * adds in their order, as {@code Blend} does. With more, the earlier assets are summed first and stand as one.
 */
final class SweptMixes {
    private final double[][] weights;
    /** How many assets are summed first; 0 if there are four or fewer. */
    private final int early;

    private final double[][] rows = new double[4][];
    private final double[] figures = new double[4];

    /** The weights are by asset, then by mix. */
    SweptMixes(double[][] weights, Workspace workspace) {
        this.weights = weights;
        early = weights.length > 4 ? weights.length - 3 : 0;
        int first = Math.max(early - 1, 0);
        // Places beyond the last asset keep a figure of zero.
        Arrays.setAll(rows, i -> weights[Math.min(first + i, weights.length - 1)]);
        if (early > 0) {
            rows[0] = workspace.row();
        }
    }

    /** Invests the assets and the net cash flow for a year. */
    void earn(double[] assets, double[] totalGrowth, double netCashFlow, SweptYear year) {
        load(year.figures(), year.firstGrowth());
        double a = figures[0];
        double b = figures[1];
        double c = figures[2];
        double d = figures[3];
        double[] w = rows[0];
        double[] x = rows[1];
        double[] y = rows[2];
        double[] z = rows[3];
        for (int m = 0; m < assets.length; m++) {
            double growth = a * w[m] + b * x[m] + c * y[m] + d * z[m];
            assets[m] = (assets[m] + netCashFlow) * growth;
            totalGrowth[m] *= growth;
        }
    }

    /** How far the reliable share of each mix's yield is below a cap, if it is. */
    void belowCap(double[] out, double reliable, double cap, SweptYear year) {
        load(year.figures(), year.firstYield());
        double a = figures[0];
        double b = figures[1];
        double c = figures[2];
        double d = figures[3];
        double[] w = rows[0];
        double[] x = rows[1];
        double[] y = rows[2];
        double[] z = rows[3];
        for (int m = 0; m < out.length; m++) {
            out[m] = VectorOps.positive(cap - reliable * (a * w[m] + b * x[m] + c * y[m] + d * z[m]));
        }
    }

    private void load(double[] all, int first) {
        if (early == 0) {
            for (int a = 0; a < weights.length; a++) {
                figures[a] = all[first + a];
            }
            return;
        }
        VectorOps.affine(rows[0], all[first], weights[0], 0);
        for (int a = 1; a < early; a++) {
            VectorOps.add(rows[0], all[first + a], weights[a]);
        }
        figures[0] = 1;
        System.arraycopy(all, first + early, figures, 1, 3);
    }
}
