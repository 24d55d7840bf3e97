package org.ballast.reporter.monitor;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.common.annotation.Identifier;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.ballast.messaging.log.Startup;
import org.jboss.logging.Logger;

/** Looks over the monitors a few times a second: every reporter for its gauges, and the one on duty to run them. */
@Singleton
final class Watchman {
    private static final Logger LOG = Logger.getLogger(Watchman.class);
    private static final Duration ROUND = Duration.ofMillis(250);
    private static final Duration REST = Duration.ofSeconds(5);

    private final ScheduledExecutorService thread =
            Executors.newSingleThreadScheduledExecutor(task -> new Thread(task, "monitors"));
    private final Map<String, Instant> resting = new HashMap<>();
    private final MonitorStore store;
    private final Gauges gauges;
    private final Runner runner;
    private final Duty duty;

    Watchman(MonitorStore store, Gauges gauges, Runner runner, @Identifier("monitor-duty") Duty duty) {
        this.store = store;
        this.gauges = gauges;
        this.runner = runner;
        this.duty = duty;
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Each round catches its own failures.
    void start(@Observes @Priority(Startup.FOLLOWERS + 1) StartupEvent event) {
        thread.scheduleWithFixedDelay(
                () -> attempt("the list of monitors", this::round), 0, ROUND.toMillis(), TimeUnit.MILLISECONDS);
    }

    void stop(@Observes @Priority(0) ShutdownEvent event) throws InterruptedException {
        thread.shutdownNow();
        thread.awaitTermination(REST.toSeconds(), TimeUnit.SECONDS);
    }

    private void round() {
        List<Monitor> monitors = store.all();
        gauges.show(monitors);
        for (Monitor monitor : monitors) {
            if (duty.isOurs()) {
                attempt("monitor " + monitor.name(), () -> runner.step(monitor));
            }
        }
    }

    /** What fails is left alone for a while, so that it neither holds up the rest nor floods the log. */
    private void attempt(String subject, Runnable work) {
        resting.values().removeIf(Instant.now()::isAfter);
        try {
            if (!resting.containsKey(subject) && !thread.isShutdown()) {
                work.run();
            }
        } catch (RuntimeException | Error e) {
            resting.put(subject, Instant.now().plus(REST));
            if (!thread.isShutdown()) {
                LOG.warnf("Cannot attend to %s, and will try again: %s", subject, e);
            }
        }
    }
}
