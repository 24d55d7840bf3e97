package org.ballast.reporter.monitor;

import static java.util.Objects.requireNonNull;

import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.UnaryOperator;
import org.ballast.formats.monitor.LoadedMonitor;
import org.ballast.messaging.Document;
import org.ballast.messaging.Place;
import org.ballast.messaging.Topic;
import org.ballast.messaging.log.Follower;
import org.ballast.messaging.log.LogReader;
import org.ballast.messaging.log.Outbox;
import org.ballast.messaging.log.Startup;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Monitors and their runs, kept in Kafka and seen alike by every reporter.
 *
 * <p>Any reporter may write a monitor's next version. The first in the log stands, and the writer of another tries
 * again on top of it. Each has a key of its own, so that compaction cannot let a loser replace a winner.
 */
@Singleton
final class MonitorStore {
    private static final Logger LOG = Logger.getLogger(MonitorStore.class);
    private static final String VERSION = "version/";
    private static final String RUN = "run/";

    /** One version of the monitor of a name. There is no monitor once it is deleted. */
    record Version(
            String name, long number, String key, @Nullable Monitor monitor) {}

    private final Map<String, Version> versions = new ConcurrentHashMap<>();
    private final NavigableMap<String, Run> runs = new ConcurrentSkipListMap<>();
    private final Map<String, Boolean> won = new ConcurrentHashMap<>();
    private final Follower follower;
    private final LogReader log;
    private final Outbox outbox;

    MonitorStore(LogReader log, Outbox outbox) {
        this.log = log;
        this.outbox = outbox;
        follower = log.follower(Topic.MONITORS, record -> see(String.valueOf(record.key()), record.value()));
    }

    void start(@Observes @Priority(Startup.FOLLOWERS) StartupEvent event) {
        follower.start();
    }

    private void see(String key, byte @Nullable [] value) {
        try {
            if (value == null) {
                runs.remove(key);
            } else if (key.startsWith(RUN)) {
                runs.put(key, Stored.read(value, Run.class));
            } else {
                Version version = Stored.read(value, Version.class);
                if (version.number() > latest(version.name()).number()) {
                    versions.put(version.name(), version);
                    won.replace(key, true);
                }
            }
        } catch (IOException | RuntimeException e) {
            LOG.warnf("Skipped %s on %s: %s", key, Topic.MONITORS.kafkaName(), e.getMessage());
        }
    }

    private Version latest(String name) {
        return versions.getOrDefault(name, new Version(name, 0, "", null));
    }

    /** Every monitor, by name, with all that any reporter has written so far. */
    List<Monitor> all() {
        follower.catchUp();
        return versions.values().stream()
                .map(Version::monitor)
                .filter(Objects::nonNull)
                .sorted(Comparator.comparing(Monitor::name))
                .toList();
    }

    Optional<Monitor> find(String name) {
        follower.catchUp();
        return peek(name);
    }

    /** As far as this instance has read. It does not block. */
    Optional<Monitor> peek(String name) {
        return Optional.ofNullable(latest(name).monitor());
    }

    /** Changes a monitor, if there is one. The change may be called again, on a later version. */
    Optional<Monitor> change(String name, UnaryOperator<Monitor> change) {
        return replace(name, monitor -> monitor.map(change));
    }

    /** The same, but it may also create or delete. Inputs that are no longer needed are erased. */
    Optional<Monitor> replace(String name, UnaryOperator<Optional<Monitor>> change) {
        while (true) {
            follower.catchUp();
            Version before = latest(name);
            Optional<Monitor> next = change.apply(Optional.ofNullable(before.monitor()));
            if (next.equals(Optional.ofNullable(before.monitor()))) {
                return next;
            }
            String key = VERSION + name + "/" + UUID.randomUUID();
            Version after = new Version(name, before.number() + 1, key, next.orElse(null));
            if (wins(after)) {
                discard(before, after);
                return next;
            }
            discard(after, before);
        }
    }

    private boolean wins(Version version) {
        won.put(version.key(), false);
        try {
            outbox.sendPlain(Topic.MONITORS, version.name(), version.key(), Stored.write(version));
            follower.catchUp();
            return requireNonNull(won.get(version.key()));
        } finally {
            won.remove(version.key());
        }
    }

    private void discard(Version gone, Version kept) {
        if (gone.number() > 0) {
            outbox.erasePlain(Topic.MONITORS, gone.name(), List.of(gone.key()));
        }
        places(gone).stream().filter(place -> !places(kept).contains(place)).forEach(outbox::erase);
    }

    private static Set<Place> places(Version version) {
        return version.monitor() == null ? Set.of() : version.monitor().places();
    }

    Feed.Inputs save(String id, LoadedMonitor loaded) {
        return new Feed.Inputs(outbox.send(new Document.Source(id, loaded.bundle(), List.of())), loaded.watch());
    }

    LoadedMonitor load(Feed.Inputs inputs) {
        return LoadedMonitor.of(log.read(inputs.place(), Document.Source.class)
                .orElseThrow(() -> new IllegalStateException("the log no longer holds the monitor's inputs"))
                .bundle());
    }

    void file(Monitor monitor, Run run) {
        outbox.sendPlain(Topic.MONITORS, monitor.name(), runKey(monitor, run.number()), Stored.write(run));
    }

    /** Those that have ended, newest first. */
    List<Run> runs(Monitor monitor) {
        NavigableMap<String, Run> own =
                new ConcurrentSkipListMap<>(runs.subMap(runKey(monitor, 0), runKey(monitor, Long.MAX_VALUE)));
        Run last = monitor.last();
        if (last != null) {
            own.put(runKey(monitor, last.number()), last);
        }
        return List.copyOf(own.descendingMap().values());
    }

    void eraseRuns(Monitor monitor) {
        outbox.erasePlain(
                Topic.MONITORS,
                monitor.name(),
                runs(monitor).stream().map(run -> runKey(monitor, run.number())).toList());
    }

    /** Padded, so that keys sort as runs do. */
    private static String runKey(Monitor monitor, long number) {
        String digits = Long.toString(number);
        return RUN + monitor.id() + "/" + "0".repeat(19 - digits.length()) + digits;
    }
}
