package org.ballast.reporter.monitor;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ballast.messaging.LogPosition;
import org.jspecify.annotations.Nullable;

/**
 * All that is kept of a monitor but its earlier runs. The JSON names of its components are the stored format.
 *
 * @param id tells it from an earlier monitor of the same name
 * @param activeRun the run that is under way
 * @param last the latest run that has ended
 * @param announced whether that run has been saved, and its alerts sent
 * @param lastSuccess the inputs and figures of the latest successful run
 * @param alerts those that are active
 */
record MonitorState(
        String id,
        Instant created,
        @JsonProperty("feed") InputState inputState,
        @JsonProperty("flight") @Nullable ActiveRun activeRun,
        @Nullable MonitorRun last,
        boolean announced,
        @JsonProperty("good") @Nullable LastSuccess lastSuccess,
        List<Alert> alerts) {
    /** A run under way, and what it was given. */
    record ActiveRun(MonitorRun run, InputState.Inputs inputs, boolean acceptDrift) {}

    /** Inputs that are known to work, what they gave, and the optimum that drift is measured from. */
    record LastSuccess(
            InputState.Inputs inputs, String study, MonitorReading reading, MonitorReading.Optimum baseline) {}

    static String newId() {
        return UUID.randomUUID().toString();
    }

    static MonitorState of(String id, InputState.Inputs inputs, Instant now) {
        return new MonitorState(id, now, InputState.of(inputs), null, null, true, null, List.of());
    }

    String name() {
        return inputState.inputs().watch().name();
    }

    MonitorState with(InputState next) {
        return new MonitorState(id, created, next, activeRun, last, announced, lastSuccess, alerts);
    }

    long nextNumber() {
        return last == null ? 1 : last.number() + 1;
    }

    /** How many updates no run has used yet. */
    long unappliedUpdates() {
        return inputState.revision() - (last == null ? 0 : last.cause().revision());
    }

    /** When the schedule next asks for a run. */
    Optional<Instant> scheduled() {
        Long seconds = inputState.inputs().watch().everySeconds();
        return last == null || seconds == null
                ? Optional.empty()
                : Optional.of(last.started().plusSeconds(seconds));
    }

    boolean isRunDue(Instant now, Duration settle) {
        InputState.UpdateBatch waiting = inputState.waiting();
        return last == null
                || (waiting != null && waiting.hasSettled(now, settle))
                || scheduled().filter(time -> !now.isBefore(time)).isPresent();
    }

    /** With a run that was made of an earlier input state. If updates have come since, they still wait. */
    MonitorState starting(MonitorRun run, InputState from, InputState.Inputs inputs) {
        InputState.UpdateBatch batch = from.waiting();
        return new MonitorState(
                id,
                created,
                inputState.revision() == from.revision() ? inputState.withNoneWaiting() : inputState,
                new ActiveRun(run, inputs, batch != null && batch.acceptDrift()),
                last,
                announced,
                lastSuccess,
                alerts);
    }

    MonitorState afterAnnouncing() {
        return new MonitorState(id, created, inputState, activeRun, last, true, lastSuccess, alerts);
    }

    /** The documents that it still needs. */
    Set<LogPosition> places() {
        return Stream.of(
                        inputState.inputs(),
                        activeRun == null ? null : activeRun.inputs(),
                        lastSuccess == null ? null : lastSuccess.inputs())
                .filter(Objects::nonNull)
                .map(InputState.Inputs::place)
                .collect(Collectors.toSet());
    }
}
