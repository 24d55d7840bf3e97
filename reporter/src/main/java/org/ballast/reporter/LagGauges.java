package org.ballast.reporter;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import org.ballast.messaging.Topic;
import org.ballast.messaging.log.BrokerHealth;
import org.ballast.messaging.log.ConsumerLag;
import org.ballast.messaging.log.FreeSpace;
import org.eclipse.microprofile.health.Readiness;

/** Reports how far behind each service is, even one with no instance left. A scrape never waits for the broker. */
@Singleton
final class LagGauges {
    private static final Duration INTERVAL = Duration.ofSeconds(5);
    private static final Map<Topic, String> GROUPS = Map.of(
            Topic.STUDIES, "ballast-optimizer",
            Topic.SCENARIO_REQUESTS, "ballast-scenario-generator",
            Topic.WORK, "ballast-projector",
            Topic.RESULTS, "ballast-reporter");

    private final Map<Topic, Long> lags = new ConcurrentHashMap<>();
    private final Thread thread = new Thread(this::measure, "ballast-lag");
    private final ConsumerLag backlog;
    private final BrokerHealth health;
    private volatile boolean up;

    LagGauges(ConsumerLag backlog, @Readiness BrokerHealth health, FreeSpace free, MeterRegistry meters) {
        this.backlog = backlog;
        this.health = health;
        Gauge.builder(
                        "ballast.broker.free.bytes",
                        () -> free.bytes() == Long.MAX_VALUE ? Double.NaN : (double) free.bytes())
                .register(meters);
        Gauge.builder("ballast.broker.up", () -> up ? 1 : 0).register(meters);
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
                up = health.problem().isEmpty();
                for (Map.Entry<Topic, String> reader : GROUPS.entrySet()) {
                    Topic topic = reader.getKey();
                    backlog.of(reader.getValue(), topic)
                            .ifPresentOrElse(lag -> lags.put(topic, lag), () -> lags.remove(topic));
                }
                Thread.sleep(INTERVAL.toMillis());
            }
        } catch (InterruptedException | CancellationException stopping) {
            Thread.currentThread().interrupt();
        }
    }
}
