package org.ballast.engine.liability;

/**
 * Projects many static mixes together, one scenario at a time. Rows then run by mix and the scenario's figures stay in
 * registers, which is faster than a mix at a time. The outcomes have the same bits either way.
 */
@FunctionalInterface
public interface Sweep {
    /** Each mix's outcome in one scenario of the block. The rows are good until the next call. */
    Outcomes project(int scenario);
}
