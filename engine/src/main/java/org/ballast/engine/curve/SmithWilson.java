package org.ballast.engine.curve;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.ballast.engine.Require;
import org.ballast.engine.Words;

/**
 * The method of Smith and Wilson as EIOPA applies it: P(t) = e^(−ωt) (1 + Σ H(t, u) w(u)) over the dates u of the quoted
 * bonds' payments, where ω = ln(1 + ufr), H(t, u) = α min(t, u) − e^(−α max(t, u)) sinh(α min(t, u)), and the weights w
 * price every quote. The speed α is the least, from 0.05 and to six decimals, that brings the forward intensity within
 * a basis point of ω.
 *
 * @param convergedBy the term at which the forward intensity is tested
 */
public record SmithWilson(double ufr, double convergedBy) implements Extrapolation {
    private static final double TOLERANCE = 1e-4;
    private static final int MAX_DATES = 300;

    // The speed is sought in millionths.
    private static final int FASTEST = 1_000_000;
    private static final int SLOWEST = 50_000;
    private static final int STRIDE = 25_000;

    public SmithWilson {
        Require.between("ufr", ufr, CurveQuotes.LOWEST_RATE, CurveQuotes.HIGHEST_RATE);
        Require.between("converged_by", convergedBy, 1, 2 * YieldCurve.MAX_TERM);
    }

    @Override
    public YieldCurve fit(CurveQuotes quotes) {
        Require.that(
                convergedBy > quotes.rates().lastKey(),
                "converged_by must lie past the last rate, which is at term "
                        + Words.number(quotes.rates().lastKey()) + "; raise it, or leave rates out with last_term");
        Fit fit = new Fit(quotes.bonds(), StrictMath.log1p(ufr));
        int enough = SLOWEST;
        while (!fit.converges(enough / 1e6, convergedBy)) {
            enough += STRIDE;
            Require.that(
                    enough <= FASTEST,
                    "no speed up to 1 brings the forward rate to the ufr by term " + Words.number(convergedBy)
                            + "; raise converged_by");
        }
        int tooSlow = Math.max(SLOWEST - 1, enough - STRIDE);
        while (enough - tooSlow > 1) {
            int middle = (tooSlow + enough) / 2;
            if (fit.converges(middle / 1e6, convergedBy)) {
                enough = middle;
            } else {
                tooSlow = middle;
            }
        }
        return fit.curve(enough / 1e6).extrapolatedBy(this, OptionalDouble.of(enough / 1e6), null);
    }

    /** The equations of one set of quotes, at any speed. */
    private static final class Fit {
        private final double ultimate;
        private final double[] dates;
        /** By bond and date, discounted at the ultimate rate. */
        private final RealMatrix payments;

        private final RealVector mispricing;

        Fit(List<QuotedBond> bonds, double ultimate) {
            this.ultimate = ultimate;
            dates = bonds.stream()
                    .flatMapToDouble(bond -> Arrays.stream(bond.dates()))
                    .sorted()
                    .distinct()
                    .toArray();
            Require.that(
                    dates.length <= MAX_DATES,
                    "smith_wilson takes payments on up to " + MAX_DATES + " dates, and these rates have " + dates.length
                            + "; give fewer rates");
            payments = MatrixUtils.createRealMatrix(bonds.stream()
                    .map(bond -> Arrays.stream(dates)
                            .map(date -> bond.value(paid -> paid == date ? StrictMath.exp(-ultimate * date) : 0))
                            .toArray())
                    .toArray(double[][]::new));
            mispricing = new ArrayRealVector(bonds.size(), 1)
                    .subtract(payments.operate(new ArrayRealVector(dates.length, 1)));
        }

        boolean converges(double alpha, double term) {
            RealVector weights = weights(alpha);
            RealVector slope = new ArrayRealVector(dates)
                    .map(date -> alpha * StrictMath.exp(-alpha * term) * StrictMath.sinh(alpha * date));
            return Math.abs(slope.dotProduct(weights) / (1 + kernel(alpha, term).dotProduct(weights))) <= TOLERANCE;
        }

        YieldCurve curve(double alpha) {
            RealVector weights = weights(alpha);
            DoubleStream terms =
                    DoubleStream.concat(Arrays.stream(dates), YieldCurve.wholeYears(1, YieldCurve.MAX_TERM));
            return YieldCurve.tabulate(terms, term -> {
                double correction = kernel(alpha, term).dotProduct(weights);
                Require.that(
                        correction > -1,
                        "smith_wilson gives a negative price at term " + Words.number(term)
                                + ", as the last rates lie far above the ufr; check both, or use forward_convergence");
                return StrictMath.log1p(correction) - ultimate * term;
            });
        }

        private RealVector weights(double alpha) {
            RealMatrix kernel = MatrixUtils.createRealMatrix(Arrays.stream(dates)
                    .mapToObj(date -> kernel(alpha, date).toArray())
                    .toArray(double[][]::new));
            DecompositionSolver solver =
                    new LUDecomposition(payments.multiply(kernel).multiply(payments.transpose()), 1e-30).getSolver();
            Require.that(solver.isNonSingular(), "smith_wilson cannot fit terms so close together; give fewer rates");
            return payments.preMultiply(solver.solve(mispricing));
        }

        private RealVector kernel(double alpha, double term) {
            return new ArrayRealVector(dates).map(date -> {
                double shorter = alpha * Math.min(term, date);
                return shorter - StrictMath.exp(-alpha * Math.max(term, date)) * StrictMath.sinh(shorter);
            });
        }
    }
}
