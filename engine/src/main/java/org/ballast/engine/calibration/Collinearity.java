package org.ballast.engine.calibration;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.stat.StatUtils;
import org.ballast.engine.economy.series.Variable;
import org.ballast.engine.numeric.VectorOps;

/** Names the series that leave a fit with no shocks to estimate. */
final class Collinearity {
    /** The share of a column's size that counts as rounding. */
    private static final double ROUNDING = 1e-10;
    /** The share of a column's variation that may be left unexplained by those that it follows from. */
    private static final double UNEXPLAINED = 1e-5;

    private Collinearity() {}

    /** The first series that is constant or repeats another, with the remedy. The values are by time and series. */
    static Optional<String> ofPairs(List<Variable> variables, double[][] values) {
        for (int i = 0; i < variables.size(); i++) {
            double[] column = Observations.column(values, i);
            if (isConstant(column)) {
                return Optional.of(variables.get(i).name()
                        + " is constant, so it has no shocks to fit; remove it, or check its column");
            }
            for (int j = 0; j < i; j++) {
                if (Arrays.equals(column, Observations.column(values, j))) {
                    return Optional.of(variables.get(i).name() + " is the same as "
                            + variables.get(j).name()
                            + ", so it follows exactly from the others; remove one, or check their columns");
                }
            }
        }
        return Optional.empty();
    }

    /** Why a vector autoregression cannot be fitted. */
    static IllegalArgumentException refusal(LaggedHistory data) {
        return new IllegalArgumentException(
                ofPairs(data.variables(), data.outcomes())
                        .or(() -> ofCombinations(data))
                        .orElse(
                                "a series follows almost exactly from the others or from its own past; remove it, or fit its differences"));
    }

    private static boolean isConstant(double[] column) {
        return StatUtils.max(column) - StatUtils.min(column) <= ROUNDING * Math.abs(column[0]);
    }

    /** Gram and Schmidt's method, on the series and then on each lag of them, keeping count of what each column is made of. */
    private static Optional<String> ofCombinations(LaggedHistory data) {
        int size = data.variables().size();
        int count = size + data.width() - 1;
        double[][] columns = new double[count][];
        double[][] parts = MatrixUtils.createRealIdentityMatrix(count).getData();
        for (int c = 0; c < count; c++) {
            columns[c] = c < size
                    ? Observations.column(data.outcomes(), c)
                    : Observations.column(data.regressors(), c - size + 1);
            String name = data.variables().get(c % size).name();
            if (isConstant(columns[c])) {
                return Optional.of(name + " is constant but for its last values; remove it, or check its column");
            }
            columns[c] = StatUtils.normalize(columns[c]);
            for (int j = 0; j < c; j++) {
                double share = VectorOps.dot(columns[c], columns[j]) / StatUtils.sumSq(columns[j]);
                VectorOps.add(columns[c], -share, columns[j]);
                VectorOps.add(parts[c], -share, parts[j]);
            }
            if (Math.sqrt(StatUtils.sumSq(columns[c]) / data.length()) < UNEXPLAINED) {
                double[] own = parts[c];
                String sources = IntStream.range(0, c)
                        .filter(j -> Math.abs(own[j]) > 100 * UNEXPLAINED)
                        .mapToObj(j -> data.variables().get(j % size).name())
                        .map(other -> other.equals(name) ? "its own past" : other)
                        .distinct()
                        .collect(Collectors.joining(" and "));
                return Optional.of(name + " follows exactly from " + sources + "; remove it, or fit its differences");
            }
        }
        return Optional.empty();
    }
}
