package org.ballast.formats.calibration;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.ballast.engine.Words;
import org.ballast.engine.calibration.DeathCounts;
import org.ballast.engine.calibration.Fan;
import org.ballast.engine.calibration.LeeCarterFit;
import org.ballast.engine.calibration.Parameter;
import org.ballast.formats.calibration.LongevityDocument.AgeEntry;
import org.ballast.formats.calibration.LongevityDocument.CohortEntry;
import org.ballast.formats.calibration.LongevityDocument.ForecastEntry;
import org.ballast.formats.calibration.LongevityDocument.YearEntry;
import org.ballast.formats.files.StudyFiles;
import org.ballast.formats.output.ResultJson;
import org.ballast.formats.output.exhibit.Phrases;
import org.ballast.formats.output.json.RecordJson;
import org.ballast.formats.settings.Section;

/** Fits {@code model: lee_carter}, and gives its result and the settings of a balance sheet's {@code longevity}. */
final class LongevityCalibration {
    static final String MODEL = "lee_carter";

    /** A year of birth that is seen in fewer cells than this says little. */
    private static final int LEAST_COHORT_CELLS = 5;
    /** A step of k is outlying at so many standard deviations, as the median absolute deviation estimates them. */
    private static final double OUTLYING = 4;

    private static final double SDS_IN_MEDIAN_DEVIATION = 0.6745;
    /** The share of the steps' variance that chance may give without a warning. */
    private static final double TOLERABLE_NOISE = 0.25;

    private final LeeCarterFit fit;
    private final DeathCounts counts;
    private final int forecastYears;

    private record LongevitySettings(String model, double volatility, double drift, Map<String, Double> sensitivity) {}

    LongevityCalibration(Section top, StudyFiles files) {
        top.allow(Stream.concat(Stream.of("name", "model", "forecast_years"), DeathCountsReader.KEYS.stream())
                .toList());
        forecastYears = top.get("forecast_years").or(30).integer(1, 100);
        counts = new DeathCountsReader(top, files).read();
        fit = top.get("model").build(() -> LeeCarterFit.of(counts));
    }

    /** {@code longevity.yaml}. */
    byte[] settingsFile() {
        Map<String, Double> sensitivity = new LinkedHashMap<>();
        for (int x = 0; x < counts.ages(); x++) {
            sensitivity.put(
                    Integer.toString(counts.firstAge() + x), fit.b().get(x).value());
        }
        return SettingsFile.write(
                "# Fitted by 'ballast calibrate' to the deaths of " + counts.firstYear() + " to " + lastYear() + ".\n"
                        + "# A balance sheet uses it with  longevity: {include: " + Calibration.LONGEVITY + "}\n",
                RecordJson.write(new LongevitySettings(
                        MODEL, fit.volatility().value(), fit.drift().value(), sensitivity)));
    }

    LongevityDocument document(JsonNode settings, List<String> readingWarnings) {
        Map<String, List<ForecastEntry>> forecast = new LinkedHashMap<>();
        Fan.LEVELS.forEach(level -> forecast.put(Words.percent(level), forecast(level)));
        return new LongevityDocument(
                ResultJson.FORMAT,
                settings,
                MODEL,
                CalibrationEntries.estimate(fit.drift()),
                CalibrationEntries.estimate(fit.volatility()),
                fit.deviance(),
                counts.cells(),
                fit.parameterCount(),
                fit.dispersion(),
                IntStream.range(0, counts.ages()).mapToObj(this::age).toList(),
                IntStream.range(0, counts.years()).mapToObj(this::year).toList(),
                cohorts(),
                CalibrationEntries.residuals(fit.shocks()),
                forecast,
                Stream.concat(readingWarnings.stream(), warnings().stream()).toList());
    }

    private int lastYear() {
        return counts.firstYear() + counts.years() - 1;
    }

    private double fittedRate(int x, int t) {
        return fit.rate(x, fit.k().get(t).value());
    }

    private AgeEntry age(int x) {
        return new AgeEntry(
                counts.firstAge() + x,
                CalibrationEntries.estimate(fit.a().get(x)),
                CalibrationEntries.estimate(fit.b().get(x)),
                IntStream.range(0, counts.years())
                        .mapToDouble(t -> counts.deaths()[x][t] / counts.exposures()[x][t])
                        .toArray(),
                IntStream.range(0, counts.years())
                        .mapToDouble(t -> fittedRate(x, t))
                        .toArray(),
                fit.residuals()[x]);
    }

    private YearEntry year(int t) {
        Parameter k = fit.k().get(t);
        return new YearEntry(counts.firstYear() + t, CalibrationEntries.estimate(k), fit.lifeExpectancy(k.value()));
    }

    private List<CohortEntry> cohorts() {
        List<CohortEntry> cohorts = new ArrayList<>();
        for (int lag = 1 - counts.ages(); lag < counts.years(); lag++) {
            double actual = 0;
            double expected = 0;
            int cells = 0;
            for (int x = Math.max(0, -lag); x < counts.ages() && x + lag < counts.years(); x++) {
                actual += counts.deaths()[x][x + lag];
                expected += counts.exposures()[x][x + lag] * fittedRate(x, x + lag);
                cells++;
            }
            if (cells >= LEAST_COHORT_CELLS && expected > 0) {
                cohorts.add(new CohortEntry(counts.firstYear() - counts.firstAge() + lag, actual / expected));
            }
        }
        return cohorts;
    }

    private List<ForecastEntry> forecast(double level) {
        return IntStream.rangeClosed(0, forecastYears)
                .mapToObj(ahead -> {
                    double k = fit.forecast(ahead, level);
                    return new ForecastEntry(lastYear() + ahead, k, fit.lifeExpectancy(k));
                })
                .toList();
    }

    private List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        List<String> outlying = outlyingYears();
        if (!outlying.isEmpty()) {
            warnings.add("Mortality moved far more than usual in " + Phrases.list(outlying)
                    + ", as in a war or an epidemic. The random walk takes such moves as lasting, which raises the"
                    + " volatility; leave them out with years if they were not.");
        }
        double noise = fit.samplingVariance()
                / (fit.volatility().value() * fit.volatility().value());
        if (noise > TOLERABLE_NOISE) {
            warnings.add("With so few deaths, chance alone gives about " + Math.round(100 * Math.min(noise, 1))
                    + "% of the variance of k's steps, so the volatility is too high; fit a larger population.");
        }
        List<String> contrary = IntStream.range(0, counts.ages())
                .filter(x -> fit.b().get(x).value() < -2 * fit.b().get(x).standardError())
                .mapToObj(x -> Integer.toString(counts.firstAge() + x))
                .toList();
        if (!contrary.isEmpty()) {
            warnings.add("The sensitivity is negative at age " + Phrases.list(contrary)
                    + ", so mortality there rises when it falls at other ages; narrow ages if that is not meant.");
        }
        if (fit.drift().value() > 0) {
            warnings.add("The drift is positive, so mortality rose over these years; check that they are typical.");
        }
        return warnings;
    }

    private List<String> outlyingYears() {
        double[] steps = fit.steps();
        double median = StatUtils.percentile(steps, 50);
        double[] deviations =
                Arrays.stream(steps).map(step -> Math.abs(step - median)).toArray();
        double limit = OUTLYING * StatUtils.percentile(deviations, 50) / SDS_IN_MEDIAN_DEVIATION;
        return IntStream.range(0, steps.length)
                .filter(t -> deviations[t] > limit)
                .mapToObj(t -> Integer.toString(counts.firstYear() + t + 1))
                .toList();
    }
}
