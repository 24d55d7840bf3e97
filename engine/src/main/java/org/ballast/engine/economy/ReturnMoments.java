package org.ballast.engine.economy;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.MultivariateSummaryStatistics;
import org.ballast.engine.numeric.VectorOps;

/** The mean and covariance of the assets' returns over one step. */
public record ReturnMoments(double[] mean, double[][] covariance) {
    /** Estimated over the first ten steps of up to 10,000 scenarios, for an economy that cannot state them. */
    public static ReturnMoments sampledFrom(Economy economy, int mostSteps) {
        MultivariateSummaryStatistics statistics =
                new MultivariateSummaryStatistics(economy.market().assets().size(), true);
        Sampling sampling = new Sampling(Math.min(10, mostSteps), economy.stepsPerYear(), 1, false);
        long count = Math.min(10_000, economy.supply().orElse(Long.MAX_VALUE));
        for (long first = 0; first < count; first += 500) {
            ScenarioBlock block = economy.generate(sampling, first, (int) Math.min(500, count - first));
            for (int t = 1; t <= block.steps(); t++) {
                double[][] growth = block.growth(t);
                IntStream.range(0, block.size())
                        .forEach(s -> statistics.addValue(Arrays.stream(growth)
                                .mapToDouble(row -> row[s] - 1)
                                .toArray()));
            }
        }
        return new ReturnMoments(
                statistics.getMean(), statistics.getCovariance().getData());
    }

    public double mean(double[] weights) {
        return VectorOps.dot(weights, mean);
    }

    public double standardDeviation(double[] weights) {
        return Math.sqrt(Math.max(
                VectorOps.dot(
                        weights,
                        Arrays.stream(covariance)
                                .mapToDouble(row -> VectorOps.dot(row, weights))
                                .toArray()),
                0));
    }
}
