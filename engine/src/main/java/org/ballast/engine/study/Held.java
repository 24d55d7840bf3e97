package org.ballast.engine.study;

import java.util.ArrayList;
import java.util.List;
import org.ballast.engine.Figure;
import org.ballast.engine.measure.Estimate;
import org.ballast.engine.measure.Score;
import org.ballast.engine.search.Survey;
import org.ballast.engine.strategy.Hedge;
import org.ballast.engine.strategy.Mix;
import org.ballast.engine.strategy.Strategy;
import org.ballast.engine.trust.PairedDifference;

/**
 * The mix now held.
 *
 * @param gains for each objective, the merit that its optimum gains over it on the same scenarios
 */
public record Held(Portfolio portfolio, List<Estimate> gains) {
    static Held of(Mix mix, SearchResults results) {
        Survey survey = results.survey();
        Strategy strategy = survey.region().rule().holding(mix);
        Score score = survey.score(survey.scenarios(), List.of(strategy)).get(0);
        List<Strategy> pairs = new ArrayList<>();
        List<Score> scores = new ArrayList<>();
        for (int o = 0; o < survey.objectives(); o++) {
            pairs.addAll(List.of(results.best(o).strategy(), strategy));
            scores.addAll(List.of(results.best(o).score(), score));
        }
        Hedge hedge = strategy.hedge();
        Figure.Group swaps = hedge.hasSwaps()
                ? Figure.Group.EMPTY
                        .withPath("hedge.interest", hedge.interest())
                        .withPath("hedge.inflation", hedge.inflation())
                : Figure.Group.EMPTY;
        return new Held(
                new Portfolio(Figure.Group.EMPTY, strategy, mix, swaps, score),
                PairedDifference.between(survey, survey.scenarios(), pairs, scores));
    }
}
