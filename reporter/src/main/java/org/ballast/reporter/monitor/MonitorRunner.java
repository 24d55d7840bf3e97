package org.ballast.reporter.monitor;

import static java.util.Objects.requireNonNull;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Function;
import org.ballast.formats.monitor.LoadedMonitor;
import org.ballast.formats.output.Outputs;
import org.ballast.formats.output.ResultJson;
import org.ballast.formats.output.result.MixDocument;
import org.ballast.reporter.StudyIndex;
import org.ballast.reporter.StudyService;
import org.ballast.reporter.StudyStatus;

/**
 * Takes a monitor through its runs, one step at a time. Each step follows from what is stored, and only one reporter's
 * is committed, so any reporter can carry on after any other.
 */
@Singleton
final class MonitorRunner {
    private final MonitorStore store;
    private final StudyService studies;
    private final StudyIndex index;
    private final AlertPublisher alerts;
    private final MonitorSettings settings;

    MonitorRunner(
            MonitorStore store,
            StudyService studies,
            StudyIndex index,
            AlertPublisher alerts,
            MonitorSettings settings) {
        this.store = store;
        this.studies = studies;
        this.index = index;
        this.alerts = alerts;
        this.settings = settings;
    }

    void step(MonitorState monitor) {
        MonitorState.ActiveRun activeRun = monitor.activeRun();
        if (activeRun != null) {
            completeIfEnded(monitor, activeRun);
        } else if (!monitor.announced()) {
            announce(monitor, requireNonNull(monitor.last()));
        } else if (monitor.isRunDue(Instant.now(), settings.settle())) {
            start(monitor);
        }
    }

    private void start(MonitorState monitor) {
        InputState inputState = monitor.inputState();
        InputState.UpdateBatch batch =
                Optional.ofNullable(inputState.waiting()).orElseGet(() -> InputState.UpdateBatch.empty(Instant.now()));
        LoadedMonitor inputs = store.load(inputState.inputs());
        MonitorState.LastSuccess lastSuccess = monitor.lastSuccess();
        LoadedMonitor earlier = lastSuccess == null ? inputs : store.load(lastSuccess.inputs());
        MonitorRun.Cause cause = new MonitorRun.Cause(
                inputState.revision(),
                monitor.unappliedUpdates(),
                batch.notes(),
                inputs.changesSince(earlier),
                inputs.curveMovesSince(earlier));
        long number = monitor.nextNumber();
        MonitorRun run = MonitorRun.begun(number, studies.submitRun(inputs.run(number)), Instant.now(), cause);
        Optional<MonitorState> after = store.change(
                monitor.name(),
                latest ->
                        latest.id().equals(monitor.id()) && latest.activeRun() == null && latest.nextNumber() == number
                                ? latest.starting(run, inputState, savedInputs(latest, inputState.inputs(), inputs))
                                : latest);
        if (after.map(MonitorState::activeRun)
                .filter(activeRun -> activeRun.run().equals(run))
                .isEmpty()) {
            studies.delete(run.study());
        }
    }

    /** An update that came while the run was being submitted has erased its inputs, so they are saved again. */
    private InputState.Inputs savedInputs(MonitorState latest, InputState.Inputs inputs, LoadedMonitor loaded) {
        return latest.places().contains(inputs.place()) ? inputs : store.save(latest.id(), loaded);
    }

    private void completeIfEnded(MonitorState monitor, MonitorState.ActiveRun activeRun) {
        Optional<StudyStatus> status = index.find(activeRun.run().study());
        if (status.isEmpty() || status.get().state().isFinal()) {
            Function<RunCompletion, MonitorState> outcome =
                    status.map(ended -> outcome(ended, activeRun)).orElse(RunCompletion::cancelled);
            store.change(
                    monitor.name(),
                    latest -> activeRun.equals(latest.activeRun())
                            ? outcome.apply(new RunCompletion(latest, activeRun, Instant.now()))
                            : latest);
        }
    }

    private Function<RunCompletion, MonitorState> outcome(StudyStatus status, MonitorState.ActiveRun activeRun) {
        StudyStatus.Failure failure = status.failure();
        if (failure != null) {
            return completion -> completion.failed(failure);
        }
        Optional<MonitorReading> reading = studies.file(status.id(), Outputs.RESULT)
                .map(result -> MonitorReading.of(
                        (MixDocument) ResultJson.read(result),
                        activeRun.inputs().watch()));
        return completion -> reading.map(completion::done).orElseGet(completion::cancelled);
    }

    /** All of this may be done twice, if a reporter dies before it has said so. */
    private void announce(MonitorState monitor, MonitorRun run) {
        store.saveRun(monitor, run);
        run.alerts().forEach(alerts::send);
        MonitorState.LastSuccess lastSuccess = monitor.lastSuccess();
        store.runs(monitor).stream()
                .skip(settings.keptStudies())
                .map(MonitorRun::study)
                .filter(study ->
                        index.peek(study).isPresent() && (lastSuccess == null || !study.equals(lastSuccess.study())))
                .forEach(studies::delete);
        store.change(monitor.name(), latest -> run.equals(latest.last()) ? latest.afterAnnouncing() : latest);
    }
}
