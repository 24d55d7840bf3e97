package org.ballast.engine.measure;

import java.util.List;
import java.util.Set;
import org.ballast.engine.economy.Sampling;
import org.ballast.engine.liability.Account;

/**
 * What every summary of a study is taken against.
 *
 * @param exact whether the scenarios are every outcome there is, so that nothing has a sampling error
 * @param tabulated the accounts whose percentiles go into the result, and so are binned finely
 */
public record Scoring(List<Objective> objectives, Sampling sampling, boolean exact, Set<Account> tabulated) {
    /** Whether scenarios come in antithetic pairs. */
    boolean paired() {
        return sampling.antithetic();
    }

    /** Whether a scorecard holds a histogram, and so is thousands of numbers long and not dozens. */
    public boolean isBulky() {
        return objectives.stream().anyMatch(objective -> objective.criterion().shape == Criterion.Shape.DISTRIBUTION);
    }
}
