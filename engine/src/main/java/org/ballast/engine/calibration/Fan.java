package org.ballast.engine.calibration;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ballast.engine.economy.Sampling;

/**
 * The spread of a series' simulated future.
 *
 * @param quantiles by step after the last observation, and level
 */
public record Fan(double[][] quantiles) {
    public static final List<Double> LEVELS = List.of(0.05, 0.25, 0.5, 0.75, 0.95);
    public static final int SCENARIOS = 2000;

    /** One for each of a fit's series. */
    public static List<Fan> of(Fit fit, Sampling sampling) {
        double[][][] paths = fit.simulate(sampling, SCENARIOS);
        return IntStream.range(0, fit.variables().size())
                .mapToObj(i -> of(Arrays.stream(paths).map(rows -> rows[i]).toArray(double[][]::new)))
                .toList();
    }

    /** Of paths by step and scenario. */
    public static Fan of(double[][] paths) {
        return new Fan(Arrays.stream(paths).map(Fan::quantiles).toArray(double[][]::new));
    }

    private static double[] quantiles(double[] row) {
        double[] sorted = Arrays.stream(row).sorted().toArray();
        return LEVELS.stream()
                .mapToDouble(level -> sorted[(int) (level * sorted.length)])
                .toArray();
    }
}
