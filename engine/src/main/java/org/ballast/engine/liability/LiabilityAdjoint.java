package org.ballast.engine.liability;

import org.ballast.engine.asset.FundAdjoint;
import org.ballast.engine.numeric.Workspace;

/** The backward pass of a {@link LiabilityProjection}. {@link FundProjection} calls it with the times in reverse. */
public interface LiabilityAdjoint {
    /**
     * Goes back over the end of a year. The fund's derivative by its assets is for those carried forward, and is to be
     * left as that for the assets before the year's payments. At the horizon it is zero, and a new pass begins.
     */
    void endYear(int time, Derivatives.Seeds seeds);

    /** Goes back over the valuation at time 0. */
    default void open() {}

    /** Makes one for a fund that has been projected, and tells the margin of each test of ruin. */
    @FunctionalInterface
    interface Factory {
        LiabilityAdjoint start(FundAdjoint fund, RuinMargin margin, Workspace rows);
    }
}
