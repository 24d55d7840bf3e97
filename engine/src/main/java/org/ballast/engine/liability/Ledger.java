package org.ballast.engine.liability;

/** Receives the accounts of a block as a projection passes each year. */
@FunctionalInterface
public interface Ledger {
    /** The row is good only during the call. It holds NaN where a scenario has no such figure, as after a winding up. */
    void record(Account account, int time, double[] values);
}
