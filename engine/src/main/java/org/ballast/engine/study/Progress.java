package org.ballast.engine.study;

import java.util.List;
import java.util.Map;
import org.ballast.engine.work.Round;

/**
 * How far a study has got, reported before each round.
 *
 * @param evaluated the number of strategies that the search has projected
 * @param fraction roughly, the share of the work that is done; it never falls
 * @param leaders the best mix so far for each objective
 * @param fractionAfter the share that will be done after the coming round
 */
public record Progress(String stage, long evaluated, double fraction, List<Leader> leaders, double fractionAfter) {
    /** An objective's best mix so far, by asset. */
    public record Leader(String objective, Map<String, Double> mix) {}

    /** The share that is done, part-way through the coming round. */
    public double during(Round<?> round) {
        return fraction + (fractionAfter - fraction) * round.answered() / round.size();
    }
}
