package org.ballast.engine.trust;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ballast.engine.numeric.VectorOps;

/**
 * Some figures of an optimum, and the same figures under resampling. Where both kinds were taken, the wider counts.
 *
 * @param solved those of each replicate of the {@link LocalProblem}, if it has one
 * @param winners those of the best among its rivals in each resample, if they were resampled
 */
record Scatter(double[] own, List<double[]> solved, List<double[]> winners) {
    double[] standardErrors() {
        double[] ofWinners = winners.isEmpty() ? new double[own.length] : InfluenceAnalysis.spread(winners, 1);
        double[] errors = new double[own.length];
        Arrays.setAll(errors, i -> isEmpty() ? Double.NaN : Math.max(ofWinners[i], distance(i)));
        return errors;
    }

    /** The root mean square distance of the replicates from the optimum itself, which may lie off their centre. */
    private double distance(int i) {
        double[] distances =
                solved.stream().mapToDouble(figures -> figures[i] - own[i]).toArray();
        return Math.sqrt(VectorOps.dot(distances, distances) / Math.max(distances.length, 1));
    }

    /** The middle 95% of each figure, stretched if need be to hold the optimum's own. */
    List<Interval> intervals() {
        return IntStream.range(0, own.length).mapToObj(this::interval).toList();
    }

    private Interval interval(int i) {
        double low = isEmpty() ? Double.NaN : own[i];
        double high = low;
        for (List<double[]> resampled : List.of(solved, winners)) {
            double[] sorted = resampled.stream()
                    .mapToDouble(figures -> figures[i])
                    .sorted()
                    .toArray();
            int outside = (int) (0.025 * (sorted.length + 1)) - 1;
            if (outside >= 0) {
                low = Math.min(low, sorted[outside]);
                high = Math.max(high, sorted[sorted.length - 1 - outside]);
            }
        }
        return new Interval(low, high);
    }

    private boolean isEmpty() {
        return solved.isEmpty() && winners.isEmpty();
    }
}
