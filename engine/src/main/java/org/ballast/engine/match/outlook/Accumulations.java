package org.ballast.engine.match.outlook;

import java.util.Arrays;
import org.ballast.engine.UnusableStudyException;

/**
 * What each of the {@link Pieces} comes to by the last date, and the central rates. Wise's matrix C is the covariance
 * plus the products of the means; the two are kept apart because the sum would round away most of the first.
 *
 * @param logPrices the central ln Q, by date from 0
 * @param interest the central rate of interest, averaged over the years
 */
public record Accumulations(double[] means, double[][] covariance, double[] logPrices, double interest) {
    /** The largest ratio of variance to squared mean that leaves the mean any digits. */
    private static final double MAX_VARIANCE_RATIO = 1e12;

    public Accumulations {
        for (int i = 0; i < means.length; i++) {
            if (!Arrays.stream(covariance[i]).allMatch(Double::isFinite)
                    || !(Math.abs(means[i]) < 1e60
                            && covariance[i][i] <= MAX_VARIANCE_RATIO * (1 + means[i] * means[i]))) {
                throw new UnusableStudyException("the economy explodes: what the flows accumulate to runs out of range;"
                        + " lower its standard deviations or its drift");
            }
        }
    }
}
