package org.ballast.reporter.monitor;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.MultiGauge;
import io.micrometer.core.instrument.Tags;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Each monitor's figures and alerts as metrics. A figure that does not exist is NaN. */
@Singleton
final class Gauges {
    private final MonitorStore store;
    private final Map<MultiGauge, Function<Reading, Double>> figures;
    private final MultiGauge alerts;

    Gauges(MonitorStore store, MeterRegistry meters) {
        this.store = store;
        figures = Map.of(
                gauge(meters, "ruin", "The held mix's probability of ruin"), Reading::ruin,
                gauge(meters, "loss", "What the held mix gives up against the optimum"), Gauges::loss,
                gauge(meters, "drift", "The furthest that a weight of the optimum has moved"), Reading::drift);
        alerts = gauge(meters, "alert", "1 while the alert stands");
    }

    private static double loss(Reading reading) {
        return reading.loss() == null ? Double.NaN : reading.loss();
    }

    private static MultiGauge gauge(MeterRegistry meters, String name, String description) {
        return MultiGauge.builder("ballast.monitor." + name)
                .description(description)
                .register(meters);
    }

    /** Has a row for each of these monitors, and no other. */
    void show(List<Monitor> monitors) {
        List<String> names = monitors.stream().map(Monitor::name).toList();
        figures.forEach((gauge, figure) -> gauge.register(names.stream()
                .<MultiGauge.Row<?>>map(name -> MultiGauge.Row.of(
                        Tags.of("monitor", name),
                        () -> store.peek(name)
                                .map(Monitor::good)
                                .map(good -> figure.apply(good.reading()))
                                .orElse(Double.NaN)))
                .toList()));
        List<MultiGauge.Row<?>> rows = new ArrayList<>();
        for (String name : names) {
            for (Alert.Kind kind : Alert.Kind.values()) {
                rows.add(MultiGauge.Row.of(Tags.of("monitor", name, "kind", kind.word()), () -> standing(name, kind)));
            }
        }
        alerts.register(rows);
    }

    private long standing(String name, Alert.Kind kind) {
        return store.peek(name).stream()
                .flatMap(monitor -> monitor.alerts().stream())
                .filter(alert -> alert.kind() == kind)
                .count();
    }
}
