package org.ballast.engine.economy.market;

import java.util.Arrays;
import java.util.List;
import org.ballast.engine.curve.YieldCurve;
import org.ballast.engine.economy.Covariance;
import org.ballast.engine.economy.CurveModel;
import org.ballast.engine.economy.Sampling;
import org.ballast.engine.economy.ScenarioBlock;
import org.ballast.engine.numeric.VectorOps;

/**
 * A curve that is linear in Gaussian factors and fits today's exactly:
 * ln P(t, T) = ln P(0, t + T) − ln P(0, t) − (V(t + T) − V(t) − V(T))/2 + Σ bᵢ(T) zᵢ(t).
 *
 * <p>A rate factor has bᵢ(T) = −B(aᵢ, T), and on the real curve expected inflation has +B(a, T). V(n) sums, over
 * k below n, the variance of what a year's shocks add to the logarithm of the value of a bond with k years left.
 */
final class GaussianCurve implements CurveModel {
    /** The longest term that can be asked for. */
    static final int MAX_TERM = 2 * YieldCurve.MAX_TERM;

    private static final int DATES = Sampling.MAX_YEARS + MAX_TERM + 1;

    private final double[] opening = new double[DATES];
    private final double[] variance = new double[DATES];
    /** By term and factor. */
    private final double[][] loadings = new double[DATES][];

    private final int firstFactorRow;

    static GaussianCurve nominal(MarketParameters parameters, Covariance covariance) {
        return new GaussianCurve(parameters, covariance, false);
    }

    static GaussianCurve real(MarketParameters parameters, Covariance covariance) {
        return new GaussianCurve(parameters, covariance, true);
    }

    private GaussianCurve(MarketParameters parameters, Covariance covariance, boolean real) {
        firstFactorRow = 1 + 2 * parameters.assets().size();
        Arrays.setAll(opening, (real ? parameters.realCurve() : parameters.nominalCurve())::logDiscount);
        List<RateFactor> rates = parameters.rates();
        for (int term = 0; term < DATES; term++) {
            double[] exposure = new double[rates.size() + 2];
            for (int i = 0; i < rates.size(); i++) {
                exposure[i] = -ShockCovariance.loading(rates.get(i).reversion(), term);
            }
            if (real) {
                exposure[rates.size()] =
                        ShockCovariance.loading(parameters.inflation().reversion(), term);
                exposure[rates.size() + 1] = 1;
            }
            loadings[term] = Arrays.copyOf(exposure, rates.size() + (real ? 1 : 0));
            if (term + 1 < DATES) {
                variance[term + 1] = variance[term] + varianceOf(exposure, covariance);
            }
        }
    }

    private static double varianceOf(double[] exposure, Covariance covariance) {
        double total = 0;
        for (int i = 0; i < exposure.length; i++) {
            for (int j = 0; j < exposure.length; j++) {
                total += exposure[i] * covariance.sd(i) * covariance.correlation(i, j) * covariance.sd(j) * exposure[j];
            }
        }
        return total;
    }

    /** ln P(t, T) where every factor is zero. */
    private double intercept(int time, int term) {
        int due = time + term;
        return opening[due] - opening[time] - (variance[due] - variance[time] - variance[term]) / 2;
    }

    /** The forward intensity of the year from a time, plus half the rise in V over it. */
    double drift(int time) {
        return opening[time] - opening[time + 1] + (variance[time + 1] - variance[time]) / 2;
    }

    @Override
    public void logDiscount(double[] out, ScenarioBlock block, int time, int term) {
        if (term < 0 || term > MAX_TERM) {
            throw new IllegalArgumentException("a curve's term must be from 0 to " + MAX_TERM + ", not " + term);
        }
        double[][] rows = block.values()[time];
        double[] b = loadings[term];
        double intercept = intercept(time, term);
        double[] first = rows[firstFactorRow];
        switch (b.length) {
            case 1 -> VectorOps.affine(out, b[0], first, intercept);
            case 2 -> twoFactors(out, intercept, b[0], first, b[1], rows[firstFactorRow + 1]);
            default -> {
                twoFactors(out, intercept, b[0], first, b[1], rows[firstFactorRow + 1]);
                VectorOps.add(out, b[2], rows[firstFactorRow + 2]);
            }
        }
    }

    private static void twoFactors(double[] out, double intercept, double a, double[] x, double b, double[] y) {
        for (int s = 0; s < out.length; s++) {
            out[s] = intercept + a * x[s] + b * y[s];
        }
    }
}
