package org.ballast.engine.search;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ballast.engine.Words;
import org.ballast.engine.work.Span;

/**
 * A grid that drops mixes as soon as the first scenarios show them beaten.
 *
 * <p>The automatic search finds roughly where each objective's optimum lies, and the best grid point near there becomes
 * its leader. Every point is then set against the leaders on more and more scenarios, and only those never clearly behind
 * one of them are evaluated in full.
 */
public record RacingGrid(Grid grid) implements Search {
    private static final int NEIGHBOURS = 20;
    private static final int BATCH = 4096;

    /** So many points are raced at once, which bounds the memory. */
    private static final int FIELD = 64 * BATCH;

    /** The leaders are sought on an eighth of the scenarios, but no fewer than this. */
    private static final long FEWEST_FOR_LEADERS = 16 * Span.BLOCK;

    @Override
    public List<String> explore(ObjectiveFunction function, Region region, List<Point> hints) {
        if (!(function instanceof Survey survey)) {
            return grid.explore(function, region, hints);
        }
        Survey rough =
                survey.onFirst(Math.max(FEWEST_FOR_LEADERS, survey.scenarios().count() / 8 / Span.BLOCK * Span.BLOCK));
        AutoSearch.findLeaders(rough, hints);
        survey.evaluate(nearest(
                region,
                IntStream.range(0, survey.objectives()).mapToObj(rough::best).toList()));
        Race race = new Race(survey);
        List<Point> survivors = new ArrayList<>();
        grid.inBatches(region, FIELD, field -> survivors.addAll(race.survivors(field)));
        for (int from = 0; from < survivors.size(); from += BATCH) {
            survey.evaluate(survivors.subList(from, Math.min(from + BATCH, survivors.size())));
        }
        return List.of("Racing dropped all but " + Words.number((double) survey.evaluated()) + " of the grid's "
                + Words.number((double) size(region, 1))
                + " mixes on the first scenarios. Only those are listed, and the efficient sets are among them.");
    }

    /** The few grid points nearest to each target. */
    private List<Point> nearest(Region region, List<Point> targets) {
        List<List<Point>> nearest =
                targets.stream().<List<Point>>map(target -> new ArrayList<>()).toList();
        grid.walk(region, point -> {
            for (int t = 0; t < targets.size(); t++) {
                Point target = targets.get(t);
                List<Point> kept = nearest.get(t);
                int place = kept.size();
                while (place > 0 && target.distance(point) < target.distance(kept.get(place - 1))) {
                    place--;
                }
                if (place < NEIGHBOURS) {
                    kept.add(place, point);
                    kept.subList(Math.min(NEIGHBOURS, kept.size()), kept.size()).clear();
                }
            }
            return true;
        });
        return nearest.stream().flatMap(List::stream).toList();
    }

    @Override
    public long size(Region region, int objectives) {
        return grid.size(region, objectives);
    }

    @Override
    public boolean isContinuous() {
        return false;
    }
}
