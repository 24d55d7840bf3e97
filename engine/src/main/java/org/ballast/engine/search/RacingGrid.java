package org.ballast.engine.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.ballast.engine.Words;
import org.ballast.engine.measure.Estimate;
import org.ballast.engine.measure.EvaluationRequest;
import org.ballast.engine.measure.InfluenceSums;
import org.ballast.engine.measure.Limit;
import org.ballast.engine.measure.Score;
import org.ballast.engine.measure.Standing;
import org.ballast.engine.work.Span;

/**
 * A grid that drops mixes as soon as the first scenarios show them beaten.
 *
 * <p>The automatic search finds roughly where each objective's optimum lies, and the best grid point near there becomes
 * its leader. Every point is then set against the leader on more and more scenarios, and only those never clearly behind
 * it are evaluated in full. Each objective is raced on its own.
 */
public record RacingGrid(Grid grid) implements Search {
    private static final int NEIGHBOURS = 20;
    private static final int GROUPS = 64;
    private static final int BATCH = 4096;
    /** In standard errors of the paired difference. */
    private static final double CLEARLY = 3.5;

    /** The standard error of a variance or a quantile cannot be trusted on fewer scenarios. */
    private static final long FEWEST_UNPAIRED = 9 * Span.BLOCK;

    @Override
    public List<String> explore(ObjectiveFunction function, Region region, List<Point> hints) {
        if (!(function instanceof Survey survey)) {
            return grid.explore(function, region, hints);
        }
        for (Point optimum : roughOptima(survey, hints)) {
            survey.evaluate(nearest(region, optimum));
        }
        Set<Point> survivors = new LinkedHashSet<>();
        for (int o = 0; o < survey.objectives(); o++) {
            Race race = new Race(survey, o);
            grid.inBatches(region, BATCH, batch -> survivors.addAll(race.survivors(batch)));
        }
        List<Point> all = List.copyOf(survivors);
        for (int from = 0; from < all.size(); from += BATCH) {
            survey.evaluate(all.subList(from, Math.min(from + BATCH, all.size())));
        }
        return List.of("Racing dropped all but " + Words.number((double) survey.evaluated()) + " of the grid's "
                + Words.number((double) size(region, 1))
                + " mixes on the first scenarios. Only those are listed, and the efficient sets are among them.");
    }

    private static List<Point> roughOptima(Survey survey, List<Point> hints) {
        List<Point> seen = new ArrayList<>();
        ObjectiveFunction aside = new ObjectiveFunction() {
            @Override
            public int objectives() {
                return survey.objectives();
            }

            @Override
            public boolean isSmooth(int objective) {
                return survey.isSmooth(objective);
            }

            @Override
            public boolean isContinuous(int objective) {
                return survey.isContinuous(objective);
            }

            @Override
            public boolean usesFigures(int objective) {
                return survey.usesFigures(objective);
            }

            @Override
            public List<List<Standing>> evaluate(List<Point> points) {
                survey.probe(points);
                points.stream().filter(survey.region()::contains).forEach(seen::add);
                return points.stream()
                        .map(point -> survey.score(point).objectives().stream()
                                .map(Score.Judged::standing)
                                .toList())
                        .toList();
            }
        };
        new AutoSearch().explore(aside, survey.region(), hints);
        return IntStream.range(0, survey.objectives())
                .mapToObj(o -> Collections.min(
                        seen, Comparator.comparing(point -> survey.score(point).standing(o), Standing.BEST_FIRST)))
                .toList();
    }

    private List<Point> nearest(Region region, Point target) {
        List<Point> nearest = new ArrayList<>();
        grid.inBatches(region, BATCH, batch -> {
            nearest.addAll(batch);
            nearest.sort(Comparator.comparingDouble(target::distance));
            nearest.subList(Math.min(NEIGHBOURS, nearest.size()), nearest.size())
                    .clear();
        });
        return nearest;
    }

    @Override
    public long size(Region region, int objectives) {
        return grid.size(region, objectives);
    }

