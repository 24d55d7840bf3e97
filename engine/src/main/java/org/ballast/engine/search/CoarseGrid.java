package org.ballast.engine.search;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.ballast.engine.measure.Standing;
import org.ballast.engine.strategy.Mix;

/**
 * Places to start from: a grid of static mixes, each moved to the nearest point of the region.
 *
 * @param step the spacing of the grid
 */
record CoarseGrid(List<Point> points, double step) {
    /** The finest round grid that has no more than the given number of mixes, or else the corners. */
    static CoarseGrid of(Region region, int most, List<Point> hints) {
        Region open = Region.of(region.assets());
        Grid grid = IntStream.of(20, 10, 5, 4, 2)
                .mapToObj(Grid::new)
                .filter(candidate -> candidate.count(open) <= most)
                .findFirst()
                .orElse(new Grid(1));
        Set<Point> points = new LinkedHashSet<>();
        hints.forEach(hint -> points.add(region.nearest(hint.coordinates())));
        Consumer<double[]> add = weights -> points.add(
                region.nearest(region.point(List.of(Mix.of(weights)), 0.5).coordinates()));
        grid.walk(open, point -> {
            add.accept(point.coordinates());
            return true;
        });
        if (grid.steps() < region.assets().size()) {
            // So coarse a grid holds no mix of all the assets.
            add.accept(region.assets().stream()
                    .mapToDouble(asset -> 1.0 / region.assets().size())
                    .toArray());
        }
        return new CoarseGrid(List.copyOf(points), 1.0 / grid.steps());
    }

    /** The points of some standings, best first. */
    static List<Point> ranked(Map<Point, Standing> standings) {
        return standings.entrySet().stream()
                .sorted(Map.Entry.comparingByValue(Standing.BEST_FIRST))
                .map(Map.Entry::getKey)
                .toList();
    }
}
