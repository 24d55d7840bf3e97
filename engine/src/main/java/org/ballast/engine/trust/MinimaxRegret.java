package org.ballast.engine.trust;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ballast.engine.measure.Standing;
import org.ballast.engine.search.ObjectiveFunction;
import org.ballast.engine.search.Point;
import org.ballast.engine.search.Region;
import org.ballast.engine.search.Survey;

/**
 * The worst loss over several sets of assumptions. A point's loss under one is how far its merit
 * there falls short of that survey's optimum. Limits must be kept under all of them.
 */
public final class MinimaxRegret implements ObjectiveFunction {
    private final List<Survey> surveys;
    private final Region region;
    private final Map<Integer, Point> leaders = new HashMap<>();

    /** The surveys have been searched, and the first is the base, whose region applies. */
    public MinimaxRegret(List<Survey> surveys) {
        this.surveys = List.copyOf(surveys);
        region = surveys.get(0).region();
    }

    @Override
    public int objectives() {
        return surveys.get(0).objectives();
    }

    @Override
    public boolean isSmooth(int objective) {
        return false;
    }

    @Override
    public boolean isContinuous(int objective) {
        return surveys.stream().allMatch(survey -> survey.isContinuous(objective));
    }

    @Override
    public boolean usesFigures(int objective) {
        return surveys.get(0).usesFigures(objective);
    }

    @Override
    public List<List<Standing>> evaluate(List<Point> points) {
        surveys.forEach(survey -> survey.probe(points));
        List<List<Standing>> standings = new ArrayList<>();
        for (Point point : points) {
            standings.add(IntStream.range(0, objectives())
                    .mapToObj(o -> standing(point, o))
                    .toList());
            for (int o = 0; o < objectives() && region.contains(point); o++) {
                int objective = o;
                leaders.merge(
                        o,
                        point,
                        (leader, rival) ->
                                standing(rival, objective).beats(standing(leader, objective)) ? rival : leader);
            }
        }
        return standings;
    }

    public Point best(int objective) {
        return requireNonNull(leaders.get(objective));
    }

    /** The loss under each survey, at a point that has been evaluated. */
    public double[] losses(Point point, int objective) {
        return surveys.stream()
                .mapToDouble(survey ->
                        survey.score(survey.best(objective)).standing(objective).merit()
                                - survey.score(point).standing(objective).merit())
                .toArray();
    }

    public Standing standing(Point point, int objective) {
        List<Standing> each = surveys.stream()
                .map(survey -> survey.score(point).standing(objective))
                .toList();
        return new Standing(
                each.stream().mapToDouble(Standing::overshoot).max().orElseThrow(),
                each.stream().mapToDouble(Standing::undefined).max().orElseThrow(),
                -Arrays.stream(losses(point, objective)).max().orElseThrow(),
                each.stream()
                        .flatMap(standing -> standing.overshoots().stream())
                        .toList());
    }
}