    @Override
    public boolean isContinuous() {
        return false;
    }

    /** One objective's comparisons with its leader. */
    private static final class Race {
        private final Survey survey;
        private final EvaluationRequest.InfluenceRequest leader;
        private final List<Limit> limits;
        /** A leader that breaks a limit, or has no finite utility, cannot rule anything out. */
        private final boolean sound;

        /** Means and capped probabilities are compared scenario by scenario, and anything else by its own estimates. */
        private final boolean paired;

        private final Map<Span, InfluenceSums> leads = new HashMap<>();

        Race(Survey survey, int objective) {
            this.survey = survey;
            leader = survey.influenceRequest(survey.best(objective), objective, GROUPS);
            limits = survey.setup().objectives().get(objective).limits();
            paired = survey.setup().objectives().get(objective).criterion().isMean()
                    && limits.stream().allMatch(Limit::capsProbability);
            Standing standing = survey.score(survey.best(objective)).standing(objective);
            sound = standing.excess() == 0
                    && standing.undefined() == 0
                    && !survey.setup().scoring().exact();
        }

        List<Point> survivors(List<Point> points) {
            List<Point> left = points;
            for (long count = paired ? Span.BLOCK : FEWEST_UNPAIRED;
                    sound && !left.isEmpty() && 2 * count < survey.scenarios().count();
                    count *= 3) {
                Span first = new Span(survey.scenarios().setup(), 0, count);
                left = paired ? pairedSurvivors(left, first) : unpairedSurvivors(left, first);
            }
            return left;
        }

        /** On the leader's own anchor, the gap between two mean influences has the sign of that between the merits. */
        private List<Point> pairedSurvivors(List<Point> points, Span first) {
            InfluenceSums lead = leads.computeIfAbsent(
                    first, span -> survey.ask(span, List.of(leader)).get(0));
            List<InfluenceSums> rivals = survey.ask(
                    first,
                    points.stream()
                            .map(point -> new EvaluationRequest.InfluenceRequest(
                                    survey.region().strategy(point),
                                    leader.objective(),
                                    leader.groups(),
                                    leader.tangents()))
                            .toList());
            return IntStream.range(0, points.size())
                    .filter(i -> !isBeaten(rivals.get(i), lead, first.count()))
                    .mapToObj(points::get)
                    .toList();
        }

        private List<Point> unpairedSurvivors(List<Point> points, Span first) {
            List<Score> scores = survey.score(
                    first, points.stream().map(survey.region()::strategy).toList());
            return IntStream.range(0, points.size())
                    .filter(i -> !isBeaten(scores.get(i)))
                    .mapToObj(points::get)
                    .toList();
        }

        private boolean isBeaten(Score rival) {
            Score.Judged judged = rival.objectives().get(leader.objective());
            // A count of none, or of all, has a standard error of zero.
            double rare = 3.0 / (double) rival.scenarios();
            for (int l = 0; l < limits.size(); l++) {
                if (limits.get(l).overshoot(judged.chances().get(l), CLEARLY) > CLEARLY * rare) {
                    return true;
                }
            }
            Estimate theirs = judged.verdict().merit();
            Estimate best = survey.score(survey.best(leader.objective()))
                    .verdict(leader.objective())
                    .merit();
            return best.value() - theirs.value() > CLEARLY * (best.standardError() + theirs.standardError());
        }

        private boolean isBeaten(InfluenceSums rival, InfluenceSums lead, long scenarios) {
            for (int l = 0; l < limits.size(); l++) {
                double most = limits.get(l).most();
                // The last term allows for the skew of a small count.
                if (rival.chance(l)
                        > most
                                + CLEARLY * Math.sqrt(2 * most * (1 - most) / (double) scenarios)
                                + 2.0 / (double) scenarios) {
                    return true;
                }
            }
            Estimate behind = lead.leadOver(rival);
            return behind.value() > CLEARLY * behind.standardError();
        }
    }
}
