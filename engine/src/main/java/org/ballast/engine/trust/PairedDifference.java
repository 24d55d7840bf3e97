package org.ballast.engine.trust;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ballast.engine.measure.Estimate;
import org.ballast.engine.measure.EvaluationRequest;
import org.ballast.engine.measure.InfluenceSums;
import org.ballast.engine.measure.Score;
import org.ballast.engine.measure.Standing;
import org.ballast.engine.search.Point;
import org.ballast.engine.search.Survey;
import org.ballast.engine.strategy.Strategy;
import org.ballast.engine.work.Span;

/** Paired comparisons of merit. */
public final class PairedDifference {
    private static final int GROUPS = 256;

    private PairedDifference() {}

    /** For each objective, by how much the survey's optimum beats the given point, with the error of that difference. */
    public static List<Estimate> behindOptimum(Survey survey, List<Point> points) {
        survey.probe(points);
        List<Strategy> optima = new ArrayList<>();
        List<Score> scores = new ArrayList<>();
        for (int o = 0; o < points.size(); o++) {
            for (Point point : List.of(survey.best(o), points.get(o))) {
                optima.add(survey.region().strategy(point));
                scores.add(survey.score(point));
            }
        }
        return between(survey, survey.scenarios(), optima, scores);
    }

    /** For each objective, the merit of one strategy less that of another. They are listed in pairs, with their scores. */
    public static List<Estimate> between(Survey survey, Span scenarios, List<Strategy> pairs, List<Score> scores) {
        int groups = (int) Math.min(GROUPS, survey.setup().sampling().units(scenarios.count()));
        List<InfluenceSums> influences = survey.ask(
                scenarios,
                IntStream.range(0, pairs.size())
                        .mapToObj(i -> EvaluationRequest.InfluenceRequest.of(
                                pairs.get(i), scores.get(i), survey.setup().objectives(), i / 2, groups))
                        .toList());
        return IntStream.range(0, pairs.size() / 2)
                .mapToObj(o -> {
                    Standing one = scores.get(2 * o).standing(o);
                    Standing other = scores.get(2 * o + 1).standing(o);
                    return one.undefined() + other.undefined() > 0
                            ? Estimate.NONE
                            : new Estimate(
                                    one.merit() - other.merit(),
                                    influences
                                            .get(2 * o)
                                            .leadOver(influences.get(2 * o + 1))
                                            .standardError());
                })
                .toList();
    }
}
