package org.ballast.engine.search;

import java.util.List;
import org.ballast.engine.Figure;

/** A way to choose which points to evaluate. It is deterministic, so that a study can be replayed from its log. */
public interface Search {
    /**
     * Evaluates points until it is done, and returns any warnings.
     *
     * @param hints points worth starting from, for a search that has a choice
     */
    List<String> explore(ObjectiveFunction function, Region region, List<Point> hints);

    /** How many points it will evaluate: exactly, or for a continuous search roughly. */
    long size(Region region, int objectives);

    /** Whether it closes in on an optimum, and is not bound to points fixed beforehand. */
    boolean isContinuous();

    /** What it worked out beforehand, for the result. */
    default Figure.Group figures() {
        return Figure.Group.EMPTY;
    }

    /** The same search among static mixes, for setting beside a dynamic optimum. */
    default Search amongStaticMixes(Region region) {
        return this;
    }
}
