package org.ballast.engine.measure;

import java.util.Comparator;

/**
 * Where a strategy stands under one objective. Keeping within the limits comes first, then a finite utility, then merit.
 *
 * @param excess by how much it passes the objective's limits, in probability; 0 if it keeps them
 * @param undefined the share of scenarios whose utility is minus infinity
 */
public record Standing(double excess, double undefined, double merit) {
    public static final Comparator<Standing> BEST_FIRST = Comparator.comparingDouble(Standing::excess)
            .thenComparingDouble(Standing::undefined)
            .thenComparingDouble(standing -> 0.0 - standing.merit());

    /** How far it passes a limit. A probability that equals its limit but for rounding keeps it. */
    public static double overshoot(double chance, double most) {
        return chance > most + 1e-12 ? chance - most : 0;
    }

    public boolean beats(Standing other) {
        return BEST_FIRST.compare(this, other) < 0;
    }
}
