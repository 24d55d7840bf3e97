package org.ballast.engine.search;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.ballast.engine.Figure;
import org.ballast.engine.Require;

/** Points fixed beforehand, each with a label for the result. */
public record ListSearch(
        List<Point> points,
        List<Figure.Group> labels,
        @Override Figure.Group figures) implements Search {
    public static final int MAX_POINTS = 10_000;

    public ListSearch {
        Require.between("the number of mixes", points.size(), 1, MAX_POINTS);
        points = List.copyOf(points);
        labels = List.copyOf(labels);
    }

    public static ListSearch of(List<Point> points) {
        return new ListSearch(points, Collections.nCopies(points.size(), Figure.Group.EMPTY), Figure.Group.EMPTY);
    }

    @Override
    public List<String> explore(ObjectiveFunction function, Region region, List<Point> hints) {
        function.evaluate(points);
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
        return of(points.stream()
                .flatMap(point -> region.mixes(point).stream())
                .distinct()
                .limit(MAX_POINTS)
                .map(mix -> Point.of(mix.weights()))
                .toList());
    }
}
