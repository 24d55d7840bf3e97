package org.ballast.engine.calibration;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;

/** Runs the EM algorithm from several starts, since the likelihood has many local maxima. */
final class RegimeSearch {
    private static final int MAX_ITERATIONS = 500;
    private static final double CONVERGENCE_TOLERANCE = 1e-7;
    /** How much weight a start puts on the regime that it assigns to a time, and on staying there. */
    private static final double START_PROBABILITY = 0.9;

    /** Where one start ended. */
    record LocalMaximum(RegimeParameters regimes, double logLikelihood, boolean converged) {}

    private RegimeSearch() {}

    /** Highest first, leaving out the starts from which a regime collapsed. */
    static List<LocalMaximum> localMaxima(
            LaggedHistory data, LaggedHistory.Equations pooled, Model.SwitchingVar model) {
        UniformRandomProvider random = new SplitMix64(model.seed());
        return IntStream.range(0, model.starts())
                .mapToObj(start -> start == 0
                        ? byLikelihood(data, pooled, model.regimes())
                        : inRandomRuns(data.length(), model.regimes(), random))
                .flatMap(assigned -> runEm(data, assigned, model.regimes()).stream())
                .sorted(Comparator.comparingDouble(LocalMaximum::logLikelihood).reversed())
                .toList();
    }

    /** Times grouped by how unlikely one regime finds them, which suits regimes that differ in volatility. */
    private static int[] byLikelihood(LaggedHistory data, LaggedHistory.Equations pooled, int regimes) {
        double[] densities = Arrays.stream(data.errors(pooled.weights()))
                .mapToDouble(pooled.shocks()::logDensity)
                .toArray();
        double[] sorted = Arrays.stream(densities).sorted().toArray();
        return Arrays.stream(densities)
                .mapToInt(density -> Arrays.binarySearch(sorted, density) * regimes / sorted.length)
                .toArray();
    }

    /** Times grouped in runs of random length, which suits regimes that last. */
    private static int[] inRandomRuns(int length, int regimes, UniformRandomProvider random) {
        double leaving = random.nextDouble(0.02, 0.25);
        int[] assigned = new int[length];
        for (int t = 1; t < length; t++) {
            assigned[t] =
                    (assigned[t - 1] + (random.nextDouble() < leaving ? random.nextInt(1, regimes) : 0)) % regimes;
        }
        return assigned;
    }

    private static Optional<LocalMaximum> runEm(LaggedHistory data, int[] assigned, int count) {
        double[][] leaning = new double[count][count];
        for (int r = 0; r < count; r++) {
            Arrays.fill(leaning[r], (1 - START_PROBABILITY) / (count - 1));
            leaning[r][r] = START_PROBABILITY;
        }
        Optional<RegimeParameters> regimes = RegimeParameters.estimate(
                data, Arrays.stream(assigned).mapToObj(r -> leaning[r]).toArray(double[][]::new), leaning);
        double before = Double.NEGATIVE_INFINITY;
        for (int iteration = 1; regimes.isPresent(); iteration++) {
            RegimeParameters.Inference inference = regimes.get().infer(data);
            boolean converged = inference.logLikelihood() - before < CONVERGENCE_TOLERANCE;
            if (converged || iteration == MAX_ITERATIONS) {
                return Optional.of(
                        new LocalMaximum(regimes.get().calmestFirst(), inference.logLikelihood(), converged));
            }
            before = inference.logLikelihood();
            regimes = RegimeParameters.estimate(data, inference.smoothed(), inference.moves());
        }
        return Optional.empty();
    }
}
