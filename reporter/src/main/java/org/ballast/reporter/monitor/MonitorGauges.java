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
final class MonitorGauges {
    private final MonitorStore store;
    private final Map<MultiGauge, Function<MonitorReading, Double>> figures;
    private final MultiGauge alerts;

    MonitorGauges(MonitorStore store, MeterRegistry meters) {
        this.store = store;
        figures = Map.of(
                gauge(meters, "ruin", "The held mix's probability of ruin"), MonitorReading::ruin,
                gauge(meters, "loss", "What the held mix gives up against the optimum"), MonitorGauges::loss,
                gauge(meters, "drift", "The furthest that a weight of the optimum has moved"), MonitorReading::drift);
        alerts = gauge(meters, "alert", "1 while the alert stands");
    }

    private static double loss(MonitorReading reading) {
        return reading.loss() == null ? Double.NaN : reading.loss();
    }

    private static MultiGauge gauge(MeterRegistry meters, String name, String description) {
        return MultiGauge.builder("ballast.monitor." + name)
                .description(description)
                .register(meters);
    }

    /** Has a row for each of these monitors, and no other. */
    void update(List<MonitorState> monitors) {
        List<String> names = monitors.stream().map(MonitorState::name).toList();
        figures.forEach((gauge, figure) -> gauge.register(names.stream()
                .<MultiGauge.Row<?>>map(name -> MultiGauge.Row.of(
                        Tags.of("monitor", name),
                        () -> store.peek(name)
                                .map(MonitorState::lastSuccess)
                                .map(lastSuccess -> figure.apply(lastSuccess.reading()))
                                .orElse(Double.NaN)))
                .toList()));
        List<MultiGauge.Row<?>> rows = new ArrayList<>();
        for (String name : names) {
            for (Alert.Kind kind : Alert.Kind.values()) {
                rows.add(MultiGauge.Row.of(
                        Tags.of("monitor", name, "kind", kind.word()), () -> activeAlertCount(name, kind)));
            }
        }
        alerts.register(rows);
    }

    private long activeAlertCount(String name, Alert.Kind kind) {
        return store.peek(name).stream()
                .flatMap(monitor -> monitor.alerts().stream())
                .filter(alert -> alert.kind() == kind)
                .count();
    }
}
