package org.ballast.engine.calibration;

import java.util.Arrays;
import org.ballast.engine.Require;

/**
 * A population's deaths and central exposures, for single ages and calendar years. A cell with no exposure is not used.
 *
 * @param deaths by age and year
 * @param exposures the years lived, by age and year
 */
public record DeathCounts(int firstAge, int firstYear, double[][] deaths, double[][] exposures) {
    public DeathCounts {
        Require.that(deaths.length > 0 && deaths.length == exposures.length, "give deaths and exposures for each age");
        for (int x = 0; x < deaths.length; x++) {
            Require.that(
                    deaths[x].length == deaths[0].length && exposures[x].length == deaths[0].length,
                    "give deaths and exposures for each year");
            for (int t = 0; t < deaths[x].length; t++) {
                Require.between("deaths", deaths[x][t], 0, exposures[x][t] > 0 ? Double.MAX_VALUE : 0);
                Require.between("an exposure", exposures[x][t], 0, Double.MAX_VALUE);
            }
        }
    }

    public int ages() {
        return deaths.length;
    }

    public int years() {
        return deaths[0].length;
    }

    /** How many cells have some exposure. */
    public int cells() {
        return (int) Arrays.stream(exposures)
                .flatMapToDouble(Arrays::stream)
                .filter(each -> each > 0)
                .count();
    }
}
