package org.ballast.engine.measure;

import java.util.List;
import org.ballast.engine.economy.Sampling;

/** What every summary of a study is taken against. */
public record Scoring(List<Objective> objectives, Sampling sampling) {
    /** Whether scenarios come in antithetic pairs. */
    boolean paired() {
        return sampling.antithetic();
    }

    /** Whether a scorecard holds a histogram, and so is thousands of numbers long and not dozens. */
    public boolean isBulky() {
        return objectives.stream().anyMatch(objective -> objective.criterion().shape == Criterion.Shape.DISTRIBUTION);
    }
}
