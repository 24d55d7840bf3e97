package org.ballast.engine.work;

/** Gets a round's work done: on threads, or on other machines. Whoever asks cannot tell which. */
@FunctionalInterface
public interface Evaluator {
    /** Returns once the round has accepted an answer to each of its items. */
    void evaluate(Round<?> round);
}
