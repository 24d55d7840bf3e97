package org.ballast.engine.calibration;

import java.util.Arrays;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.stat.StatUtils;

/**
 * One equation's residuals, which are independent unit normals if the model is right.
 *
 * @param values they end at the last observation
 * @param armaTerms how many of the equation's fitted terms look back at its own values or shocks
 */
public record Residuals(String equation, double[] values, int armaTerms) {
    private static final int LAGS = 12;

    /** A statistic that is chi-squared if the model is right. */
    public record ChiSquared(double statistic, int degreesOfFreedom) {
        public double pValue() {
            return Double.isNaN(statistic) ? statistic : Gamma.regularizedGammaQ(degreesOfFreedom / 2.0, statistic / 2);
        }
    }

    static Residuals standardised(String equation, double[] errors, double sd, int armaTerms) {
        return new Residuals(equation, Arrays.stream(errors).map(e -> e / sd).toArray(), armaTerms);
    }

    /** Twelve, or a quarter of a short history, but always enough to leave a degree of freedom. */
    public int ljungBoxLags() {
        return Math.max(Math.min(LAGS, values.length / 4), armaTerms + 1);
    }

    /** Q = n (n + 2) sum of r(k)^2 / (n - k), the test for autocorrelation of Ljung and Box. */
    public ChiSquared ljungBox() {
        int n = values.length;
        double mean = StatUtils.mean(values);
        double squares = n * moment(2);
        double sum = 0;
        for (int lag = 1; lag <= ljungBoxLags(); lag++) {
            double products = 0;
            for (int t = lag; t < n; t++) {
                products += (values[t] - mean) * (values[t - lag] - mean);
            }
            sum += products * products / (squares * squares * (n - lag));
        }
        return new ChiSquared(n * (n + 2.0) * sum, ljungBoxLags() - armaTerms);
    }

    /** n (S^2 + K^2 / 4) / 6 for skewness S and excess kurtosis K, the test for normality of Jarque and Bera. */
    public ChiSquared jarqueBera() {
        return new ChiSquared(
                values.length * (skewness() * skewness() + excessKurtosis() * excessKurtosis() / 4) / 6, 2);
    }

    public double skewness() {
        return moment(3) / StrictMath.pow(moment(2), 1.5);
    }

    public double excessKurtosis() {
        return moment(4) / (moment(2) * moment(2)) - 3;
    }

    private double moment(int order) {
        double mean = StatUtils.mean(values);
        return StatUtils.mean(
                Arrays.stream(values).map(e -> StrictMath.pow(e - mean, order)).toArray());
    }
}
