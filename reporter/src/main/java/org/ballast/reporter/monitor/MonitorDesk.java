package org.ballast.reporter.monitor;

import static java.util.Objects.requireNonNull;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.ballast.engine.UnusableStudyException;
import org.ballast.formats.Fault;
import org.ballast.formats.InvalidInputException;
import org.ballast.formats.StudyBundle;
import org.ballast.formats.monitor.LoadedMonitor;
import org.ballast.formats.monitor.MonitorUpdate;
import org.ballast.reporter.StudyDesk;
import org.ballast.reporter.StudyIndex;

/** What users do to monitors. Each change is in Kafka before its method returns. An empty answer means no such monitor. */
@Singleton
public final class MonitorDesk {
    private static final int LOCKS = 64;

    /** A monitor could not be created, though it reads well. */
    public static final class NoRoomException extends RuntimeException {
        private static final long serialVersionUID = 1;

        private final boolean nameTaken;

        private NoRoomException(String message, boolean nameTaken) {
            super(message);
            this.nameTaken = nameTaken;
        }

        /** If not, there are too many monitors. */
        public boolean nameTaken() {
            return nameTaken;
        }
    }

    /** They only spare one reporter's requests from racing each other; the store is safe without them. */
    private final List<Object> locks = Stream.generate(Object::new).limit(LOCKS).toList();

    private final MonitorStore store;
    private final StudyDesk studies;
    private final StudyIndex index;
    private final Alerts alerts;
    private final int most;

    MonitorDesk(MonitorStore store, StudyDesk studies, StudyIndex index, Alerts alerts, MonitorSettings settings) {
        this.store = store;
        this.studies = studies;
        this.index = index;
        this.alerts = alerts;
        most = settings.most();
    }

    /** Takes a study with a monitor's file among its tables. */
    public synchronized MonitorStatus create(StudyBundle bundle) {
        LoadedMonitor loaded = LoadedMonitor.create(bundle);
        String name = loaded.watch().name();
        String id = Monitor.newId();
        return MonitorStatus.of(store.replace(name, existing -> {
                    if (existing.isPresent()) {
                        throw new NoRoomException(
                                "there is already a monitor " + name + "; update it, delete it, or choose another name",
                                true);
                    }
                    if (store.all().size() >= most) {
                        throw new NoRoomException(
                                "this server keeps at most " + most
                                        + " monitors; delete one, or raise ballast.monitors.most",
                                false);
                    }
                    return Optional.of(Monitor.of(id, store.save(id, loaded), Instant.now()));
                })
                .orElseThrow());
    }

    public List<MonitorStatus> list() {
        return store.all().stream().map(MonitorStatus::of).toList();
    }

    public Optional<MonitorStatus> find(String name) {
        return store.find(name).map(MonitorStatus::of);
    }

    /** As far as this instance has heard. It does not block. */
    public Optional<MonitorStatus> peek(String name) {
        return store.peek(name).map(MonitorStatus::of);
    }

    /** Newest first. */
    public Optional<List<Run>> runs(String name) {
        return store.find(name).map(store::runs);
    }

    /**
     * Takes fresh inputs, for the next run.
     *
     * @throws InvalidInputException if they are bad, and then the monitor keeps those that it had
     */
    public Optional<MonitorStatus> update(String name, MonitorUpdate update) {
        return change(name, monitor -> updated(monitor, update)).map(MonitorStatus::of);
    }

    /** The same for a record of the topic of updates, which may be delivered again. */
    Optional<Monitor> update(String name, MonitorUpdate update, int partition, long offset) {
        return changeOnce(name, partition, offset, monitor -> updated(monitor, update));
    }

    private Monitor updated(Monitor monitor, MonitorUpdate update) {
        update.monitor().filter(other -> !other.equals(monitor.name())).ifPresent(other -> {
            throw new InvalidInputException(
                    update.source(), 0, "it is for the monitor " + Fault.quote(other) + "; send it there");
        });
        try {
            LoadedMonitor next = store.load(monitor.feed().inputs()).with(update);
            return monitor.with(monitor.feed().accepting(update, store.save(monitor.id(), next), Instant.now()));
        } catch (UnusableStudyException e) {
            throw new InvalidInputException(update.source(), 0, String.valueOf(e.getMessage()));
        }
    }

    /** Shows a refusal in the monitor's status, for a sender who gets no answer. */
    void noteRefusal(String name, String reason, int partition, long offset) {
        changeOnce(
                name, partition, offset, monitor -> monitor.with(monitor.feed().refusing(reason, Instant.now())));
    }

    private Optional<Monitor> changeOnce(String name, int partition, long offset, UnaryOperator<Monitor> change) {
        return change(name, monitor -> {
            if (monitor.feed().hasSeen(partition, offset)) {
                return monitor;
            }
            Monitor next = change.apply(monitor);
            return next.with(next.feed().seeing(partition, offset));
        });
    }

    private Optional<Monitor> change(String name, UnaryOperator<Monitor> change) {
        synchronized (locks.get(Math.floorMod(name.hashCode(), LOCKS))) {
            return store.change(name, change);
        }
    }

    /** Clears its alerts, and erases it with its runs and their studies. */
    public void delete(String name) {
        AtomicReference<Optional<Monitor>> deleted = new AtomicReference<>(Optional.empty());
        store.replace(name, monitor -> {
            deleted.set(monitor);
            return Optional.empty();
        });
        requireNonNull(deleted.get()).ifPresent(this::clearAway);
    }

    private void clearAway(Monitor monitor) {
        for (Alert alert : monitor.alerts()) {
            alerts.send(Alert.of(
                    monitor,
                    alert.kind(),
                    Alert.State.CLEARED,
                    monitor.nextNumber(),
                    Instant.now(),
                    "The monitor was deleted."));
        }
        Stream.concat(Stream.ofNullable(monitor.flight()).map(Monitor.Flight::run), store.runs(monitor).stream())
                .map(Run::study)
                .filter(study -> index.peek(study).isPresent())
                .forEach(studies::delete);
        store.eraseRuns(monitor);
    }
}
