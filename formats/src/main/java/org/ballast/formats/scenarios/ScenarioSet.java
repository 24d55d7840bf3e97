package org.ballast.formats.scenarios;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ballast.engine.Require;
import org.ballast.engine.Words;
import org.ballast.engine.economy.CurveModel;
import org.ballast.engine.economy.GivenScenarios;
import org.ballast.engine.economy.Market;
import org.ballast.engine.economy.Sampling;
import org.ballast.engine.numeric.VectorOps;

/**
 * Series that together make an economy.
 *
 * @param steps of the file, of which there are {@code stepsPerYear} in a year
 */
public record ScenarioSet(
        int count,
        int steps,
        int stepsPerYear,
        Optional<FileSeries> prices,
        Map<String, FileSeries> assets,
        Map<String, FileSeries> yields,
        List<FileCurve> curves) {
    private static final int SAMPLE = 2000;

    /** With no curves. */
    public ScenarioSet(
            int count,
            int steps,
            int stepsPerYear,
            Optional<FileSeries> prices,
            Map<String, FileSeries> assets,
            Map<String, FileSeries> yields) {
        this(count, steps, stepsPerYear, prices, assets, yields, List.of());
    }

    /** Months are compounded to quarters, and any odd ones at the end dropped. */
    public GivenScenarios economy() {
        int perYear = Math.min(stepsPerYear, 4);
        int parts = stepsPerYear / perYear;
        Require.between(
                "the number of years in the scenarios",
                Math.floor((double) steps / stepsPerYear),
                1,
                Sampling.MAX_YEARS);
        assets.values().forEach(this::refuseUnlikely);
        List<String> names = List.copyOf(assets.keySet());

        List<FileSeries.Values> series = new ArrayList<>();
        series.add(prices.<FileSeries.Values>map(given -> (scenario, t) -> given.growth(scenario, 0, t * parts))
                .orElse((scenario, t) -> 1));
        assets.values()
                .forEach(given ->
                        series.add((scenario, t) -> t == 0 ? 1 : given.growth(scenario, (t - 1) * parts, t * parts)));
        names.stream()
                .map(yields::get)
                .forEach(given -> series.add(
                        (scenario, t) -> given == null ? 0 : given.values().at(scenario, t * parts)));
        List<String> keyRates = new ArrayList<>();
        Map<String, CurveModel> models = new HashMap<>();
        for (FileCurve curve : curves) {
            models.put(curve.name(), curve.model(series.size()));
            curve.logDiscounts().forEach((name, values) -> {
                keyRates.add(name);
                series.add((scenario, t) -> values.at(scenario, t * parts));
            });
        }
        Market market = new Market(
                names,
                names.stream().filter(name -> !yields.containsKey(name)).collect(Collectors.toSet()),
                keyRates,
                models);
        return new GivenScenarios(
                market,
                count,
                steps / parts,
                perYear,
                (scenario, t, which) -> series.get(which).at(scenario, t));
    }

    /** Returns that are really percentages or factors can each be in range, but not on average. */
    private void refuseUnlikely(FileSeries given) {
        double[] rates = IntStream.range(0, Math.min(count, SAMPLE))
                .boxed()
                .flatMapToDouble(scenario ->
                        IntStream.range(0, steps).mapToDouble(t -> given.growth(scenario, t, t + 1) - 1))
                .toArray();
        double yearly = stepsPerYear * Arrays.stream(rates).average().orElseThrow();
        Require.that(
                yearly <= 0.7,
                given.source() + " averages " + Words.percent(yearly)
                        + " a year. Does it hold percentages or accumulation factors, or is steps_per_year wrong? Write a return of 5% as 5% or 0.05");
        // Each step's own factor, taken for a running one, gives changes that undo each other.
        double reversal = IntStream.range(1, rates.length)
                .mapToDouble(i -> -rates[i] * rates[i - 1])
                .sum();
        Require.that(
                given.kind() != FileSeries.Kind.INDEX
                        || rates.length < 200
                        || reversal <= 0.4 * VectorOps.dot(rates, rates),
                given.source()
                        + " does not wander as an index does. Is each figure the factor for one step? Take 1 from each, and read them as returns");
    }
}
