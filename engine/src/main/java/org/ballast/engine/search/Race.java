package org.ballast.engine.search;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.ballast.engine.measure.Estimate;
import org.ballast.engine.measure.Limit;
import org.ballast.engine.measure.Objective;
import org.ballast.engine.measure.Score;
import org.ballast.engine.measure.Standing;
import org.ballast.engine.work.Span;
import org.jspecify.annotations.Nullable;

/** Sets points against the leader of every objective at once, and drops each from an objective that it cannot win. */
final class Race {
    /** In standard errors of the paired difference. */
    static final double CLEARLY = 3.5;

    /** The standard error of a variance or a quantile cannot be trusted on fewer scenarios. */
    private static final long FEWEST_UNPAIRED = 9 * Span.BLOCK;

    static final int PER_ROUND = 8000;

    private final Survey survey;

    /** Means and capped probabilities are compared scenario by scenario, and anything else by its own estimates. */
    private final @Nullable PairedRace paired;

    private final List<Integer> unpaired = new ArrayList<>();

    /** A leader that breaks a limit, or has no finite utility, cannot rule anything out. */
    private boolean isSound;

    Race(Survey survey) {
        this.survey = survey;
        List<Integer> means = new ArrayList<>();
        isSound = !survey.setup().scoring().exact();
        for (int o = 0; o < survey.objectives(); o++) {
            Standing standing = survey.score(survey.best(o)).standing(o);
            isSound &= standing.excess() == 0 && standing.undefined() == 0;
            if (objective(o).criterion().isMean()
                    && objective(o).limits().stream().allMatch(Limit::capsProbability)) {
                means.add(o);
            } else {
                unpaired.add(o);
            }
        }
        paired = isSound && !means.isEmpty() ? new PairedRace(survey, means) : null;
    }

    private Objective objective(int index) {
        return survey.setup().objectives().get(index);
    }

    List<Point> survivors(List<Point> points) {
        if (!isSound) {
            return points;
        }
        Set<Point> left = new HashSet<>(paired == null ? List.of() : paired.survivors(points));
        left.addAll(unpaired.isEmpty() ? List.of() : unpairedSurvivors(points));
        return points.stream().filter(left::contains).toList();
    }

    /** Deals the items round the fewest parts of which none is larger than the most, so that each part is a fair sample. */
    static <T> List<List<T>> dealt(List<T> items, int most) {
        int count = (items.size() + most - 1) / most;
        return IntStream.range(0, count)
                .mapToObj(first -> IntStream.iterate(first, i -> i < items.size(), i -> i + count)
                        .mapToObj(items::get)
                        .toList())
                .toList();
    }

    private List<Point> unpairedSurvivors(List<Point> points) {
        List<Point> left = points;
        for (long count = FEWEST_UNPAIRED; 2 * count < survey.scenarios().count(); count *= 3) {
            Span first = new Span(survey.scenarios().setup(), 0, count);
            left = dealt(left, PER_ROUND).stream()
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
