package org.ballast.engine.numeric;

/**
 * The released name of {@link VectorOps}.
 *
 * @deprecated use {@link VectorOps}, which has the same methods
 */
@Deprecated
public final class Lanes extends VectorOps {
    private Lanes() {}
}
