package org.ballast.engine.study;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.ballast.engine.Require;
import org.ballast.engine.economy.Economy;
import org.ballast.engine.work.Span;

/**
 * How many scenarios to use.
 *
 * @param count for the search, or to begin with if a precision is asked for
 * @param precision the largest standard error wanted in any weight of an optimum
 * @param maxCount the most that the search may use to reach it
 * @param fresh how many others to re-run each optimum on; as many as the search used if empty
 */
public record ScenarioPlan(long count, OptionalDouble precision, long maxCount, OptionalLong fresh) {
    public static final long MAX_COUNT = 100_000_000;

    public ScenarioPlan {
        Require.between("count", (double) count, 1, MAX_COUNT);
        Require.between("max_count", (double) maxCount, (double) count, MAX_COUNT);
        Require.between("fresh", (double) fresh.orElse(0), 0, MAX_COUNT);
    }

    public static ScenarioPlan of(long count) {
        return new ScenarioPlan(count, OptionalDouble.empty(), count, OptionalLong.empty());
    }

    /** The scenarios that a search on {@code used} has not seen. From a file they are the ones that follow. */
    Optional<Span> freshAfter(Span used, Economy economy) {
        boolean finite = economy.supply().isPresent();
        long wanted = fresh.orElse(finite ? 0 : used.count());
        return wanted == 0
                ? Optional.empty()
                : Optional.of(new Span(used.setup(), finite ? maxCount : Span.FIRST_FRESH, wanted));
    }

    /** The count to try next, given that errors fall as its root. It stays even, for antithetic pairs. */
    long next(long used, double largestError) {
        double ratio = largestError / precision.orElseThrow();
        double factor = Math.min(Math.max(1.2 * ratio * ratio, 1.5), 16);
        return Math.min(maxCount, 1000 * (long) Math.ceil(used * factor / 1000));
    }
}
