package org.ballast.engine.liability.office;

import org.ballast.engine.Require;
import org.ballast.engine.liability.Reinvestment;

/**
 * The distribution of surplus in Ong (1995), section 5.3.3.
 *
 * @param maxSmoothing k, the greatest weight on past dividends
 * @param smoothingRate c, how fast that weight grows with the statutory surplus
 * @param distributableShare e, the share of the distributable surplus that may be paid
 * @param smoothingYears how many past dividends are averaged
 */
public record DividendPolicy(
        double maxSmoothing,
        double smoothingRate,
        double distributableShare,
        int smoothingYears,
        Reinvestment reinvestment) {
    public DividendPolicy {
        Require.between("smoothing_years", smoothingYears, 1, 20);
    }

    public static DividendPolicy thesis(Reinvestment reinvestment) {
        return new DividendPolicy(0.5, 0.5, 0.9, 2, reinvestment);
    }
}
