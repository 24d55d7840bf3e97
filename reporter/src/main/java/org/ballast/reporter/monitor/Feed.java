package org.ballast.reporter.monitor;

import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ballast.formats.monitor.MonitorRules;
import org.ballast.formats.monitor.MonitorUpdate;
import org.ballast.messaging.Place;
import org.jspecify.annotations.Nullable;

/**
 * What has been sent to a monitor.
 *
 * @param revision how many updates it has accepted
 * @param waiting those that no run has taken in
 * @param refused the last bad update, unless a good one has come since
 * @param offsets by partition, the last record taken from the topic of updates
 */
record Feed(
        Inputs inputs,
        long revision,
        @Nullable Burst waiting,
        MonitorStatus.@Nullable Refusal refused,
        Map<Integer, Long> offsets) {
    /** The place of a monitor's study and files, and what they say to watch. */
    record Inputs(Place place, MonitorRules watch) {}

    /** Updates that one run will take in together. */
    record Burst(Instant first, Instant last, List<String> notes, boolean acceptDrift) {
        private static final int MOST_NOTES = 20;

        /** So that a steady stream of updates cannot put off the run for ever. */
        private static final int LONGEST_IN_SETTLES = 10;

        static Burst empty(Instant now) {
            return new Burst(now, now, List.of(), false);
        }

        Burst and(MonitorUpdate update, Instant now) {
            List<String> all =
                    Stream.concat(notes.stream(), update.note().stream()).toList();
            List<String> latest = all.subList(Math.max(0, all.size() - MOST_NOTES), all.size());
            return new Burst(first, now, latest, acceptDrift || update.acceptDrift());
        }

        boolean hasSettled(Instant now, Duration settle) {
            return !now.isBefore(last.plus(settle))
                    || !now.isBefore(first.plus(settle.multipliedBy(LONGEST_IN_SETTLES)));
        }
    }

    static Feed of(Inputs inputs) {
        return new Feed(inputs, 0, null, null, Map.of());
    }

    Feed accepting(MonitorUpdate update, Inputs next, Instant now) {
        return new Feed(
                next, revision + 1, (waiting == null ? Burst.empty(now) : waiting).and(update, now), null, offsets);
    }

    Feed refusing(String reason, Instant now) {
        return new Feed(inputs, revision, waiting, MonitorStatus.Refusal.of(reason, now), offsets);
    }

    Feed takenIn() {
        return new Feed(inputs, revision, null, refused, offsets);
    }

    Feed backTo(Inputs earlier) {
        return new Feed(earlier, revision, waiting, refused, offsets);
    }

    boolean hasSeen(int partition, long offset) {
        return offsets.getOrDefault(partition, -1L) >= offset;
    }

    Feed seeing(int partition, long offset) {
        Map<Integer, Long> seen = new HashMap<>(offsets);
        seen.put(partition, offset);
        return new Feed(inputs, revision, waiting, refused, seen);
    }
}
