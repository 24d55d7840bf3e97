package org.ballast.engine.measure;

import java.util.List;

/**
 * What every summary of a study is taken against.
 *
 * @param paired whether scenarios come in antithetic pairs
 */
public record Scoring(List<Objective> objectives, boolean paired, int years) {
    /** Whether a scorecard holds a histogram, and so is thousands of numbers long and not dozens. */
    public boolean isBulky() {
        return objectives.stream().anyMatch(objective -> objective.criterion().shape == Criterion.Shape.DISTRIBUTION);
    }
}
