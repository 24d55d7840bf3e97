package org.ballast.engine.calibration;

import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * Outcomes regressed on their forecasts of a step before: Service and Sun (2004), section 4.2. Sound forecasts have an
 * intercept of 0 and a slope of 1. A constant forecast explains nothing, and has a slope of NaN.
 *
 * @param rmse the root mean square of the forecasts' own errors
 */
public record ForecastRegression(Parameter intercept, Parameter slope, double rSquared, double rmse, int count) {
    static ForecastRegression of(double[] forecasts, double[] outcomes) {
        int n = outcomes.length;
        SimpleRegression line = new SimpleRegression();
        double squares = 0;
        for (int t = 0; t < n; t++) {
            line.addData(forecasts[t], outcomes[t]);
            squares += (outcomes[t] - forecasts[t]) * (outcomes[t] - forecasts[t]);
        }
        double rmse = Math.sqrt(squares / n);
        if (line.getXSumSquares() <= 1e-20 * StatUtils.sumSq(forecasts)) {
            return new ForecastRegression(
                    new Parameter("intercept", StatUtils.mean(outcomes), Math.sqrt(StatUtils.variance(outcomes) / n)),
                    new Parameter("slope", Double.NaN, Double.NaN),
                    0,
                    rmse,
                    n);
        }
        return new ForecastRegression(
                new Parameter("intercept", line.getIntercept(), line.getInterceptStdErr()),
                new Parameter("slope", line.getSlope(), line.getSlopeStdErr()),
                line.getRSquare(),
                rmse,
                n);
    }
}
