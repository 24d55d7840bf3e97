package org.ballast.reporter.monitor;

import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ballast.engine.Words;
import org.ballast.formats.monitor.FigureReading;
import org.ballast.formats.monitor.MonitorRules;
import org.ballast.formats.output.NumberText;

/** Checks a run's figures against a monitor's limits. */
final class LimitChecks {
    /** A search places a weight to about a point, and one at a bound has no standard error, so less is never a move. */
    private static final double MIN_DRIFT = 0.01 + 1e-9;

    private LimitChecks() {}

    /** Each limit that is broken, in words. */
    static Map<Alert.Kind, String> of(
            MonitorReading reading, MonitorReading.Optimum baseline, MonitorRules.Limits limits) {
        Map<Alert.Kind, String> breaches = new EnumMap<>(Alert.Kind.class);
        Optional.ofNullable(limits.ruin())
                .flatMap(limit -> ruin(reading, limit))
                .ifPresent(message -> breaches.put(Alert.Kind.RUIN, message));
        Optional.ofNullable(limits.loss())
                .flatMap(limit -> loss(reading, limit))
                .ifPresent(message -> breaches.put(Alert.Kind.LOSS, message));
        drift(reading.optimum(), baseline, limits.drift())
                .ifPresent(message -> breaches.put(Alert.Kind.DRIFT, message));
        for (FigureReading figure : requireNonNullElse(reading.figures(), List.<FigureReading>of())) {
            if (figure.breach() != null) {
                breaches.merge(Alert.Kind.FIGURE, figure.breach(), (earlier, next) -> earlier + " " + next);
            }
        }
        return breaches;
    }

    private static Optional<String> ruin(MonitorReading reading, double limit) {
        return reading.ruin() <= limit
                ? Optional.empty()
                : Optional.of("The held mix's probability of ruin is "
                        + NumberText.percent(reading.ruin(), requireNonNullElse(reading.ruinSe(), 0.0))
                        + ", over its limit of " + Words.percent(limit) + ".");
    }

    private static Optional<String> loss(MonitorReading reading, double limit) {
        Double loss = reading.loss();
        if (loss == null) {
            return Optional.of("The held mix's loss against the optimum has no finite value; see the run's report.");
        }
        double error = requireNonNullElse(reading.lossSe(), 0.0);
        boolean isRate = Boolean.TRUE.equals(reading.lossIsRate());
        return loss <= limit
                ? Optional.empty()
                : Optional.of("The held mix loses "
                        + (isRate ? NumberText.percent(loss, error) : NumberText.amount(loss, error))
                        + " against the optimum, over its limit of "
                        + (isRate ? Words.percent(limit) : Words.number(limit)) + ".");
    }

    private static Optional<String> drift(MonitorReading.Optimum now, MonitorReading.Optimum baseline, double errors) {
        return now.mix().keySet().stream()
                .filter(asset -> now.distance(baseline, asset)
                        > Math.max(MIN_DRIFT, errors * now.standardError(baseline, asset)))
                .max(Comparator.comparingDouble(asset -> now.distance(baseline, asset)))
                .map(asset -> "The optimum's weight in " + asset + " has moved from " + weight(baseline, asset) + " to "
                        + weight(now, asset) + ", which is more than its noise.");
    }

    private static String weight(MonitorReading.Optimum optimum, String asset) {
        return NumberText.weight(
                optimum.mix().getOrDefault(asset, 0.0), optimum.mixSe().getOrDefault(asset, 0.0));
    }
}
