package org.ballast.engine.search;

import java.util.List;
import java.util.Optional;

/** {@link AutoSearch} as it is for a model with no exact gradients, whether or not this one has them. */
public record DifferenceSearch() implements Search {
    @Override
    public List<String> explore(ObjectiveFunction function, Region region, List<Point> hints) {
        return AutoSearch.explore(function, Optional.empty(), region, hints);
    }

    @Override
    public long size(Region region, int objectives) {
        return AutoSearch.COARSE_POINTS + 15L * objectives * region.swapCount();
    }

    @Override
    public boolean isContinuous() {
        return true;
    }
}
