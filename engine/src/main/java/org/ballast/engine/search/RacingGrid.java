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

    @Override
    public List<String> explore(ObjectiveFunction landscape, Region region, List<Point> hints) {
        if (!(landscape instanceof Survey survey)) {
            return grid.explore(landscape, region, hints);
        }
        for (Point optimum : roughOptima(survey, hints)) {
            survey.evaluate(nearest(region, optimum));
        }
        Set<Point> survivors = new LinkedHashSet<>();
        for (int o = 0; o < survey.objectives(); o++) {
            Heats heats = new Heats(survey, o);
            grid.inBatches(region, BATCH, batch -> survivors.addAll(heats.survivors(batch)));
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
    private static final class Heats {
        private final Survey survey;
        private final EvaluationRequest.InfluenceRequest leader;
        private final List<Limit> limits;
        /** A leader that breaks a limit, or has no finite utility, cannot rule anything out. */
        private final boolean sound;

        private final Map<Span, InfluenceSums> leads = new HashMap<>();

        Heats(Survey survey, int objective) {
            this.survey = survey;
            leader = survey.influenceRequest(survey.best(objective), objective, GROUPS);
            limits = survey.setup().objectives().get(objective).limits();
            Standing standing = survey.score(survey.best(objective)).standing(objective);
            sound = standing.excess() == 0
                    && standing.undefined() == 0
                    && !survey.setup().scoring().exact();
        }

        List<Point> survivors(List<Point> points) {
            List<Point> left = points;
            for (long count = Span.BLOCK;
                    sound && !left.isEmpty() && 2 * count < survey.scenarios().count();
                    count *= 3) {
                Span first = new Span(survey.scenarios().setup(), 0, count);
                InfluenceSums lead = leads.computeIfAbsent(
                        first, span -> survey.ask(span, List.of(leader)).get(0));
                // On the leader's own anchor, the gap between two strategies' mean pulls has the sign of that between
                // their merits.
                List<InfluenceSums> rivals = survey.ask(
                        first,
                        left.stream()
                                .map(point -> new EvaluationRequest.InfluenceRequest(
                                        survey.region().strategy(point),
                                        leader.objective(),
                                        leader.groups(),
                                        leader.anchor(),
                                        leader.slope()))
                                .toList());
                List<Point> raced = left;
                left = IntStream.range(0, raced.size())
                        .filter(i -> !isBeaten(rivals.get(i), lead, first.count()))
                        .mapToObj(raced::get)
                        .toList();
            }
            return left;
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
