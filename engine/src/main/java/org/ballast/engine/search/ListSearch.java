package org.ballast.engine.search;

import java.util.List;
import java.util.Set;
import org.ballast.engine.Require;

/** The user's own points. */
public record ListSearch(List<Point> points) implements Search {
    public static final int MAX_POINTS = 10_000;

    public ListSearch {
        Require.between("the number of mixes", points.size(), 1, MAX_POINTS);
        points = List.copyOf(points);
    }

    @Override
    public List<String> explore(Landscape landscape, Region region, List<Point> hints) {
        landscape.evaluate(points);
        return List.of();
    }

    @Override
    public long size(Region region, int objectives) {
        return Set.copyOf(points).size();
    }

    @Override
    public boolean isContinuous() {
        return false;
    }

    @Override
    public Search amongStaticMixes(Region region) {
        return new ListSearch(points.stream()
                .flatMap(point -> region.mixes(point).stream())
                .distinct()
                .limit(MAX_POINTS)
                .map(mix -> Point.of(mix.weights()))
                .toList());
    }
}
