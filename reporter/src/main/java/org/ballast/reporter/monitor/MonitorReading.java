package org.ballast.reporter.monitor;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ballast.engine.measure.Estimate;
import org.ballast.formats.monitor.FigureReading;
import org.ballast.formats.monitor.MonitorRules;
import org.ballast.formats.output.exhibit.Chart;
import org.ballast.formats.output.result.MixDocument;
import org.ballast.formats.output.result.OptimumEntry;
import org.ballast.formats.output.result.PortfolioEntry;
import org.jspecify.annotations.Nullable;

/**
 * What a run found.
 *
 * @param ruin of the mix now held
 * @param loss what that mix gives up against the optimum; absent if either has no finite value
 * @param lossIsRate true if the objective measures a rate or a probability, and otherwise absent
 * @param drift the furthest that any weight of the optimum is from the baseline's
 * @param figures those that {@code limits.figures} bounds; absent if it bounds none
 */
public record MonitorReading(
        String objective,
        Map<String, Double> held,
        Optimum optimum,
        double ruin,
        @Nullable Double ruinSe,
        @Nullable Double loss,
        @Nullable Double lossSe,
        @Nullable Boolean lossIsRate,
        double drift,
        @Nullable List<FigureReading> figures) {
    /** A weight whose standard error is not known has zero. */
    public record Optimum(Map<String, Double> mix, Map<String, Double> mixSe) {
        double distance(Optimum other, String asset) {
            return Math.abs(mix.getOrDefault(asset, 0.0) - other.mix.getOrDefault(asset, 0.0));
        }

        double standardError(Optimum other, String asset) {
            return Math.max(mixSe.getOrDefault(asset, 0.0), other.mixSe.getOrDefault(asset, 0.0));
        }
    }

    /** From a study's result, as its own baseline. */
    static MonitorReading of(MixDocument result, MonitorRules rules) {
        OptimumEntry best = result.optima().stream()
                .filter(optimum -> optimum.objective().equals(rules.objective()))
                .findFirst()
                .orElseThrow();
        PortfolioEntry held = result.held().orElseThrow();
        Estimate loss = best.gainOverHeld().orElseThrow();
        Map<String, Double> errors = new LinkedHashMap<>(best.mixSe());
        errors.replaceAll((asset, error) -> error.isNaN() ? 0.0 : error);
        List<MonitorRules.FigureLimit> limits = rules.limits().figures();
        return new MonitorReading(
                rules.objective(),
                held.mix(),
                new Optimum(best.best().mix(), errors),
                held.score().ruin().value(),
                FigureReading.finite(held.score().ruin().standardError()),
                FigureReading.finite(loss.value()),
                FigureReading.finite(loss.standardError()),
                measuresRate(result, best) ? true : null,
                0,
                limits == null
                        ? null
                        : limits.stream()
                                .map(limit -> FigureReading.of(result, limit))
                                .toList());
    }

    private static boolean measuresRate(MixDocument result, OptimumEntry optimum) {
        String criterion = result.settings()
                .objectives()
                .get(result.optima().indexOf(optimum))
                .criterion();
        return Set.of("annualised_return", "contribution_rate").contains(criterion)
                || Chart.Unit.of(result.figure("objectives." + optimum.objective())
                                .unit())
                        == Chart.Unit.PERCENT;
    }

    MonitorReading against(Optimum baseline) {
        double furthest = optimum.mix().keySet().stream()
                .mapToDouble(asset -> optimum.distance(baseline, asset))
                .max()
                .orElse(0);
        return new MonitorReading(objective, held, optimum, ruin, ruinSe, loss, lossSe, lossIsRate, furthest, figures);
    }
}
