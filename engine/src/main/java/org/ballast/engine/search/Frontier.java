package org.ballast.engine.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ballast.engine.Require;
import org.ballast.engine.UnusableStudyException;
import org.ballast.engine.Words;
import org.ballast.engine.economy.ReturnMoments;
import org.ballast.engine.numeric.VectorOps;
import org.ballast.engine.strategy.Mix;
import org.ojalgo.matrix.store.RawStore;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.convex.ConvexSolver;

/** The mean-variance frontier of one step's return among a region's static mixes, by quadratic programming. */
public final class Frontier {
    static {
        // Otherwise the library prints a notice about hardware it does not know.
        System.setProperty("shut.up.ojAlgo", "true");
    }

    private final ReturnMoments moments;
    private final WeightPolytope mixes;
    private final double lowest;
    private final double highest;

    public Frontier(ReturnMoments moments, Region region) {
        this.moments = moments;
        mixes = region.parts.get(0);
        lowest = moments.mean(mixes.extreme(moments.mean(), false));
        highest = moments.mean(mixes.extreme(moments.mean(), true));
    }

    /** The mix of least variance, whatever its return. */
    public Mix safest() {
        return solve(OptionalDouble.empty());
    }

    /** The efficient mix whose return is a share of the way from the safest mix's to the highest there is. */
    public Mix along(double share) {
        double from = moments.mean(safest().weights());
        return withReturn(from + share * (highest - from));
    }

    /** The mix of least variance that has this mean return. */
    public Mix withReturn(double target) {
        Require.that(
                target > lowest - 1e-9 && target < highest + 1e-9,
                "no mix has a mean return of " + Words.percent(target) + "; give one from " + Words.percent(lowest)
                        + " to " + Words.percent(highest));
        // At either end the feasible set is a single face, which rounding could empty.
        double margin = 1e-11 * (highest - lowest);
        return highest - lowest < 1e-12
                ? safest()
                : solve(OptionalDouble.of(Math.min(Math.max(target, lowest + margin), highest - margin)));
    }

    private Mix solve(OptionalDouble target) {
        int size = mixes.size();
        double scale = IntStream.range(0, size)
                .mapToDouble(a -> moments.covariance()[a][a])
                .max()
                .orElse(0);
        double[][] risk = new double[size][size];
        List<double[]> below = new ArrayList<>();
        for (int a = 0; a < size; a++) {
            VectorOps.affine(risk[a], scale > 0 ? 1 / scale : 1, moments.covariance()[a], 0);
            // A riskless or duplicated asset would leave the matrix singular.
            risk[a][a] += 1e-10;
            double[] unit = new double[size];
            unit[a] = 1;
            bound(below, unit, mixes.lower[a], mixes.upper[a]);
        }
        mixes.groups.forEach(group -> bound(below, group.members(), group.min(), group.max()));
        List<double[]> equal = new ArrayList<>(
                List.of(row(DoubleStream.generate(() -> 1).limit(size).toArray(), 1, 1)));
        target.ifPresent(mean -> equal.add(row(moments.mean(), mean, 1 / (highest - lowest))));
        Optimisation.Result result = ConvexSolver.newBuilder()
                .objective(RawStore.wrap(risk), RawStore.wrap(new double[size][1]))
                .equalities(part(equal, 0, size), part(equal, size, size + 1))
                .inequalities(part(below, 0, size), part(below, size, size + 1))
                .build()
                .solve();
        if (!result.getState().isOptimal()) {
            throw new UnusableStudyException(
                    "the frontier cannot be found accurately; remove assets that duplicate others, or constraints that repeat each other");
        }
        return Mix.of(mixes.project(IntStream.range(0, size)
                .mapToDouble(a -> result.doubleValue(a) < 1e-9 ? -1e-6 : Math.rint(1e10 * result.doubleValue(a)) / 1e10)
                .toArray()));
    }

    private static void bound(List<double[]> below, double[] members, double min, double max) {
        below.add(row(members, min, -1));
        if (max < 1) {
            below.add(row(members, max, 1));
        }
    }

    /** Coefficients and then the right-hand side, all times a factor. */
    private static double[] row(double[] coefficients, double side, double factor) {
        return DoubleStream.concat(Arrays.stream(coefficients), DoubleStream.of(side))
                .map(value -> factor * value)
                .toArray();
    }

    private static RawStore part(List<double[]> rows, int from, int to) {
        return RawStore.wrap(
                rows.stream().map(row -> Arrays.copyOfRange(row, from, to)).toArray(double[][]::new));
    }
}
