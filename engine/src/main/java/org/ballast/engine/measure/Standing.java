package org.ballast.engine.measure;

import java.util.Comparator;
import java.util.List;

/**
 * Where a strategy stands under one objective. Keeping within the limits comes first, then a finite utility, then merit.
 *
 * @param overshoot the most by which a figure passes its limit; negative if all have room to spare
 * @param undefined the share of scenarios whose utility is minus infinity
 * @param overshoots that of each limit
 */
public record Standing(double overshoot, double undefined, double merit, List<Double> overshoots) {
    static final double ROUNDING = 1e-12;

    /** The overshoot of an objective with no limit. */
    public static final double UNLIMITED = -1;

    public static final Comparator<Standing> BEST_FIRST = Comparator.comparingDouble(Standing::excess)
            .thenComparingDouble(Standing::undefined)
            .thenComparingDouble(standing -> 0.0 - standing.merit());

    /** With all the limits taken as one. */
    public Standing(double overshoot, double undefined, double merit) {
        this(overshoot, undefined, merit, List.of(overshoot));
    }

    /** The overshoot, or 0 if the limits are kept. A figure that equals its limit but for rounding keeps it. */
    public double excess() {
        return overshoot > ROUNDING ? overshoot : 0;
    }

    public boolean beats(Standing other) {
        return BEST_FIRST.compare(this, other) < 0;
    }
}
