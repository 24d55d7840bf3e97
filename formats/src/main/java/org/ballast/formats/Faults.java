package org.ballast.formats;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.ballast.engine.Words;

/** Gathers faults, so that the user hears of them all at once. */
public final class Faults {
    private static final int MOST_LISTED = 1000;

    private final Set<Fault> listed = new LinkedHashSet<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private long count;

    public void add(Fault fault) {
        count++;
        if (listed.size() < MOST_LISTED) {
            listed.add(fault);
        }
    }

    /** Notes a value that can be used, but is probably not what was meant. */
    public void warn(String warning) {
        warnings.add(warning);
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    public long count() {
        return count;
    }

    /** Runs a step, and keeps its faults so that the next step can run too. */
    public <T> Optional<T> attempt(Supplier<T> step) {
        try {
            return Optional.of(step.get());
        } catch (InvalidInputException e) {
            e.faults().forEach(this::add);
            return Optional.empty();
        }
    }

    /** Runs the last step, and gives its result only if neither it nor an earlier one found a fault. */
    public <T> T require(Supplier<T> step) {
        Optional<T> result = attempt(step);
        throwIfAny();
        return result.orElseThrow();
    }

    public void throwIfAny() {
        if (count > 0) {
            List<Fault> all = new ArrayList<>(listed);
            if (all.size() == MOST_LISTED && count > MOST_LISTED) {
                all.add(new Fault(
                        all.get(all.size() - 1).file(),
                        0,
                        "and " + Words.number((double) (count - MOST_LISTED)) + " more faults"));
            }
            throw new InvalidInputException(all);
        }
    }
}
