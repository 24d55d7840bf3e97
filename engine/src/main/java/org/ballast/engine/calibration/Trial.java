package org.ballast.engine.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * How well a model forecast each series, with its parameters fitted to the earlier part of a history alone.
 *
 * @param likelihood that of the earlier part
 * @param outOfSample empty if nothing was held back
 */
public record Trial(
        Model model,
        Likelihood likelihood,
        Map<String, ForecastRegression> inSample,
        Map<String, ForecastRegression> outOfSample) {
    /** Judges fits to the first {@code split} times, all on the same times. */
    public static List<Trial> of(Map<Model, Fit> fits, Observations history, int split) {
        int first = split
                - fits.values().stream()
                        .mapToInt(fit -> fit.likelihood().observations())
                        .min()
                        .orElse(0);
        List<Trial> trials = new ArrayList<>();
        fits.forEach((model, fit) -> trials.add(new Trial(
                model,
                fit.likelihood(),
                regressions(fit, history.first(split), split - first),
                regressions(fit, history, history.length() - split))));
        return trials;
    }

    private static Map<String, ForecastRegression> regressions(Fit fit, Observations history, int lastTimes) {
        Map<String, ForecastRegression> regressions = new LinkedHashMap<>();
        double[][] forecasts = fit.forecasts(history);
        for (int i = 0; lastTimes > 0 && i < fit.variables().size(); i++) {
            String name = fit.variables().get(i).name();
            regressions.put(
                    name,
                    ForecastRegression.of(
                            last(Observations.column(forecasts, i), lastTimes),
                            last(history.column(name, "the forecast"), lastTimes)));
        }
        return regressions;
    }

    private static double[] last(double[] values, int count) {
        return Arrays.copyOfRange(values, values.length - count, values.length);
    }
}
