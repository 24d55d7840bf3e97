package org.ballast.engine.measure;

import java.util.List;
import java.util.function.UnaryOperator;
import org.ballast.engine.liability.Terms;

/**
 * All that is known of one strategy after a pass over the scenarios.
 *
 * @param objectives one for each of the study's, in order
 */
public record Score(
        long scenarios,
        Estimate ruin,
        Payout nominal,
        Payout real,
        Estimate annualisedReturn,
        List<Judged> objectives) {
    /** The payout's mean and standard deviation. */
    public record Payout(Estimate mean, Estimate sd) {}

    /** An objective's verdict, and the probability that each of its limits bears on. */
    public record Judged(Verdict verdict, List<Estimate> chances, Standing standing) {}

    Score withoutErrors() {
        UnaryOperator<Payout> exact =
                payout -> new Payout(payout.mean().exact(), payout.sd().exact());
        List<Judged> judged = objectives.stream()
                .map(each -> new Judged(
                        each.verdict().exact(),
                        each.chances().stream().map(Estimate::exact).toList(),
                        each.standing()))
                .toList();
        return new Score(
                scenarios, ruin.exact(), exact.apply(nominal), exact.apply(real), annualisedReturn.exact(), judged);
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
