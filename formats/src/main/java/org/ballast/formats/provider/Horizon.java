package org.ballast.formats.provider;

import java.util.OptionalInt;
import org.ballast.engine.economy.Sampling;

/**
 * What is known of the number of years before the liabilities are read.
 *
 * @param given by the study
 * @param available in a scenario file
 * @param stepsPerYear the economy's
 * @param seed for liabilities that draw random numbers of their own
 */
public record Horizon(OptionalInt given, OptionalInt available, int stepsPerYear, long seed) {
    /** How long a projection is. */
    public record Length(int steps, int stepsPerYear) {}

    public Horizon(OptionalInt given, OptionalInt available) {
        this(given, available, 1, 1);
    }

    /** For a model that would run on for ever. */
    public int openEnded() {
        return given.orElse(available.orElse(20));
    }

    /** For one that ends by itself. */
    public int endingAt(int natural) {
        return given.orElse(Math.max(1, Math.min(natural, available.orElse(Sampling.MAX_YEARS))));
    }
}
