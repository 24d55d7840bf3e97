package org.ballast.reporter.monitor;

import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ballast.formats.monitor.MonitorRules;
import org.ballast.formats.monitor.MonitorUpdate;
import org.ballast.messaging.LogPosition;
import org.jspecify.annotations.Nullable;

/**
 * A monitor's current inputs, and the updates that it has received.
 *
 * @param revision how many updates it has accepted
 * @param waiting the updates that no run has used yet
 * @param refused the last bad update, unless a good one has come since
 * @param offsets by partition, the last record taken from the topic of updates
 */
record InputState(
        Inputs inputs,
        long revision,
        @Nullable UpdateBatch waiting,
        MonitorStatus.@Nullable Refusal refused,
        Map<Integer, Long> offsets) {
    /** The position of a monitor's study and files, and what they say to watch. */
    record Inputs(LogPosition place, MonitorRules watch) {}

    /** Updates that one run will apply together. */
    record UpdateBatch(Instant first, Instant last, List<String> notes, boolean acceptDrift) {
        private static final int MAX_NOTES = 20;

        /** So that a steady stream of updates cannot put off the run for ever. */
        private static final int MAX_SETTLE_PERIODS = 10;

        static UpdateBatch empty(Instant now) {
            return new UpdateBatch(now, now, List.of(), false);
        }

        UpdateBatch and(MonitorUpdate update, Instant now) {
            List<String> all =
                    Stream.concat(notes.stream(), update.note().stream()).toList();
            List<String> latest = all.subList(Math.max(0, all.size() - MAX_NOTES), all.size());
            return new UpdateBatch(first, now, latest, acceptDrift || update.acceptDrift());
        }

        boolean hasSettled(Instant now, Duration settle) {
            return !now.isBefore(last.plus(settle))
                    || !now.isBefore(first.plus(settle.multipliedBy(MAX_SETTLE_PERIODS)));
        }
    }

    static InputState of(Inputs inputs) {
        return new InputState(inputs, 0, null, null, Map.of());
    }

    InputState accepting(MonitorUpdate update, Inputs next, Instant now) {
        return new InputState(
                next,
                revision + 1,
                (waiting == null ? UpdateBatch.empty(now) : waiting).and(update, now),
                null,
                offsets);
    }

    InputState refusing(String reason, Instant now) {
        return new InputState(inputs, revision, waiting, MonitorStatus.Refusal.of(reason, now), offsets);
    }

    InputState withNoneWaiting() {
        return new InputState(inputs, revision, null, refused, offsets);
    }

    InputState revertedTo(Inputs earlier) {
        return new InputState(earlier, revision, waiting, refused, offsets);
    }

    boolean hasConsumed(int partition, long offset) {
        return offsets.getOrDefault(partition, -1L) >= offset;
    }

    InputState withOffset(int partition, long offset) {
        Map<Integer, Long> seen = new HashMap<>(offsets);
        seen.put(partition, offset);
        return new InputState(inputs, revision, waiting, refused, seen);
    }
}
