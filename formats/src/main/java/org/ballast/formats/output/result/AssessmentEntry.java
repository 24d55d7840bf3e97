package org.ballast.formats.output.result;

import java.util.List;
import java.util.Optional;
import org.ballast.engine.measure.Estimate;
import org.ballast.formats.output.json.OmitEmpty;

/**
 * How a strategy does under one objective.
 *
 * @param valueErrorBound the most by which binning can have moved the value
 * @param chanceBelowTarget the probability that Telser's rule limits
 */
public record AssessmentEntry(
        Estimate value,
        Optional<Estimate> certaintyEquivalent,
        Optional<Double> valueErrorBound,
        Optional<Estimate> chanceBelowTarget,
        Optional<Boolean> keepsLimits,
        @OmitEmpty List<LimitEntry> limits) {

    /** The figure that people compare: the certainty equivalent of a utility, and otherwise the value. */
    public Estimate worth() {
        return certaintyEquivalent.orElse(value);
    }
}
