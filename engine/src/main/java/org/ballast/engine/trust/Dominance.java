package org.ballast.engine.trust;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ballast.engine.liability.Terms;
import org.ballast.engine.measure.EvaluationRequest;
import org.ballast.engine.measure.PayoutHistograms;
import org.ballast.engine.numeric.Distribution;
import org.ballast.engine.search.Point;
import org.ballast.engine.search.Survey;

/**
 * That one objective's optimum dominates another's stochastically on the search's scenarios (Ong 1995, section 2.3.3).
 *
 * @param better the place of an objective, as is {@code worse}
 * @param degree 1 if everyone who prefers more would prefer it, 2 if everyone who also dislikes risk would
 */
public record Dominance(int better, int worse, Terms terms, int degree) {
    /** Every such relation among a survey's optima. */
    public static List<Dominance> among(Survey survey) {
        List<Point> optima =
                IntStream.range(0, survey.objectives()).mapToObj(survey::best).toList();
        List<Point> distinct = optima.stream().distinct().toList();
        if (distinct.size() < 2) {
            return List.of();
        }
        List<PayoutHistograms> payouts = survey.ask(distinct.stream()
                .map(point ->
                        new EvaluationRequest.PayoutRequest(survey.region().strategy(point)))
                .toList());
        List<Dominance> found = new ArrayList<>();
        for (Terms terms : Terms.values()) {
            List<Distribution> distributions =
                    payouts.stream().map(payout -> payout.distribution(terms)).toList();
            for (int better = 0; better < optima.size(); better++) {
                for (int worse = 0; worse < optima.size(); worse++) {
                    Point one = optima.get(better);
                    Point other = optima.get(worse);
                    // Dominance of either degree needs a mean at least as high, which is known exactly.
                    boolean possible = !one.equals(other)
                            && survey.score(one).payout(terms).mean().value()
                                    >= survey.score(other).payout(terms).mean().value();
                    int degree = possible
                            ? distributions
                                    .get(distinct.indexOf(one))
                                    .dominanceOver(distributions.get(distinct.indexOf(other)))
                            : 0;
                    if (degree > 0) {
                        found.add(new Dominance(better, worse, terms, degree));
                    }
                }
            }
        }
        return found;
    }
}
