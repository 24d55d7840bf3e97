package org.ballast.engine.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.ballast.engine.measure.Estimate;
import org.ballast.engine.measure.EvaluationRequest;
import org.ballast.engine.measure.Limit;
import org.ballast.engine.measure.Objective;
import org.ballast.engine.measure.RaceTally;
import org.ballast.engine.measure.Score;
import org.ballast.engine.measure.Standing;
import org.ballast.engine.work.Span;

/** Sets points against the leader of every objective at once, and drops each from an objective that it cannot win. */
final class Race {
    /** In standard errors of the paired difference. */
    private static final double CLEARLY = 3.5;

    /** The standard error of a variance or a quantile cannot be trusted on fewer scenarios. */
    private static final long FEWEST_UNPAIRED = 9 * Span.BLOCK;

    private static final int PER_REQUEST = 500;
    private static final int PER_ROUND = 16 * PER_REQUEST;

    /** A point, the leaders that it may yet beat, and how it has done against each so far. */
    private record Entrant(Point point, int[] against, List<RaceTally.Comparison> record) {}

    private final Survey survey;

    /** Means and capped probabilities are compared scenario by scenario, and anything else by its own estimates. */
    private final List<EvaluationRequest.InfluenceRequest> paired = new ArrayList<>();

    private final List<Integer> unpaired = new ArrayList<>();

    /** A leader that breaks a limit, or has no finite utility, cannot rule anything out. */
    private boolean isSound;

    Race(Survey survey) {
        this.survey = survey;
        isSound = !survey.setup().scoring().exact();
        for (int o = 0; o < survey.objectives(); o++) {
            Standing standing = survey.score(survey.best(o)).standing(o);
            isSound &= standing.excess() == 0 && standing.undefined() == 0;
            if (objective(o).criterion().isMean()
                    && objective(o).limits().stream().allMatch(Limit::capsProbability)) {
                paired.add(survey.influenceRequest(survey.best(o), o, 1));
            } else {
                unpaired.add(o);
            }
        }
    }

    private Objective objective(int index) {
        return survey.setup().objectives().get(index);
    }

    List<Point> survivors(List<Point> points) {
        if (!isSound) {
            return points;
        }
        Set<Point> left = new HashSet<>(paired.isEmpty() ? List.of() : pairedSurvivors(points));
        left.addAll(unpaired.isEmpty() ? List.of() : unpairedSurvivors(points));
        return points.stream().filter(left::contains).toList();
    }

    /** Each stage doubles the scenarios, and adds only the new ones to what is known. */
    private List<Point> pairedSurvivors(List<Point> points) {
        int[] all = IntStream.range(0, paired.size()).toArray();
        List<Entrant> field =
                points.stream().map(point -> new Entrant(point, all, List.of())).toList();
        long done = 0;
        for (long count = Span.BLOCK; 3 * count < 2 * survey.scenarios().count(); count *= 2) {
            Span span = new Span(survey.scenarios().setup(), done, count - done);
            field = parts(field, PER_ROUND)
                    .flatMap(part -> advance(part, span).stream())
                    .toList();
            done = count;
        }
        return field.stream().map(Entrant::point).toList();
    }

    /** The fewest parts of about one size, of which none is larger than the most. */
    private static <T> Stream<List<T>> parts(List<T> items, int most) {
        long count = (items.size() + most - 1L) / most;
        return LongStream.range(0, count)
                .mapToObj(p -> items.subList((int) (p * items.size() / count), (int) ((p + 1) * items.size() / count)));
    }

    private List<Entrant> advance(List<Entrant> field, Span span) {
        List<EvaluationRequest.RaceRequest> requests = parts(field, PER_REQUEST)
                .map(part -> new EvaluationRequest.RaceRequest(
                        paired,
                        part.stream()
                                .map(entrant -> new EvaluationRequest.RaceRequest.Rival(
                                        survey.region().strategy(entrant.point()), entrant.against()))
                                .toList()))
                .toList();
        Iterator<Entrant> entrants = field.iterator();
        List<Entrant> left = new ArrayList<>();
        for (RaceTally tally : survey.ask(span, requests)) {
            for (RaceTally.Comparison[] latest : tally.comparisons()) {
                Entrant entrant = entrants.next();
                int[] against = new int[latest.length];
                List<RaceTally.Comparison> open = new ArrayList<>();
                for (int i = 0; i < latest.length; i++) {
                    if (!entrant.record().isEmpty()) {
                        latest[i].add(entrant.record().get(i));
                    }
                    if (!isBeaten(
                            latest[i],
                            objective(paired.get(entrant.against()[i]).objective())
                                    .limits())) {
                        against[open.size()] = entrant.against()[i];
                        open.add(latest[i]);
                    }
                }
                if (!open.isEmpty()) {
                    left.add(new Entrant(entrant.point(), Arrays.copyOf(against, open.size()), open));
                }
            }
        }
        return left;
    }

    private static boolean isBeaten(RaceTally.Comparison rival, List<Limit> limits) {
        double scenarios = rival.behind().count();
        for (int l = 0; l < limits.size(); l++) {
            double most = limits.get(l).most();
            // The last term allows for the skew of a small count.
            if (rival.chances().get(l).mean().value()
                    > most + CLEARLY * Math.sqrt(2 * most * (1 - most) / scenarios) + 2 / scenarios) {
                return true;
            }
        }
        Estimate behind = rival.behind().mean();
        return behind.value() > CLEARLY * behind.standardError();
    }

    private List<Point> unpairedSurvivors(List<Point> points) {
        List<Point> left = points;
        for (long count = FEWEST_UNPAIRED; 2 * count < survey.scenarios().count(); count *= 3) {
            Span first = new Span(survey.scenarios().setup(), 0, count);
            left = parts(left, PER_ROUND)
                    .flatMap(part -> {
                        List<Score> scores = survey.score(
                                first,
                                part.stream().map(survey.region()::strategy).toList());
                        return IntStream.range(0, part.size())
                                .filter(i -> !unpaired.stream().allMatch(o -> isBeaten(scores.get(i), o)))
                                .mapToObj(part::get);
                    })
                    .toList();
        }
        return left;
    }

    private boolean isBeaten(Score rival, int objective) {
        Score.Judged judged = rival.objectives().get(objective);
        List<Limit> limits = objective(objective).limits();
        // A count of none, or of all, has a standard error of zero.
        double rare = 3.0 / (double) rival.scenarios();
        for (int l = 0; l < limits.size(); l++) {
            if (limits.get(l).overshoot(judged.chances().get(l), CLEARLY) > CLEARLY * rare) {
                return true;
            }
        }
        Estimate theirs = judged.verdict().merit();
        Estimate best = survey.score(survey.best(objective)).verdict(objective).merit();
        return best.value() - theirs.value() > CLEARLY * (best.standardError() + theirs.standardError());
    }
}
