package org.ballast.reporter.monitor;

import static java.util.Objects.requireNonNull;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import org.ballast.formats.monitor.LoadedMonitor;
import org.ballast.formats.output.Json;
import org.ballast.formats.output.Outputs;
import org.ballast.reporter.StudyDesk;
import org.ballast.reporter.StudyIndex;
import org.ballast.reporter.StudyStatus;

/**
 * Takes a monitor through its runs, one step at a time. Each step follows from what is stored, and only one reporter's
 * can stand, so any reporter can carry on after any other.
 */
@Singleton
final class Runner {
    private final MonitorStore store;
    private final StudyDesk studies;
    private final StudyIndex index;
    private final Alerts alerts;
    private final MonitorSettings settings;

    Runner(MonitorStore store, StudyDesk studies, StudyIndex index, Alerts alerts, MonitorSettings settings) {
        this.store = store;
        this.studies = studies;
        this.index = index;
        this.alerts = alerts;
        this.settings = settings;
    }

    void step(Monitor monitor) {
        Monitor.Flight flight = monitor.flight();
        if (flight != null) {
            land(monitor, flight);
        } else if (!monitor.announced()) {
            announce(monitor, requireNonNull(monitor.last()));
        } else if (monitor.wantsRun(Instant.now(), settings.settle())) {
            start(monitor);
        }
    }

    private void start(Monitor monitor) {
        Feed feed = monitor.feed();
        Feed.Burst burst = Optional.ofNullable(feed.waiting()).orElseGet(() -> Feed.Burst.empty(Instant.now()));
        LoadedMonitor inputs = store.load(feed.inputs());
        Monitor.Good good = monitor.good();
        Run.Cause cause = new Run.Cause(
                feed.revision(),
                monitor.freshUpdates(),
                burst.notes(),
                good == null ? List.of() : inputs.changesSince(store.load(good.inputs())));
        long number = monitor.nextNumber();
        Run run = Run.begun(number, studies.submit(inputs.run(number), UUID.randomUUID()), Instant.now(), cause);
        Optional<Monitor> after = store.change(
                monitor.name(),
                latest -> latest.id().equals(monitor.id()) && latest.flight() == null && latest.nextNumber() == number
                        ? latest.starting(run, feed, stillKept(latest, feed.inputs(), inputs))
                        : latest);
        if (after.map(Monitor::flight)
                .filter(flight -> flight.run().equals(run))
                .isEmpty()) {
            studies.delete(run.study());
        }
    }

    /** An update that came while the run was being submitted has erased its inputs, so they are saved again. */
    private Feed.Inputs stillKept(Monitor latest, Feed.Inputs inputs, LoadedMonitor loaded) {
        return latest.places().contains(inputs.place()) ? inputs : store.save(latest.id(), loaded);
    }

    private void land(Monitor monitor, Monitor.Flight flight) {
        Optional<StudyStatus> status = index.find(flight.run().study());
        if (status.isEmpty() || status.get().state().isFinal()) {
            Function<Landing, Monitor> outcome =
                    status.map(ended -> outcome(ended, flight)).orElse(Landing::cancelled);
            store.change(
                    monitor.name(),
                    latest -> flight.equals(latest.flight())
                            ? outcome.apply(new Landing(latest, flight, Instant.now()))
                            : latest);
        }
    }

    private Function<Landing, Monitor> outcome(StudyStatus status, Monitor.Flight flight) {
        StudyStatus.Failure failure = status.failure();
        if (failure != null) {
            return landing -> landing.failed(failure);
        }
        Optional<Reading> reading = studies.file(status.id(), Outputs.RESULT)
                .map(result ->
                        Reading.of(Json.read(result), flight.inputs().watch().objective()));
        return landing -> reading.map(landing::done).orElseGet(landing::cancelled);
    }

    /** All of this may be done twice, if a reporter dies before it has said so. */
    private void announce(Monitor monitor, Run run) {
        store.file(monitor, run);
        run.alerts().forEach(alerts::send);
        Monitor.Good good = monitor.good();
        store.runs(monitor).stream()
                .skip(settings.keptStudies())
                .map(Run::study)
                .filter(study -> index.peek(study).isPresent() && (good == null || !study.equals(good.study())))
                .forEach(studies::delete);
        store.change(monitor.name(), latest -> run.equals(latest.last()) ? latest.afterAnnouncing() : latest);
    }
}
