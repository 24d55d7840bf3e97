package org.ballast.reporter.monitor;

import static java.util.Objects.requireNonNull;

import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.UncheckedIOException;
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
import org.ballast.messaging.LogPosition;
import org.ballast.messaging.StoredDocument;
import org.ballast.messaging.Topic;
import org.ballast.messaging.log.LogReader;
import org.ballast.messaging.log.MessagePublisher;
import org.ballast.messaging.log.StartupPriority;
import org.ballast.messaging.log.Subscriptions;
import org.ballast.messaging.log.TopicFollower;
import org.ballast.messaging.service.DiskGuard;
import org.jspecify.annotations.Nullable;

/**
 * Monitors and their runs, kept in Kafka and seen alike by every reporter.
 *
 * <p>Any reporter may write a monitor's next version. The first in the log is kept, and the writer of another tries
 * again on top of it. Each has a key of its own, so that compaction cannot let a loser replace a winner.
 */
@Singleton
final class MonitorStore {

    private static final String VERSION = "version/";
    private static final String RUN = "run/";

    /** One version of the monitor of a name. There is no monitor once it is deleted. */
    record Version(
            String name, long number, String key, @Nullable MonitorState monitor) {}

    private final Map<String, Version> versions = new ConcurrentHashMap<>();
    private final NavigableMap<String, MonitorRun> runs = new ConcurrentSkipListMap<>();
    private final Map<String, Boolean> committed = new ConcurrentHashMap<>();
    private final Map<String, Integer> partitions = new ConcurrentHashMap<>();
    private final TopicFollower follower;
    private final LogReader log;
    private final MessagePublisher publisher;
    private final DiskGuard disk;

    MonitorStore(LogReader log, Subscriptions subscriptions, MessagePublisher publisher, DiskGuard disk) {
        this.disk = disk;
        this.log = log;
        this.publisher = publisher;
        follower = subscriptions.follower(
                Topic.MONITORS, record -> apply(String.valueOf(record.key()), record.value(), record.partition()));
    }

    void start(@Observes @Priority(StartupPriority.FOLLOWERS) StartupEvent event) {
        follower.start();
    }

    private void apply(String key, byte @Nullable [] value, int partition) {
        try {
            if (value == null) {
                runs.remove(key);
            } else if (key.startsWith(RUN)) {
                runs.put(key, VersionedJson.read(value, MonitorRun.class));
            } else {
                Version version = VersionedJson.read(value, Version.class);
                if (version.number() > latest(version.name()).number()) {
                    partitions.put(version.name(), partition);
                    versions.put(version.name(), version);
                    committed.replace(key, true);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * Rival versions must meet in one partition, however many the topic is given. So a name keeps the partition that it
     * has, and a new one takes the first.
     */
    int partition(String name) {
        return partitions.getOrDefault(name, 0);
    }

    private Version latest(String name) {
        return versions.getOrDefault(name, new Version(name, 0, "", null));
    }

    /** Every monitor, by name, with all that any reporter has written so far. */
    List<MonitorState> all() {
        follower.catchUp();
        return versions.values().stream()
                .map(Version::monitor)
                .filter(Objects::nonNull)
                .sorted(Comparator.comparing(MonitorState::name))
                .toList();
    }

    Optional<MonitorState> find(String name) {
        follower.catchUp();
        return peek(name);
    }

    /** As far as this instance has read. It does not block. */
    Optional<MonitorState> peek(String name) {
        return Optional.ofNullable(latest(name).monitor());
    }

    /** Changes a monitor, if there is one. The change may be called again, on a later version. */
    Optional<MonitorState> change(String name, UnaryOperator<MonitorState> change) {
        return replace(name, monitor -> monitor.map(change));
    }

    /** The same, but it may also create or delete. Inputs that are no longer needed are erased. */
    Optional<MonitorState> replace(String name, UnaryOperator<Optional<MonitorState>> change) {
        while (true) {
            follower.catchUp();
            Version before = latest(name);
            Optional<MonitorState> next = change.apply(Optional.ofNullable(before.monitor()));
            if (next.equals(Optional.ofNullable(before.monitor()))) {
                return next;
            }
            String key = VERSION + name + "/" + UUID.randomUUID();
            Version after = new Version(name, before.number() + 1, key, next.orElse(null));
            if (tryCommit(after)) {
                discard(before, after);
                return next;
            }
            discard(after, before);
        }
    }

    private boolean tryCommit(Version version) {
        committed.put(version.key(), false);
        try {
            publisher.sendPlain(Topic.MONITORS, partition(version.name()), version.key(), VersionedJson.write(version));
            follower.catchUp();
            return requireNonNull(committed.get(version.key()));
        } finally {
            committed.remove(version.key());
        }
    }

    private void discard(Version gone, Version kept) {
        if (gone.number() > 0) {
            publisher.eraseKeys(Topic.MONITORS, partition(gone.name()), List.of(gone.key()));
        }
        places(gone).stream().filter(place -> !places(kept).contains(place)).forEach(publisher::erase);
    }

    private static Set<LogPosition> places(Version version) {
        return version.monitor() == null ? Set.of() : version.monitor().places();
    }

    InputState.Inputs save(String id, LoadedMonitor loaded) {
        disk.requireRoom(0);
        return new InputState.Inputs(
                publisher.send(new StoredDocument.Source(id, loaded.bundle(), List.of())), loaded.watch());
    }

    LoadedMonitor load(InputState.Inputs inputs) {
        return LoadedMonitor.of(log.read(inputs.place(), StoredDocument.Source.class)
                .orElseThrow(() -> new IllegalStateException("the log no longer holds the monitor's inputs"))
                .bundle());
    }

    void saveRun(MonitorState monitor, MonitorRun run) {
        publisher.sendPlain(
                Topic.MONITORS, partition(monitor.name()), runKey(monitor, run.number()), VersionedJson.write(run));
    }

    /** Those that have ended, newest first. */
    List<MonitorRun> runs(MonitorState monitor) {
        NavigableMap<String, MonitorRun> own =
                new ConcurrentSkipListMap<>(runs.subMap(runKey(monitor, 0), runKey(monitor, Long.MAX_VALUE)));
        MonitorRun last = monitor.last();
        if (last != null) {
            own.put(runKey(monitor, last.number()), last);
        }
        return List.copyOf(own.descendingMap().values());
    }

    void eraseRuns(MonitorState monitor) {
        publisher.eraseKeys(
                Topic.MONITORS,
                partition(monitor.name()),
                runs(monitor).stream().map(run -> runKey(monitor, run.number())).toList());
    }

    /** Padded, so that keys sort as runs do. */
    private static String runKey(MonitorState monitor, long number) {
        String digits = Long.toString(number);
        return RUN + monitor.id() + "/" + "0".repeat(19 - digits.length()) + digits;
    }
}
