package org.ballast.engine.calibration;

/**
 * A maximised normal log-likelihood L, with the information criteria that follow from it. Lower criteria are better.
 *
 * @param parameters k, the variances included
 * @param observations n, the number of times that were explained
 */
public record Likelihood(double log, int parameters, int observations) {
    static final double LOG_TWO_PI = StrictMath.log(2 * Math.PI);

    /** At the maximum, where the residuals' own covariance has this log-determinant. */
    static Likelihood normal(double logDeterminant, int series, int parameters, int observations) {
        return new Likelihood(
                -0.5 * observations * (series * (LOG_TWO_PI + 1) + logDeterminant), parameters, observations);
    }

    /** With an independent equation for the same times. */
    Likelihood and(Likelihood other) {
        return new Likelihood(log + other.log, parameters + other.parameters, observations);
    }

    /** Akaike's: 2k - 2L. */
    public double aic() {
        return 2 * (parameters - log);
    }

    /** Schwarz's: k ln n - 2L. */
    public double bic() {
        return parameters * StrictMath.log(observations) - 2 * log;
    }

    /** Hannan and Quinn's: 2k ln ln n - 2L. */
    public double hqc() {
        return 2 * (parameters * StrictMath.log(StrictMath.log(observations)) - log);
    }
}
