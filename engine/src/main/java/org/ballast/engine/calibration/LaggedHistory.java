package org.ballast.engine.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.QRDecomposition;
import org.ballast.engine.economy.Covariance;
import org.ballast.engine.economy.series.Autoregression;
import org.ballast.engine.economy.series.Variable;
import org.ballast.engine.numeric.VectorOps;

/**
 * A history laid out for a vector autoregression.
 *
 * @param outcomes X(t), by time and series
 * @param regressors 1, X(t-1), ..., X(t-p), by time
 */
record LaggedHistory(List<Variable> variables, int lags, double[][] outcomes, double[][] regressors) {
    /** The equations' weights, by equation and regressor, and the distribution of their errors. */
    record Equations(double[][] weights, MultivariateNormal shocks) {
        double[] expected(double[] regressors) {
            double[] expected = new double[weights.length];
            Arrays.setAll(expected, i -> VectorOps.dot(weights[i], regressors));
            return expected;
        }
    }

    /** For the times from {@code first} on, of modelled values by time and series. */
    static LaggedHistory of(List<Variable> variables, double[][] history, int lags, int first) {
        int size = variables.size();
        double[][] regressors = new double[history.length - first][1 + lags * size];
        for (int t = first; t < history.length; t++) {
            regressors[t - first][0] = 1;
            for (int lag = 1; lag <= lags; lag++) {
                System.arraycopy(history[t - lag], 0, regressors[t - first], 1 + (lag - 1) * size, size);
            }
        }
        return new LaggedHistory(variables, lags, Arrays.copyOfRange(history, first, history.length), regressors);
    }

    /** The fewest times from which weights and a covariance can be estimated, with a few to spare. */
    static int minObservations(int series, int lags) {
        return 1 + lags * series + series + 3;
    }

    int length() {
        return outcomes.length;
    }

    int width() {
        return regressors[0].length;
    }

    /** How many weights and covariances a set of equations has. */
    int parameters() {
        return variables.size() * width() + variables.size() * (variables.size() + 1) / 2;
    }

    double[] evenWeights() {
        double[] ones = new double[length()];
        Arrays.fill(ones, 1);
        return ones;
    }

    /** Weighted least squares, which is also maximum likelihood. Empty if the series are collinear. */
    Optional<Equations> regress(double[] importance) {
        if (MultivariateNormal.fitted(regressors, importance).isEmpty()) {
            return Optional.empty();
        }
        double[][] weights = new QRDecomposition(weighted(regressors, importance))
                .getSolver()
                .solve(weighted(outcomes, importance))
                .transpose()
                .getData();
        return MultivariateNormal.fitted(errors(weights), importance)
                .filter(shocks -> IntStream.range(0, variables.size()).noneMatch(i -> isExact(shocks, i)))
                .map(shocks -> new Equations(weights, shocks));
    }

    /** Whether an equation's errors are mere rounding, as they are for a straight line. */
    private boolean isExact(MultivariateNormal shocks, int series) {
        return shocks.sd(series) < 1e-11 * Math.abs(outcomes[length() - 1][series]);
    }

    private static Array2DRowRealMatrix weighted(double[][] rows, double[] importance) {
        double[][] scaled = new double[rows.length][rows[0].length];
        for (int t = 0; t < rows.length; t++) {
            VectorOps.add(scaled[t], Math.sqrt(importance[t]), rows[t]);
        }
        return new Array2DRowRealMatrix(scaled, false);
    }

    /** By time and series. */
    double[][] errors(double[][] weights) {
        double[][] errors = new double[length()][weights.length];
        for (int t = 0; t < errors.length; t++) {
            for (int i = 0; i < weights.length; i++) {
                errors[t][i] = outcomes[t][i] - VectorOps.dot(weights[i], regressors[t]);
            }
        }
        return errors;
    }

    Autoregression autoregression(double[][] weights, double[][] covariance) {
        return new Autoregression(
                Observations.column(weights, 0), byLag(weights), Covariance.of(Variable.names(variables), covariance));
    }

    /** What stands after the intercepts in an array by equation and regressor, by lag, equation and series. */
    double[][][] byLag(double[][] weights) {
        int size = variables.size();
        double[][][] coefficients = new double[lags][size][];
        for (int lag = 0; lag < lags; lag++) {
            for (int i = 0; i < size; i++) {
                coefficients[lag][i] = Arrays.copyOfRange(weights[i], 1 + lag * size, 1 + (lag + 1) * size);
            }
        }
        return coefficients;
    }

    /** One equation's weights, by name. */
    List<Parameter> named(String prefix, int equation, double[] weights, double[] standardErrors) {
        List<Parameter> named = new ArrayList<>();
        for (int c = 0; c < width(); c++) {
            String term = c == 0
                    ? "intercept"
                    : variables.get((c - 1) % variables.size()).name() + "(t-" + ((c - 1) / variables.size() + 1) + ")";
            named.add(new Parameter(
                    prefix + variables.get(equation).name() + ": " + term, weights[c], standardErrors[c]));
        }
        return named;
    }

    /** The last observations, from which a simulation starts. */
    double[][] latest() {
        double[][] latest = new double[lags][];
        double[] last = regressors[length() - 1];
        int size = variables.size();
        latest[lags - 1] = outcomes[length() - 1];
        for (int back = 1; back < lags; back++) {
            latest[lags - 1 - back] = Arrays.copyOfRange(last, 1 + (back - 1) * size, 1 + back * size);
        }
        return latest;
    }

    /** One time's modelled values as natural ones. */
    static double[] natural(List<Variable> variables, double[] modelled) {
        double[] natural = new double[modelled.length];
        Arrays.setAll(natural, i -> variables.get(i).natural(modelled[i])[0]);
        return natural;
    }
}
