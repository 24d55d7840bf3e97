package org.ballast.engine.mortality;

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
}
