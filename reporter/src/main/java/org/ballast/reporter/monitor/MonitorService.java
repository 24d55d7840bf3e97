package org.ballast.reporter.monitor;

import static java.util.Objects.requireNonNull;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ballast.engine.UnusableStudyException;
import org.ballast.formats.Fault;
import org.ballast.formats.InvalidInputException;
import org.ballast.formats.StudyBundle;
import org.ballast.formats.monitor.LoadedMonitor;
import org.ballast.formats.monitor.MonitorUpdate;
import org.ballast.messaging.LogPosition;
import org.ballast.reporter.StudyIndex;
import org.ballast.reporter.StudyService;

/** Creates, updates and deletes monitors. A change is in Kafka on return. Empty means no such monitor. */
@Singleton
public final class MonitorService {
    private static final int LOCKS = 64;

    /** A monitor could not be created, though its files are valid. */
    public static final class CreationRefusedException extends RuntimeException {
        private static final long serialVersionUID = 1;

        private final boolean nameTaken;

        private CreationRefusedException(String message, boolean nameTaken) {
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
    private final StudyService studies;
    private final StudyIndex index;
    private final AlertPublisher alerts;
    private final int most;

    MonitorService(
            MonitorStore store,
            StudyService studies,
            StudyIndex index,
            AlertPublisher alerts,
            MonitorSettings settings) {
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
        String id = MonitorState.newId();
        return MonitorStatus.of(store.replace(name, existing -> {
                    if (existing.isPresent()) {
                        throw new CreationRefusedException(
                                "there is already a monitor " + name + "; update it, delete it, or choose another name",
                                true);
                    }
                    if (store.all().size() >= most) {
                        throw new CreationRefusedException(
                                "this server keeps at most " + most
                                        + " monitors; delete one, or raise ballast.monitors.most",
                                false);
                    }
                    return Optional.of(MonitorState.of(id, store.save(id, loaded), Instant.now()));
                })
                .orElseThrow());
    }

    public List<MonitorStatus> list() {
        return store.all().stream().map(MonitorStatus::of).toList();
    }

    public Optional<MonitorStatus> find(String name) {
        return store.find(name).map(MonitorStatus::of);
    }

    /** As far as this instance has read. It does not block. */
    public Optional<MonitorStatus> peek(String name) {
        return store.peek(name).map(MonitorStatus::of);
    }

    /** The ids of the studies that are, or were, runs of a monitor. */
    public Set<String> runStudies() {
        return store.all().stream().flatMap(this::studiesOf).collect(Collectors.toSet());
    }

    private Stream<String> studiesOf(MonitorState monitor) {
        return Stream.concat(
                        Stream.ofNullable(monitor.activeRun()).map(MonitorState.ActiveRun::run),
                        store.runs(monitor).stream())
                .map(MonitorRun::study);
    }

    /** The name of the monitor whose latest result this study is, or is about to be. */
    public Optional<String> holderOf(String study) {
        return list().stream()
                .filter(monitor -> study.equals(monitor.study())
                        || (monitor.running() != null
                                && study.equals(monitor.running().study())))
                .map(MonitorStatus::id)
                .findFirst();
    }

    /** The positions of every monitor's inputs. */
    public List<LogPosition> documents() {
        return store.all().stream()
                .flatMap(monitor -> monitor.places().stream())
                .toList();
    }

    /** Newest first. */
    public Optional<List<MonitorRun>> runs(String name) {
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
    Optional<MonitorState> update(String name, MonitorUpdate update, int partition, long offset) {
        return changeOnce(name, partition, offset, monitor -> updated(monitor, update));
    }

    private MonitorState updated(MonitorState monitor, MonitorUpdate update) {
        update.monitor().filter(other -> !other.equals(monitor.name())).ifPresent(other -> {
            throw new InvalidInputException(
                    update.source(), 0, "it is for the monitor " + Fault.quote(other) + "; send it there");
        });
        try {
            LoadedMonitor next = store.load(monitor.inputState().inputs()).with(update);
            return monitor.with(monitor.inputState().accepting(update, store.save(monitor.id(), next), Instant.now()));
        } catch (UnusableStudyException e) {
            throw new InvalidInputException(update.source(), 0, String.valueOf(e.getMessage()));
        }
    }

    /** Shows a refusal in the monitor's status, for a sender who gets no answer. */
    void noteRefusal(String name, String reason, int partition, long offset) {
        changeOnce(
                name,
                partition,
                offset,
                monitor -> monitor.with(monitor.inputState().refusing(reason, Instant.now())));
    }

    private Optional<MonitorState> changeOnce(
            String name, int partition, long offset, UnaryOperator<MonitorState> change) {
        return change(name, monitor -> {
            if (monitor.inputState().hasConsumed(partition, offset)) {
                return monitor;
            }
            MonitorState next = change.apply(monitor);
            return next.with(next.inputState().withOffset(partition, offset));
        });
    }

    private Optional<MonitorState> change(String name, UnaryOperator<MonitorState> change) {
        synchronized (locks.get(Math.floorMod(name.hashCode(), LOCKS))) {
            return store.change(name, change);
        }
    }

    /** Clears its alerts, and erases it with its runs and their studies. */
    public void delete(String name) {
        AtomicReference<Optional<MonitorState>> deleted = new AtomicReference<>(Optional.empty());
        store.replace(name, monitor -> {
            deleted.set(monitor);
            return Optional.empty();
        });
        requireNonNull(deleted.get()).ifPresent(this::cleanUp);
    }

    private void cleanUp(MonitorState monitor) {
        for (Alert alert : monitor.alerts()) {
            alerts.send(Alert.of(
                    monitor,
                    alert.kind(),
                    Alert.State.CLEARED,
                    monitor.nextNumber(),
                    Instant.now(),
                    "The monitor was deleted."));
        }
        studiesOf(monitor).filter(study -> index.peek(study).isPresent()).forEach(studies::delete);
        store.eraseRuns(monitor);
    }
}
