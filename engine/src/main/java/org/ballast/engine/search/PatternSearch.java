package org.ballast.engine.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.ballast.engine.measure.Standing;
import org.ballast.engine.numeric.VectorOps;

/**
 * A shrinking grid, for a merit that moves in steps or is cut off by a limit. It tries every swap of one step between
 * two assets, moves to the best, and shrinks the step when none helps.
 *
 * <p>Single swaps stall on a ridge, and against a limit where each gain breaks it. So before shrinking it also tries
 * the pairs of swaps that would do best if their effects added up.
 */
final class PatternSearch extends LocalOptimizer {
    private static final int PAIRS = 16;

    private record Swap(double[] direction, Standing standing) {}

    private record Forecast(double[] direction, double gain, boolean risky) {}

    private final Deque<Double> steps;
    private final int budget;
    private List<Point> trials = List.of();
    private boolean pairsTried;

    /** It stops short, and says so, rather than look at more than {@code budget} points. */
    PatternSearch(Region region, int objective, Point start, Standing standing, List<Double> steps, int budget) {
        super(region, objective, start, standing);
        this.steps = new ArrayDeque<>(steps);
        this.budget = budget;
    }

    boolean isFinished() {
        return steps.isEmpty();
    }

    @Override
    List<Point> propose() {
        while (true) {
            if (trials.isEmpty() || moveToBestOf(trials)) {
                pairsTried = false;
            } else {
                pairsTried = !pairsTried;
                if (!pairsTried) {
                    steps.removeFirst();
                }
            }
            if (steps.isEmpty()) {
                return List.of();
            }
            double step = steps.getFirst();
            List<Point> moves = pairsTried
                    ? pairs(step)
                    : region.swaps().stream().map(swap -> moved(step, swap)).toList();
            trials = Stream.concat(Stream.of(best), moves.stream()).distinct().toList();
            List<Point> unseen =
                    trials.stream().filter(point -> !seen.containsKey(point)).toList();
            if (!unseen.isEmpty()) {
                return seen.size() + unseen.size() > budget ? List.of() : unseen;
            }
        }
    }

    /** A swap takes no more than is there, so that a small holding is sold out and nothing else is disturbed. */
    private Point moved(double step, double[] direction) {
        double length = step;
        for (int i = 0; i < direction.length; i++) {
            length = direction[i] < 0 ? Math.min(length, best.get(i) / -direction[i]) : length;
        }
        return region.nearest(best.plus(length, direction));
    }

    private List<Point> pairs(double step) {
        Standing here = standing(best);
        List<Swap> swaps = region.swaps().stream()
                .filter(swap -> !moved(step, swap).equals(best))
                .map(swap -> new Swap(swap, standing(moved(step, swap))))
                .toList();
        List<Forecast> forecasts = new ArrayList<>();
        for (Swap first : swaps) {
            for (Swap second : swaps) {
                for (int times = 1; times <= 3 && !first.equals(second); times++) {
                    double[] direction = new double[first.direction().length];
                    VectorOps.combine(direction, times, first.direction(), 1, second.direction());
                    double gain = times * (first.standing().merit() - here.merit())
                            + second.standing().merit()
                            - here.merit();
                    double overshoot = here.overshoot()
                            + times * (first.standing().overshoot() - here.overshoot())
                            + second.standing().overshoot()
                            - here.overshoot();
                    double undefined = here.undefined()
                            + times * (first.standing().undefined() - here.undefined())
                            + second.standing().undefined()
                            - here.undefined();
                    forecasts.add(new Forecast(
                            direction,
                            here.excess() > 0 ? -overshoot : gain,
                            here.excess() == 0 && (overshoot > 0 || undefined > here.undefined())));
                }
            }
        }
        return forecasts.stream()
                .sorted(Comparator.comparing(Forecast::risky)
                        .thenComparing(
                                Comparator.comparingDouble(Forecast::gain).reversed()))
                .map(forecast -> moved(step, forecast.direction()))
                .filter(point -> !seen.containsKey(point))
                .distinct()
                .limit(PAIRS)
                .toList();
    }
}
