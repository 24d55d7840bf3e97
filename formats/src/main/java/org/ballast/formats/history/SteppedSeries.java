package org.ballast.formats.history;

import static java.time.temporal.ChronoUnit.DAYS;
import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.ballast.engine.Words;
import org.ballast.formats.Fault;
import org.ballast.formats.InvalidInputException;

/**
 * A series with one value for each step that its observations cover.
 *
 * @param changesOnly whether each observation holds until the next
 */
record SteppedSeries(
        SeriesColumn column,
        NavigableMap<LocalDate, Observation> observations,
        Frequency frequency,
        boolean changesOnly,
        Aggregate aggregate,
        Step step) {
    /** Daily and weekly observations cover the edge of a step if they come within so many days of it. */
    private static final int WEEK = 7;

    /** The steps that have a value, in order. A rate that has not changed is carried on to {@code until}. */
    int[] covered(OptionalInt until) {
        int last = step.holding(observations.lastKey());
        return IntStream.rangeClosed(
                        step.holding(observations.firstKey()), changesOnly ? Math.max(last, until.orElse(last)) : last)
                .filter(this::covers)
                .toArray();
    }

    private boolean covers(int number) {
        LocalDate start = step.firstDay(number);
        LocalDate end = step.firstDay(number + 1);
        if (changesOnly) {
            return aggregate == Aggregate.LAST
                    ? observations.firstKey().isBefore(end)
                    : !observations.firstKey().isAfter(start);
        }
        NavigableMap<LocalDate, Observation> within = observations.subMap(start, true, end, false);
        if (within.isEmpty()) {
            return false;
        }
        if (frequency == Frequency.DAILY) {
            return DAYS.between(within.lastKey(), end) <= WEEK
                    && (aggregate == Aggregate.LAST || DAYS.between(start, within.firstKey()) < WEEK);
        }
        return aggregate == Aggregate.LAST
                ? within.lastKey().plusMonths(frequency.months).equals(end)
                : within.size() * frequency.months == step.months;
    }

    /** The value of a step, on the line of its last observation. */
    Observation at(int number) {
        LocalDate start = step.firstDay(number);
        LocalDate end = step.firstDay(number + 1);
        Observation last = requireNonNull(observations.lowerEntry(end)).getValue();
        if (!covers(number)) {
            throw fault(
                    last,
                    "the readings after this one leave " + step.label(number) + " without a value; fill the gap, or"
                            + " set from or to so as to leave it out");
        }
        Collection<Observation> used = aggregate == Aggregate.LAST
                ? List.of(last)
                : changesOnly
                        ? start.datesUntil(end)
                                .map(observations::floorEntry)
                                .map(Map.Entry::getValue)
                                .toList()
                        : observations.subMap(start, end).values();

        for (Observation observation : used) {
            if (!observation.problem().isEmpty()) {
                throw fault(observation, observation.problem());
            }
        }
        return new Observation(
                aggregate.of(used.stream().mapToDouble(Observation::value).toArray()), last.line(), "");
    }

    InvalidInputException fault(Observation observation, String message) {
        return column.table.fault(observation.line(), "column " + Fault.quote(column.heading) + ": " + message);
    }

    String description() {
        return column.description() + "; " + Words.number(observations.size()) + " "
                + (changesOnly ? "changes" : Words.key(frequency) + " values") + " from " + observations.firstKey()
                + " to "
                + observations.lastKey()
                + (frequency.months == step.months
                        ? ""
                        : (aggregate == Aggregate.COMPOUND
                                        ? "; compounded over each "
                                        : "; the " + Words.key(aggregate) + " of each ")
                                + Words.key(step));
    }
}
