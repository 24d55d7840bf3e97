package org.ballast.engine.mortality;

import java.util.stream.DoubleStream;

/** Deterministic mortality. */
public interface Mortality {
    /** No life outlasts this age, whatever its table says. */
    int OLDEST = 130;

    /**
     * q[x]+d: the chance that a life selected at {@code entryAge}, and alive {@code duration} years on, dies in the
     * next year. It is 1 past the last age.
     *
     * @throws IllegalArgumentException if the rate is not known
     */
    double rate(int entryAge, int duration);

    /** The rates from entry, for at most so many years, and ending at the first that is 1. */
    default double[] rates(int entryAge, int mostYears) {
        DoubleStream.Builder rates = DoubleStream.builder();
        double rate = 0;
        for (int d = 0; rate < 1 && d < mostYears; d++) {
            rate = entryAge + d + 1 >= OLDEST ? 1 : rate(entryAge, d);
            rates.add(rate);
        }
        return rates.build().toArray();
    }

    /** The rates for lives who entered so many years before the projection starts. */
    default Mortality enteredYearsAgo(int years) {
        return this;
    }
}
