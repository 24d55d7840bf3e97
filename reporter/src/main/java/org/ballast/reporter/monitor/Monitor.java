package org.ballast.reporter.monitor;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ballast.messaging.Place;
import org.jspecify.annotations.Nullable;

/**
 * All that is kept of a monitor but its earlier runs. The names and components of its records are the stored format.
 *
 * @param id tells it from an earlier monitor of the same name
 * @param flight the run that is under way
 * @param last the latest run that has ended
 * @param announced whether that run has been filed, and its alerts sent
 * @param good what the latest run that was done left
 * @param alerts those that stand
 */
record Monitor(
        String id,
        Instant created,
        Feed feed,
        @Nullable Flight flight,
        @Nullable Run last,
        boolean announced,
        @Nullable Good good,
        List<Alert> alerts) {
    /** A run under way, and what it was given. */
    record Flight(Run run, Feed.Inputs inputs, boolean acceptDrift) {}

    /** Inputs that are known to work, what they gave, and the optimum that drift is measured from. */
    record Good(Feed.Inputs inputs, String study, Reading reading, Reading.Optimum baseline) {}

    static String newId() {
        return UUID.randomUUID().toString();
    }

    static Monitor of(String id, Feed.Inputs inputs, Instant now) {
        return new Monitor(id, now, Feed.of(inputs), null, null, true, null, List.of());
    }

    String name() {
        return feed.inputs().watch().name();
    }

    Monitor with(Feed next) {
        return new Monitor(id, created, next, flight, last, announced, good, alerts);
    }

    long nextNumber() {
        return last == null ? 1 : last.number() + 1;
    }

    /** How many updates no run has taken in. */
    long freshUpdates() {
        return feed.revision() - (last == null ? 0 : last.cause().revision());
    }

    /** When the schedule next asks for a run. */
    Optional<Instant> scheduled() {
        Long seconds = feed.inputs().watch().everySeconds();
        return last == null || seconds == null
                ? Optional.empty()
                : Optional.of(last.started().plusSeconds(seconds));
    }

    boolean wantsRun(Instant now, Duration settle) {
        Feed.Burst waiting = feed.waiting();
        return last == null
                || (waiting != null && waiting.hasSettled(now, settle))
                || scheduled().filter(time -> !now.isBefore(time)).isPresent();
    }

    /** With a run that was made of an earlier feed. If updates have come since, they still wait. */
    Monitor starting(Run run, Feed from, Feed.Inputs inputs) {
        Feed.Burst burst = from.waiting();
        return new Monitor(
                id,
                created,
                feed.revision() == from.revision() ? feed.takenIn() : feed,
                new Flight(run, inputs, burst != null && burst.acceptDrift()),
                last,
                announced,
                good,
                alerts);
    }

    Monitor afterAnnouncing() {
        return new Monitor(id, created, feed, flight, last, true, good, alerts);
    }

    /** The documents that it still needs. */
    Set<Place> places() {
        return Stream.of(feed.inputs(), flight == null ? null : flight.inputs(), good == null ? null : good.inputs())
                .filter(Objects::nonNull)
                .map(Feed.Inputs::place)
                .collect(Collectors.toSet());
    }
}
