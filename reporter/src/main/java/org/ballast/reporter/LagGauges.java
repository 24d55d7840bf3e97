package org.ballast.reporter;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.ballast.messaging.Topic;
import org.ballast.messaging.log.ConsumerLag;

/** Reports how far behind each service is, even one with no instance left. A scrape never waits for the broker. */
@Singleton
final class LagGauges {
    private static final Duration INTERVAL = Duration.ofSeconds(5);
    private static final Map<Topic, String> GROUPS = Map.of(
            Topic.STUDIES, "ballast-optimizer",
            Topic.STATISTICS, "ballast-optimizer",
            Topic.SCENARIO_REQUESTS, "ballast-scenario-generator",
            Topic.WORK, "ballast-projector",
            Topic.RESULTS, "ballast-reporter");

    private final Map<Topic, Long> lags = new ConcurrentHashMap<>();
    private final Thread thread = new Thread(this::measure, "ballast-lag");
    private final ConsumerLag backlog;

    LagGauges(ConsumerLag backlog, MeterRegistry meters) {
        this.backlog = backlog;
        Gauge.builder("ballast.broker.up", () -> lags.containsKey(Topic.WORK) ? 1 : 0)
                .register(meters);
        for (Topic topic : GROUPS.keySet()) {
            Gauge.builder("ballast.consumer.lag", () -> lags.get(topic))
                    .tag("topic", topic.kafkaName())
                    .register(meters);
        }
    }

    void start(@Observes StartupEvent event) {
        thread.setDaemon(true);
        thread.start();
    }

    void stop(@Observes ShutdownEvent event) {
        thread.interrupt();
    }

    private void measure() {
        try {
            while (true) {
                for (Map.Entry<Topic, String> reader : GROUPS.entrySet()) {
                    Topic topic = reader.getKey();
                    backlog.of(reader.getValue(), topic)
                            .ifPresentOrElse(lag -> lags.put(topic, lag), () -> lags.remove(topic));
                }
                Thread.sleep(INTERVAL.toMillis());
            }
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
        }
    }
}
