package org.ballast.engine.measure;

import java.util.List;
import java.util.Map;
import org.ballast.engine.liability.Terms;

/**
 * All that is known of one strategy after a pass over the scenarios.
 *
 * @param objectives one for each of the study's, in order
 * @param figures the liability model's own, by path and in its order
 */
public record Score(
        long scenarios,
        Estimate ruin,
        Payout nominal,
        Payout real,
        Estimate annualisedReturn,
        List<Judged> objectives,
        Map<String, Estimate> figures) {
    public Score(
            long scenarios,
            Estimate ruin,
            Payout nominal,
            Payout real,
            Estimate annualisedReturn,
            List<Judged> objectives) {
        this(scenarios, ruin, nominal, real, annualisedReturn, objectives, Map.of());
    }

    /** The payout's mean and standard deviation. */
    public record Payout(Estimate mean, Estimate sd) {}

    /**
     * How a strategy does under one objective.
     *
     * @param chances the figure that each of its limits bears on
     * @param limits the verdicts that those come from
     */
    public record Judged(Verdict verdict, List<Estimate> chances, Standing standing, List<Verdict> limits) {
        public Judged(Verdict verdict, List<Estimate> chances, Standing standing) {
            this(verdict, chances, standing, List.of());
        }
    }

    public Payout payout(Terms terms) {
        return terms == Terms.NOMINAL ? nominal : real;
    }

    public Verdict verdict(int objective) {
        return objectives.get(objective).verdict();
    }

    public Standing standing(int objective) {
        return objectives.get(objective).standing();
    }
}
