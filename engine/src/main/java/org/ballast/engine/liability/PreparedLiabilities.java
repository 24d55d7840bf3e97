package org.ballast.engine.liability;

import java.util.List;
import java.util.Optional;
import org.ballast.engine.asset.Fund;
import org.ballast.engine.numeric.Workspace;
import org.jspecify.annotations.Nullable;

/**
 * A model's work on one block, ready for any strategy. Safe for use by many threads.
 *
 * @param rows how many it holds besides the block's own, to size caches by
 * @param swept those rows by time, if a projection's own can also run by mix. It must then read these only through
 *     {@code Allocation.select}, and set all its state when it is opened
 * @param adjoint the backward pass, if the model has one. Without it a search takes differences
 */
public record PreparedLiabilities(
        int rows, List<double[][]> swept, Factory factory, Optional<LiabilityAdjoint.Factory> adjoint) {
    public PreparedLiabilities(int rows, List<double[][]> swept, Factory factory) {
        this(rows, swept, factory, Optional.empty());
    }

    public PreparedLiabilities withAdjoint(LiabilityAdjoint.Factory backward) {
        return new PreparedLiabilities(rows, swept, factory, Optional.of(backward));
    }

    public static PreparedLiabilities of(int rows, Factory factory) {
        return new PreparedLiabilities(rows, List.of(), factory);
    }

    /** Starts a projection, which borrows its rows and tells the ledger its accounts if they are wanted. */
    @FunctionalInterface
    public interface Factory {
        LiabilityProjection start(Fund fund, Workspace rows, @Nullable Ledger ledger);
    }
}
