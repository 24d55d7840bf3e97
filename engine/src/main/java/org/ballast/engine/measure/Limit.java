package org.ballast.engine.measure;

import org.ballast.engine.Require;

/**
 * A probability that a strategy may not exceed.
 *
 * @param name the setting that states it
 * @param chance a criterion whose value is that probability
 */
public record Limit(String name, Criterion chance, double most) {
    public Limit {
        Require.between(name, most, 0, 1);
    }
}
