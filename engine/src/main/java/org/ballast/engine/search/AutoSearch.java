package org.ballast.engine.search;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ballast.engine.measure.Standing;

/**
 * A coarse grid, then a local search from each of its best few points, then a close look around the best of those. All
 * objectives and starts share each batch. On four assets an objective takes at most 1,000 points and 40 batches.
 */
public record AutoSearch() implements Search {
    private static final int COARSE_POINTS = 300;
    private static final int STARTS = 3;
    private static final double RESOLUTION = 0.01;

    @Override
    public List<String> explore(ObjectiveFunction function, Region region, List<Point> hints) {
        CoarseGrid coarse = CoarseGrid.of(region, COARSE_POINTS, hints);
        List<List<Standing>> standings = function.evaluate(coarse.points());
        // Budgets are for four assets, and grow with the number of directions to try.
        int longer = Math.max(1, (region.dimension() + 2) / 3);
        int wider = longer * Math.max(1, (region.swaps().size() + 11) / 12);
        List<Double> steps = Stream.of(0.2, 0.1, 0.05)
                .filter(step -> step < coarse.step() || step == 0.05)
                .toList();

        List<LocalOptimizer> starters = new ArrayList<>();
        for (int o = 0; o < function.objectives(); o++) {
            Map<Point, Standing> known = new LinkedHashMap<>();
            for (int i = 0; i < standings.size(); i++) {
                known.put(coarse.points().get(i), standings.get(i).get(o));
            }
            for (Point start : Point.spaced(CoarseGrid.ranked(known), Math.min(2 * coarse.step(), 0.3), STARTS)) {
                Standing standing = requireNonNull(known.get(start));
                starters.add(
                        function.isSmooth(o)
                                ? new NewtonOptimizer(region, o, start, standing)
                                : function.usesFigures(o)
                                        ? new CuttingPlaneOptimizer(function, region, o, start, standing)
                                        : new PatternSearch(region, o, start, standing, steps, 120 * wider));
            }
        }
        LocalOptimizer.run(function, starters, 14 * longer);
        LocalOptimizer.run(
                function,
                starters.stream()
                        .filter(CuttingPlaneOptimizer.class::isInstance)
                        .toList(),
                CuttingPlaneOptimizer.BATCHES);

        List<PatternSearch> finishers = new ArrayList<>();
        for (int o = 0; o < function.objectives(); o++) {
            int objective = o;
            LocalOptimizer leader = starters.stream()
                    .filter(starter -> starter.objective == objective)
                    .min(Comparator.comparing(starter -> starter.standing(starter.best), Standing.BEST_FIRST))
                    .orElseThrow();
            List<Double> fine = function.isSmooth(o) ? List.of(RESOLUTION) : List.of(2 * RESOLUTION, RESOLUTION);
            finishers.add(new PatternSearch(region, o, leader.best, leader.standing(leader.best), fine, 350 * wider));
        }
        LocalOptimizer.run(function, finishers, 25 * longer);
        return finishers.stream().allMatch(PatternSearch::isFinished)
                ? List.of()
                : List.of(
                        "The search was still finding small gains when it reached its limit on evaluations, so an optimum may be more than 1% out. Narrow it with constraints, or use a grid.");
    }

    @Override
    public long size(Region region, int objectives) {
        return COARSE_POINTS + 15L * objectives * region.swaps().size();
    }

    @Override
    public boolean isContinuous() {
        return true;
    }
}
