package org.ballast.engine.liability;

import org.ballast.engine.numeric.VectorOps;

/** Receives the accounts of a block as a projection passes each year. */
@FunctionalInterface
public interface Ledger {
    /** The row is good only during the call. It holds NaN where a scenario has no such figure, as after a winding up. */
    void record(Account account, int time, double[] values);

    /** Records {@code a x + b}, worked out in a spare row. */
    default void record(Account account, int time, double[] spare, double a, double[] x, double b) {
        VectorOps.affine(spare, a, x, b);
        record(account, time, spare);
    }
}
