package org.ballast.engine.liability;

import org.ballast.engine.Quantity;
import org.ballast.engine.numeric.VectorOps;

/** Receives the accounts of a block as a projection passes each year. */
@FunctionalInterface
public interface Ledger {
    /** The row is good only during the call. It holds NaN where a scenario has no such figure, as after a winding up. */
    void record(Account account, int time, double[] values);

    /** The same for any account that the model declares. A ledger that knows only {@link Account} misses the rest. */
    default void record(Quantity account, int time, double[] values) {
        Account.of(account).ifPresent(known -> record(known, time, values));
    }

    /** Records {@code a x + b}, worked out in a spare row. */
    default void record(Account account, int time, double[] spare, double a, double[] x, double b) {
        record(account.quantity(), time, spare, a, x, b);
    }

    default void record(Quantity account, int time, double[] spare, double a, double[] x, double b) {
        VectorOps.affine(spare, a, x, b);
        record(account, time, spare);
    }

    /** A ledger that receives every account. */
    @FunctionalInterface
    interface Full extends Ledger {
        @Override
        void record(Quantity account, int time, double[] values);

        @Override
        default void record(Account account, int time, double[] values) {
            record(account.quantity(), time, values);
        }
    }
}
