package org.ballast.reporter.monitor;

import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.ballast.reporter.StudyStatus;
import org.jspecify.annotations.Nullable;

/** What the end of a run makes of its monitor. */
record Landing(Monitor monitor, Monitor.Flight flight, Instant now) {
    Monitor done(Reading found) {
        Monitor.Good before = monitor.good();
        // Whoever changes the held mix has acted on the drift, and another objective has another optimum.
        Reading.Optimum baseline = before == null
                        || flight.acceptDrift()
                        || !before.reading().held().equals(found.held())
                        || !before.reading().objective().equals(found.objective())
                ? found.optimum()
                : before.baseline();
        Reading reading = found.against(baseline);
        Map<Alert.Kind, String> breaches =
                Breaches.of(reading, baseline, flight.inputs().watch().limits());
        return ended(
                ending(StudyStatus.State.DONE, reading, null, breaches),
                monitor.feed(),
                new Monitor.Good(flight.inputs(), flight.run().study(), reading, baseline),
                breaches);
    }

    /** Inputs that read well but cannot be worked out give way to the last good ones, unless newer may mend them. */
    Monitor failed(StudyStatus.Failure failure) {
        Monitor.Good good = monitor.good();
        Feed feed = monitor.feed();
        if (failure.badInput() && good != null && feed.waiting() == null) {
            feed = feed.backTo(good.inputs()).refusing(failure.reason(), now);
        }
        Map<Alert.Kind, String> breaches = standing();
        breaches.put(Alert.Kind.FAILURE, "Run " + flight.run().number() + " failed: " + failure.reason());
        return ended(ending(StudyStatus.State.FAILED, null, failure, breaches), feed, good, breaches);
    }

    Monitor cancelled() {
        return ended(
                ending(StudyStatus.State.CANCELLED, null, null, standing()),
                monitor.feed(),
                monitor.good(),
                standing());
    }

    private Map<Alert.Kind, String> standing() {
        Map<Alert.Kind, String> messages = new EnumMap<>(Alert.Kind.class);
        monitor.alerts().forEach(alert -> messages.put(alert.kind(), alert.message()));
        return messages;
    }

    private Run ending(
            StudyStatus.State state,
            @Nullable Reading reading,
            StudyStatus.@Nullable Failure failure,
            Map<Alert.Kind, String> breaches) {
        Map<Alert.Kind, String> standing = standing();
        List<Alert> turns = new ArrayList<>();
        for (Alert.Kind kind : Alert.Kind.values()) {
            String breach = breaches.get(kind);
            if (breach != null && !standing.containsKey(kind)) {
                turns.add(alert(kind, Alert.State.RAISED, breach));
            } else if (breach == null && standing.containsKey(kind)) {
                turns.add(alert(kind, Alert.State.CLEARED, "The " + kind.word() + " alert has ended."));
            }
        }
        Run run = flight.run();
        return new Run(run.number(), run.study(), run.started(), run.cause(), state, reading, failure, turns);
    }

    private Alert alert(Alert.Kind kind, Alert.State state, String message) {
        return Alert.of(monitor, kind, state, flight.run().number(), now, message);
    }

    /** An alert that goes on keeps the run that raised it, and takes the latest figures. */
    private Monitor ended(Run run, Feed feed, Monitor.@Nullable Good good, Map<Alert.Kind, String> breaches) {
        List<Alert> alerts = new ArrayList<>();
        breaches.forEach((kind, message) -> alerts.add(monitor.alerts().stream()
                .filter(alert -> alert.kind() == kind)
                .findFirst()
                .map(first -> Alert.of(monitor, kind, Alert.State.RAISED, first.run(), first.at(), message))
                .orElseGet(() -> alert(kind, Alert.State.RAISED, message))));
        return new Monitor(monitor.id(), monitor.created(), feed, null, run, false, good, alerts);
    }
}
