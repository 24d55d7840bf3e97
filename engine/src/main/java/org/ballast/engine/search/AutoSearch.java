package org.ballast.engine.search;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ballast.engine.measure.Standing;

/**
 * A coarse grid, then a local search from each of its best few points, then a close look around the best of those. The
 * local search follows exact gradients where there are any. All objectives and starts share each batch.
 */
public record AutoSearch() implements Search {
    static final int COARSE_POINTS = 300;
    private static final int STARTS = 3;
    private static final double RESOLUTION = 0.01;

    /** Past so many swaps, a grid says little and a look around costs more than a whole climb by gradients. */
    private static final int FEW_SWAPS = 28;

    @Override
    public List<String> explore(ObjectiveFunction function, Region region, List<Point> hints) {
        return explore(
                function, function instanceof Survey survey ? Optional.of(survey) : Optional.empty(), region, hints);
    }

    /** With the survey that the function is, if its gradients are to be used. */
    static List<String> explore(ObjectiveFunction function, Optional<Survey> survey, Region region, List<Point> hints) {
        return explore(function, survey, region, hints, region.swapCount() <= FEW_SWAPS);
    }

    /** For a caller that will itself look at the whole region, so that a second peak is no loss. */
    static void findLeaders(Survey survey, List<Point> hints) {
        explore(survey, Optional.of(survey), survey.region(), hints, false);
    }

    /** Unless it is thorough, a smooth climb by gradients has one start, and no look around its end. */
    private static List<String> explore(
            ObjectiveFunction function, Optional<Survey> survey, Region region, List<Point> hints, boolean thorough) {
        Optional<Gradients> gradients = survey.map(Survey::gradients);
        IntPredicate hasGradient =
                o -> gradients.filter(known -> known.exist(o)).isPresent();
        boolean cornersOnly = region.assets().size() > 5
                && IntStream.range(0, function.objectives()).allMatch(hasGradient);
        CoarseGrid coarse = CoarseGrid.of(region, cornersOnly ? 0 : COARSE_POINTS, hints);
        List<List<Standing>> standings = function.evaluate(coarse.points());
        List<LocalOptimizer> starters = new ArrayList<>();
        List<Gradients.Query> starts = new ArrayList<>();
        for (int o = 0; o < function.objectives(); o++) {
            Map<Point, Standing> known = new LinkedHashMap<>();
            for (int i = 0; i < standings.size(); i++) {
                known.put(coarse.points().get(i), standings.get(i).get(o));
            }
            List<Point> best = Point.spaced(CoarseGrid.ranked(known), Math.min(2 * coarse.step(), 0.3), STARTS);
            // No gradient leads towards fewer scenarios of infinite disutility.
            if (hasGradient.test(o) && requireNonNull(known.get(best.get(0))).undefined() == 0) {
                for (Point start :
                        best.subList(0, thorough || gradients.orElseThrow().isStepped(o) ? best.size() : 1)) {
                    starts.add(gradients.orElseThrow().plain(o, start));
                }
            } else {
                for (Point start : best) {
                    starters.add(
                            byDifferences(function, region, o, start, requireNonNull(known.get(start)), coarse.step()));
                }
            }
        }
        LocalOptimizer.run(function, starters, 14 * longer(region));
        LocalOptimizer.run(
                function,
                starters.stream()
                        .filter(CuttingPlaneOptimizer.class::isInstance)
                        .toList(),
                CuttingPlaneOptimizer.BATCHES);

        List<SqpOptimizer> climbs = new ArrayList<>();
        boolean converged = starts.isEmpty() || SqpOptimizer.climb(survey.orElseThrow(), starts, climbs);

        List<PatternSearch> finishers = new ArrayList<>();
        for (int o = 0; o < function.objectives(); o++) {
            int objective = o;
            Optional<Point> leader = starters.stream()
                    .filter(starter -> starter.objective == objective)
                    .min(Comparator.comparing(starter -> starter.standing(starter.best), Standing.BEST_FIRST))
                    .map(starter -> starter.best);
            if (leader.isPresent()
                    || thorough
                    || (gradients.orElseThrow().isStepped(o) && region.swapCount() <= 2 * FEW_SWAPS)) {
                Point from = leader.orElseGet(() -> survey.orElseThrow().best(objective));
                boolean isSmooth = leader.isPresent()
                        ? function.isSmooth(o)
                        : !gradients.orElseThrow().isStepped(o);
                List<Double> fine = isSmooth ? List.of(RESOLUTION) : List.of(2 * RESOLUTION, RESOLUTION);
                Standing standing = function.evaluate(List.of(from)).get(0).get(o);
                finishers.add(new PatternSearch(region, o, from, standing, fine, 350 * wider(region)));
            }
        }
        LocalOptimizer.run(function, finishers, 25 * longer(region));
        climbs.forEach(SqpOptimizer::settle);
        return converged && finishers.stream().allMatch(PatternSearch::isFinished)
                ? List.of()
                : List.of(
                        "The search was still finding small gains when it reached its limit on evaluations, so an optimum may be more than 1% out. Narrow it with constraints, or use a grid.");
    }

    private static LocalOptimizer byDifferences(
            ObjectiveFunction function, Region region, int objective, Point start, Standing standing, double spacing) {
        if (function.isSmooth(objective)) {
            return new NewtonOptimizer(region, objective, start, standing);
        }
        if (function.usesFigures(objective)) {
            return new CuttingPlaneOptimizer(function, region, objective, start, standing);
        }
        List<Double> steps = Stream.of(0.2, 0.1, 0.05)
                .filter(step -> step < spacing || step == 0.05)
                .toList();
        return new PatternSearch(region, objective, start, standing, steps, 120 * wider(region));
    }

    /** Budgets are for four assets, and grow with the number of directions to try. */
    private static int longer(Region region) {
        return Math.max(1, (region.dimension() + 2) / 3);
    }

    private static int wider(Region region) {
        return longer(region) * Math.max(1, (region.swapCount() + 11) / 12);
    }

    @Override
    public long size(Region region, int objectives) {
        return COARSE_POINTS + 15L * objectives * Math.min(region.swapCount(), 4 * region.dimension());
    }

    @Override
    public boolean isContinuous() {
        return true;
    }
}
