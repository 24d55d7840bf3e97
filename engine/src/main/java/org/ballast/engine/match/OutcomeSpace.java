package org.ballast.engine.match;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.RectangularCholeskyDecomposition;
import org.ballast.engine.match.outlook.Accumulations;
import org.ballast.engine.numeric.VectorOps;

/**
 * Turns a set of flows into an outcome: a vector whose first entry is the mean of their accumulation, and whose others
 * have its standard deviation as their length. With R as that map, {@code R'R} is Wise's C, and so the mean square
 * surplus {@code (a - l) C (a - l)'} of Wise (1984), 3.8, is the squared distance between two outcomes.
 */
final class OutcomeSpace {
    /** The share of a piece's variance that is taken for rounding, once other pieces have explained the rest. */
    private static final double RESOLUTION = 1e-11;

    /** The outcome of each piece. */
    private final double[][] units;

    OutcomeSpace(Accumulations moments) {
        double[][] covariance = moments.covariance();
        int count = covariance.length;
        double[] sds = new double[count];
        Arrays.setAll(sds, i -> Math.sqrt(covariance[i][i]));
        // A piece that is certain is given a shock of its own, which its zero sd then cancels.
        double[][] correlation = new double[count][count];
        for (int i = 0; i < count; i++) {
            for (int j = 0; j < count; j++) {
                correlation[i][j] = sds[i] * sds[j] == 0 ? 0 : covariance[i][j] / (sds[i] * sds[j]);
            }
            correlation[i][i] = 1;
        }
        double[][] root = new RectangularCholeskyDecomposition(new Array2DRowRealMatrix(correlation, false), RESOLUTION)
                .getRootMatrix()
                .getData();
        units = new double[count][1 + root[0].length];
        for (int i = 0; i < count; i++) {
            units[i][0] = moments.means()[i];
            for (int shock = 0; shock < root[i].length; shock++) {
                units[i][1 + shock] = sds[i] * root[i][shock];
            }
        }
    }

    /** The outcome of so much of each piece. */
    double[] outcome(double[] amounts) {
        return total(amounts, Arrays.asList(units));
    }

    static double[] total(double[] multiples, List<double[]> vectors) {
        double[] total = new double[vectors.get(0).length];
        for (int i = 0; i < multiples.length; i++) {
            VectorOps.add(total, multiples[i], vectors.get(i));
        }
        return total;
    }

    /** The excess of one outcome over another. What is only rounding becomes zero, so an absolute match shows as one. */
    static UltimateSurplus surplus(double[] assets, double[] liabilities) {
        double[] difference = new double[assets.length];
        VectorOps.combine(difference, 1, assets, -1, liabilities);
        double rounding = RESOLUTION * LeastSquares.length(liabilities);
        double mean = difference[0];
        difference[0] = 0;
        double sd = LeastSquares.length(difference);
        return new UltimateSurplus(Math.abs(mean) > rounding ? mean : 0, sd > rounding ? sd : 0);
    }
}
