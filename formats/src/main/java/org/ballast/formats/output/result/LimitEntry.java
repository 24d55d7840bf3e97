package org.ballast.formats.output.result;

import java.util.Optional;
import org.ballast.engine.measure.Estimate;

/**
 * One of an objective's limits, and how a strategy stands against it.
 *
 * @param figure the path of what is limited
 */
public record LimitEntry(String figure, Optional<Double> min, Optional<Double> max, Estimate value, boolean kept) {
    /** The path of the probability that Telser's rule limits. */
    public static final String CHANCE_BELOW_TARGET = "chance_below_target";
}
