package org.ballast.engine.calibration;

import java.util.Arrays;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.FastMath;
import org.ballast.engine.numeric.VectorOps;

/**
 * Recovers a history's shocks under trial parameters of the market economy.
 *
 * <p>The economy is taken in the form that is the same at every date: the yield for a term T is
 * δ − V(T)/2T + Σ B(aᵢ, T) zᵢ/T. As in Joslin, Singleton and Zhu (2011), as many combinations of the yields as there
 * are factors are priced exactly. The others have errors, which here follow an autoregression. Expected inflation is
 * read from a real yield if there is one, and otherwise from Kalman's filter.
 */
final class MarketFilter {
    private static final int PREMIUM_TERM = 10;

    /** Of the rate factors and expected inflation, and zero for the other shocks. */
    final double[] reversions;
    /** Each shock's weights on the unit normals. */
    final double[][] loadings;
    /** By time from the second, and variable. In place of each yield's error stands that of a combination. */
    final double[][] errors;

    final double[][] sd;
    /** By time from the second, and variable, as forecast a year before. */
    final double[][] expected;

    private final MarketHistory history;
    private final MarketUnknowns places;
    private final double[] values;
    private final int factors;
    /** The weights of the exactly priced combinations on the unit normals. */
    private final double[][] combinationLoadings;
    /** The factors as weights on the yields. */
    private final double[][] factorWeights;
    /** V(n). */
    private final double[] variance;
    /** By time and factor. The first factor includes δ. */
    private final double[][] states;
    /** By time from the second, the unit normals found so far. */
    private final double[][] normals;

    /** A yield as a linear function of the factors. */
    private record Pricing(double intercept, double[] slopes) {
        double at(double[] state) {
            return intercept + VectorOps.dot(slopes, state);
        }
    }

    MarketFilter(MarketHistory history, MarketUnknowns places, double[] values) {
        this.history = history;
        this.places = places;
        this.values = values;
        factors = places.reversions.length;
        loadings = places.loadings(values);
        reversions = new double[loadings.length];
        for (int i = 0; i < factors; i++) {
            reversions[i] = values[places.reversions[i]] + (i == 0 ? 0 : reversions[0]);
        }
        reversions[factors] = values[places.inflationReversion];

        RealMatrix exact = MatrixUtils.createRealMatrix(Arrays.copyOf(history.combinations, factors));
        RealMatrix slopes = MatrixUtils.createRealMatrix(
                Arrays.stream(history.terms).mapToObj(this::slopes).toArray(double[][]::new));
        RealMatrix toFactors = MatrixUtils.inverse(exact.multiply(slopes));
        factorWeights = toFactors.multiply(exact).getData();
        combinationLoadings = Arrays.copyOf(loadings, factors);
        System.arraycopy(
                toFactors
                        .multiply(MatrixUtils.createRealMatrix(combinationLoadings))
                        .getData(),
                0,
                loadings,
                0,
                factors);
        variance = variances(Math.max(StatUtils.max(history.terms), history.realTerm.orElse(0)));

        int steps = history.values.length - 1;
        states = new double[steps + 1][factors];
        normals = new double[steps][loadings.length];
        errors = new double[steps][history.variables.size()];
        sd = new double[steps][history.variables.size()];
        expected = new double[steps][history.variables.size()];
        filterYields();
        if (history.realTerm.isPresent()) {
            filterBreakeven(history.realTerm.getAsDouble());
        } else {
            filterInflation();
        }
        filterReturns();
    }

    /** B(a, T). */
    static double loading(double reversion, double term) {
        return reversion == 0 ? term : -FastMath.expm1(-reversion * term) / reversion;
    }

    private double[] slopes(double term) {
        double[] slopes = new double[factors];
        Arrays.setAll(slopes, i -> loading(reversions[i], term) / term);
        return slopes;
    }

    private double[] variances(double longest) {
        double[] sums = new double[(int) longest + 2];
        for (int k = 1; k + 1 < sums.length; k++) {
            double[] exposure = new double[loadings.length];
            for (int i = 0; i < factors; i++) {
                VectorOps.add(exposure, loading(reversions[i], k), loadings[i]);
            }
            sums[k + 1] = sums[k] + VectorOps.dot(exposure, exposure);
        }
        return sums;
    }

    private Pricing pricing(double term) {
        double[] slopes = slopes(term);
        double span = reversions[0] * term;
        double towardsLongRun =
                span < 1e-3 ? term * (0.5 - span / 6 + span * span / 24) : (1 - slopes[0]) / reversions[0];
        int whole = (int) term;
        double convexity = (variance[whole] + (term - whole) * (variance[whole + 1] - variance[whole])) / (2 * term);
        return new Pricing(values[places.pull] * towardsLongRun - convexity, slopes);
    }

    private double[] expectedState(double[] before) {
        double[] state = new double[factors];
        Arrays.setAll(state, i -> FastMath.exp(-reversions[i]) * before[i]);
        state[0] += values[places.pull] * loading(reversions[0], 1)
                - FastMath.log1p(values[places.termPremium]) / loading(reversions[0], PREMIUM_TERM - 1);
        return state;
    }

