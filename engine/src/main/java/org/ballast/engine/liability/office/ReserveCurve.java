package org.ballast.engine.liability.office;

import java.util.Arrays;
import org.apache.commons.math3.analysis.polynomials.PolynomialsUtils;
import org.ballast.engine.UnusableStudyException;
import org.ballast.engine.Words;
import org.ballast.engine.numeric.VectorOps;

/**
 * Fits a book's statutory reserve, year by year, as a polynomial in how far the valuation rate is below its cap.
 *
 * <p>The reserve is sampled at Chebyshev points, and its Chebyshev series cut where the rest no longer matters. So the
 * degree follows the data: about 6 for twenty-year policies, and more for longer ones or lower yields.
 */
final class ReserveCurve {
    /** The greatest error, as a share of the book's largest reserve. */
    static final double TOLERANCE = 5e-9;

    private static final int POINTS = 40;
    private static final int MAX_DEGREE = 24;

    private ReserveCurve() {}

    /** The coefficients, by power and then by year, for rates from the cap down to {@code range} below it. */
    static double[][] fit(CohortTotals book, ReservePart part, double cap, double range) {
        double[] atCap = book.reserves(part, cap);
        double size = Arrays.stream(atCap).map(Math::abs).max().orElse(0);
        if (size == 0) {
            return new double[0][];
        }
        double[][] series = new double[POINTS][atCap.length];
        for (int point = 0; point < POINTS; point++) {
            double angle = Math.PI * (point + 0.5) / POINTS;
            double[] reserves = book.reserves(part, cap - range * (1 + StrictMath.cos(angle)) / 2);
            for (int order = 0; order < POINTS; order++) {
                VectorOps.add(
                        series[order], (order == 0 ? 1.0 : 2.0) / POINTS * StrictMath.cos(order * angle), reserves);
            }
        }
        int degree = 0;
        while (largest(series[degree + 1]) + largest(series[degree + 2]) > TOLERANCE * size / 2) {
            if (++degree > MAX_DEGREE) {
                throw new UnusableStudyException(
                        "the statutory reserve cannot be valued accurately at yields as low as "
                                + Words.percent(cap - range) + "; check the scenarios' yields");
            }
        }
        double[][] powers = powers(series, degree, range);
        // The rate is usually at its cap, so that value is made exact.
        powers[0] = atCap;
        return powers;
    }

    private static double[][] powers(double[][] series, int degree, double range) {
        double[][] powers = new double[degree + 1][series[0].length];
        for (int order = 0; order <= degree; order++) {
            double[] shifted = PolynomialsUtils.shift(
                    PolynomialsUtils.createChebyshevPolynomial(order).getCoefficients(), -1);
            for (int power = 0; power <= order; power++) {
                VectorOps.add(powers[power], shifted[power] * StrictMath.pow(2 / range, power), series[order]);
            }
        }
        return powers;
    }

    private static double largest(double[] values) {
        return Arrays.stream(values).map(Math::abs).max().orElse(0);
    }
}
