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
import org.ballast.messaging.log.StartupPriority;
import org.jboss.logging.Logger;

/** A few times a second, every reporter updates the monitors' gauges, and the leader advances their runs. */
@Singleton
final class MonitorScheduler {
    private static final Logger LOG = Logger.getLogger(MonitorScheduler.class);
    private static final Duration TICK_INTERVAL = Duration.ofMillis(250);
    private static final Duration RETRY_DELAY = Duration.ofSeconds(5);

    private final ScheduledExecutorService thread =
            Executors.newSingleThreadScheduledExecutor(task -> new Thread(task, "monitors"));
    private final Map<String, Instant> retryTimes = new HashMap<>();
    private final MonitorStore store;
    private final MonitorGauges gauges;
    private final MonitorRunner runner;
    private final LeaderElection election;

    MonitorScheduler(
            MonitorStore store,
            MonitorGauges gauges,
            MonitorRunner runner,
            @Identifier("monitor-duty") LeaderElection election) {
        this.store = store;
        this.gauges = gauges;
        this.runner = runner;
        this.election = election;
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Each tick catches its own failures.
    void start(@Observes @Priority(StartupPriority.FOLLOWERS + 1) StartupEvent event) {
        thread.scheduleWithFixedDelay(
                () -> attempt("the list of monitors", this::tick), 0, TICK_INTERVAL.toMillis(), TimeUnit.MILLISECONDS);
    }

    void stop(@Observes @Priority(0) ShutdownEvent event) throws InterruptedException {
        thread.shutdownNow();
        thread.awaitTermination(RETRY_DELAY.toSeconds(), TimeUnit.SECONDS);
    }

    private void tick() {
        List<MonitorState> monitors = store.all();
        gauges.update(monitors);
        for (MonitorState monitor : monitors) {
            if (election.isLeader()) {
                attempt("monitor " + monitor.name(), () -> runner.step(monitor));
            }
        }
    }

    /** Work that fails is skipped for a while, so that it neither delays the rest nor floods the log. */
    private void attempt(String subject, Runnable work) {
        retryTimes.values().removeIf(Instant.now()::isAfter);
        try {
            if (!retryTimes.containsKey(subject) && !thread.isShutdown()) {
                work.run();
            }
        } catch (RuntimeException | Error e) {
            retryTimes.put(subject, Instant.now().plus(RETRY_DELAY));
            if (!thread.isShutdown()) {
                LOG.warnf("Cannot attend to %s, and will try again: %s", subject, e);
            }
        }
    }
}