    private void filterYields() {
        Pricing[] pricings =
                Arrays.stream(history.terms).mapToObj(this::pricing).toArray(Pricing[]::new);
        double persistence = places.errorPersistence == MarketUnknowns.NONE ? 0 : values[places.errorPersistence];
        double[] surprises = new double[pricings.length];
        for (int t = 0; t < states.length; t++) {
            for (int i = 0; i < factors; i++) {
                for (int k = 0; k < pricings.length; k++) {
                    states[t][i] += factorWeights[i][k] * (history.values[t][k] - pricings[k].intercept());
                }
            }
        }
        for (int t = 0; t < errors.length; t++) {
            double[] next = expectedState(states[t]);
            double[] unexplained = new double[pricings.length];
            for (int k = 0; k < pricings.length; k++) {
                double carried = persistence * (history.values[t][k] - pricings[k].at(states[t]));
                expected[t][k] = pricings[k].at(next) + carried;
                surprises[k] = history.values[t + 1][k] - expected[t][k];
                unexplained[k] = history.values[t + 1][k] - pricings[k].at(states[t + 1]) - carried;
            }
            for (int i = 0; i < factors; i++) {
                observe(t, i, i, VectorOps.dot(history.combinations[i], surprises), combinationLoadings[i]);
            }
            for (int k = factors; k < pricings.length; k++) {
                errors[t][k] = VectorOps.dot(history.combinations[k], unexplained);
                sd[t][k] = MarketUnknowns.POINT * Math.sqrt(values[places.errorVariance]);
            }
        }
    }

    /** Takes from a surprise what the earlier normals explain, which leaves the shock's own. */
    private void observe(int t, int variable, int shock, double surprise, double[] weights) {
        errors[t][variable] = surprise - VectorOps.dot(weights, normals[t]);
        sd[t][variable] = weights[shock];
        normals[t][shock] = errors[t][variable] / weights[shock];
    }

    private void filterBreakeven(double term) {
        Pricing nominal = pricing(term);
        double slope = loading(reversions[factors], term) / term;
        double[] weights = new double[loadings.length];
        VectorOps.add(weights, slope, loadings[factors]);
        double decay = FastMath.exp(-reversions[factors]);
        double reach = loading(reversions[factors], 1) / slope;
        int real = history.realYield();
        int inflation = history.inflation();
        for (int t = 0; t < errors.length; t++) {
            double gap = nominal.at(states[t]) - history.values[t][real] - values[places.meanBreakeven];
            double breakeven = values[places.meanBreakeven] + decay * gap;
            expected[t][real] = nominal.at(expectedState(states[t])) - breakeven;
            observe(t, real, factors, nominal.at(states[t + 1]) - history.values[t + 1][real] - breakeven, weights);
            expected[t][inflation] = values[places.meanInflation] + reach * gap;
            observe(
                    t,
                    inflation,
                    factors + 1,
                    history.values[t + 1][inflation] - expected[t][inflation],
                    loadings[factors + 1]);
        }
    }

    private void filterInflation() {
        double[] ofExpected = loadings[factors];
        double[] ofSurprise = loadings[factors + 1];
        double decay = FastMath.exp(-reversions[factors]);
        double reach = loading(reversions[factors], 1);
        double mean = values[places.meanInflation];
        int inflation = history.inflation();

        // The filter opens with the stationary distribution, given the first year's inflation.
        double stationary = VectorOps.dot(ofExpected, ofExpected) / (1 - decay * decay);
        double shared = decay * reach * stationary + VectorOps.dot(ofExpected, ofSurprise);
        double gain = shared / (reach * reach * stationary + VectorOps.dot(ofSurprise, ofSurprise));
        double state = gain * (history.values[0][inflation] - mean);
        double doubt = stationary - gain * shared;
        for (int t = 0; t < errors.length; t++) {
            expected[t][inflation] = mean + reach * state;
            double error =
                    history.values[t + 1][inflation] - expected[t][inflation] - VectorOps.dot(ofSurprise, normals[t]);
            double spread = reach * reach * doubt + ofSurprise[factors + 1] * ofSurprise[factors + 1];
            errors[t][inflation] = error;
            sd[t][inflation] = Math.sqrt(spread);
            gain = reach * doubt / spread;
            state = decay * (state + gain * error) + VectorOps.dot(ofExpected, normals[t]);
            doubt = decay * decay * doubt * (1 - gain * reach) + ofExpected[factors] * ofExpected[factors];
        }
    }

    private void filterReturns() {
        Pricing cash = pricing(1);
        for (int t = 0; t < errors.length; t++) {
            for (int i = 0; i < places.meanReturns.length; i++) {
                int variable = history.firstReturn() + i;
                int shock = factors + 2 + i;
                expected[t][variable] = cash.at(states[t]) + values[places.meanReturns[i]];
                observe(t, variable, shock, history.values[t + 1][variable] - expected[t][variable], loadings[shock]);
            }
        }
    }

    /** Those of the first so many variables. */
    FisherScoring.Errors errorsOf(int count) {
        FisherScoring.Errors flat =
                new FisherScoring.Errors(new double[count * errors.length], new double[count * errors.length]);
        for (int t = 0; t < errors.length; t++) {
            System.arraycopy(errors[t], 0, flat.values(), count * t, count);
            System.arraycopy(sd[t], 0, flat.sd(), count * t, count);
        }
        return flat;
    }

    /** A shock's σ, where the covariance of two is ρ σ σ′ B(a + a′, 1). */
    double volatility(int shock) {
        return Math.sqrt(covarianceRate(shock, shock));
    }

    /** Their ρ. */
    double correlation(int one, int other) {
        return covarianceRate(one, other) / (volatility(one) * volatility(other));
    }

    private double covarianceRate(int one, int other) {
        return VectorOps.dot(loadings[one], loadings[other]) / loading(reversions[one] + reversions[other], 1);
    }
}
