package org.ballast.formats.monitor;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a monitor looks for, and how often.
 *
 * @param objective the name of the one whose optimum is followed
 * @param everySeconds the longest time between runs, if there is a schedule
 */
public record MonitorRules(
        String name,
        String objective,
        Limits limits,
        @Nullable Long everySeconds) {
    /**
     * Past these, an alert is raised.
     *
     * @param ruin of the mix now held
     * @param loss what that mix gives up against the optimum, in certainty equivalent
     * @param drift how many standard errors a weight of the optimum may move
     * @param figures bounds on any other figures of the mix now held; absent if there are none
     */
    public record Limits(
            @Nullable Double ruin,
            @Nullable Double loss,
            double drift,
            @Nullable List<FigureLimit> figures) {}

    /** Bounds on the figure at a path in the result. It has one or both. */
    public record FigureLimit(
            String figure, @Nullable Double min, @Nullable Double max) {}
}
