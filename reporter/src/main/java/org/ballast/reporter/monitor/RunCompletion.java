package org.ballast.reporter.monitor;

import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.ballast.reporter.StudyStatus;
import org.jspecify.annotations.Nullable;

/** Derives a monitor's next state, with its alerts, from the end of a run. */
record RunCompletion(MonitorState monitor, MonitorState.ActiveRun activeRun, Instant now) {
    MonitorState done(MonitorReading found) {
        MonitorState.LastSuccess before = monitor.lastSuccess();
        // Whoever changes the held mix has acted on the drift, and another objective has another optimum.
        MonitorReading.Optimum baseline = before == null
                        || activeRun.acceptDrift()
                        || !before.reading().held().equals(found.held())
                        || !before.reading().objective().equals(found.objective())
                ? found.optimum()
                : before.baseline();
        MonitorReading reading = found.against(baseline);
        Map<Alert.Kind, String> breaches =
                LimitChecks.of(reading, baseline, activeRun.inputs().watch().limits());
        return withFinishedRun(
                finishedRun(StudyStatus.State.DONE, reading, null, breaches),
                monitor.inputState(),
                new MonitorState.LastSuccess(activeRun.inputs(), activeRun.run().study(), reading, baseline),
                breaches);
    }

    /** Valid inputs whose run fails revert to the last good ones, unless a newer update is waiting. */
    MonitorState failed(StudyStatus.Failure failure) {
        MonitorState.LastSuccess lastSuccess = monitor.lastSuccess();
        InputState inputState = monitor.inputState();
        if (failure.badInput() && lastSuccess != null && inputState.waiting() == null) {
            inputState = inputState.revertedTo(lastSuccess.inputs()).refusing(failure.reason(), now);
        }
        Map<Alert.Kind, String> breaches = activeAlerts();
        breaches.put(Alert.Kind.FAILURE, "Run " + activeRun.run().number() + " failed: " + failure.reason());
        return withFinishedRun(
                finishedRun(StudyStatus.State.FAILED, null, failure, breaches), inputState, lastSuccess, breaches);
    }

    MonitorState cancelled() {
        return withFinishedRun(
                finishedRun(StudyStatus.State.CANCELLED, null, null, activeAlerts()),
                monitor.inputState(),
                monitor.lastSuccess(),
                activeAlerts());
    }

    private Map<Alert.Kind, String> activeAlerts() {
        Map<Alert.Kind, String> messages = new EnumMap<>(Alert.Kind.class);
        monitor.alerts().forEach(alert -> messages.put(alert.kind(), alert.message()));
        return messages;
    }

    private MonitorRun finishedRun(
            StudyStatus.State state,
            @Nullable MonitorReading reading,
            StudyStatus.@Nullable Failure failure,
            Map<Alert.Kind, String> breaches) {
        Map<Alert.Kind, String> activeAlerts = activeAlerts();
        List<Alert> transitions = new ArrayList<>();
        for (Alert.Kind kind : Alert.Kind.values()) {
            String breach = breaches.get(kind);
            if (breach != null && !activeAlerts.containsKey(kind)) {
                transitions.add(alert(kind, Alert.State.RAISED, breach));
            } else if (breach == null && activeAlerts.containsKey(kind)) {
                transitions.add(alert(kind, Alert.State.CLEARED, "The " + kind.word() + " alert has ended."));
            }
        }
        MonitorRun run = activeRun.run();
        return new MonitorRun(
                run.number(), run.study(), run.started(), run.cause(), state, reading, failure, transitions);
    }

    private Alert alert(Alert.Kind kind, Alert.State state, String message) {
        return Alert.of(monitor, kind, state, activeRun.run().number(), now, message);
    }

    /** An alert that goes on keeps the run that raised it, and takes the latest figures. */
    private MonitorState withFinishedRun(
            MonitorRun run,
            InputState inputState,
            MonitorState.@Nullable LastSuccess lastSuccess,
            Map<Alert.Kind, String> breaches) {
        List<Alert> alerts = new ArrayList<>();
        breaches.forEach((kind, message) -> alerts.add(monitor.alerts().stream()
                .filter(alert -> alert.kind() == kind)
                .findFirst()
                .map(first -> Alert.of(monitor, kind, Alert.State.RAISED, first.run(), first.at(), message))
                .orElseGet(() -> alert(kind, Alert.State.RAISED, message))));
        return new MonitorState(monitor.id(), monitor.created(), inputState, null, run, false, lastSuccess, alerts);
    }
}
