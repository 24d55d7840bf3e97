package org.ballast.engine.measure;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import org.ballast.engine.economy.ScenarioBlock;
import org.ballast.engine.liability.Ledger;
import org.ballast.engine.liability.Outcomes;
import org.ballast.engine.liability.Projection;
import org.ballast.engine.numeric.VectorOps;
import org.ballast.engine.numeric.Workspace;
import org.ballast.engine.strategy.Strategy;
import org.jspecify.annotations.Nullable;

/**
 * The means of several figures, and the cross-products of the first so many, from which a match is worked out.
 *
 * <p>Products are of distances from the mean, so that a small spread around a large mean is not lost. Parts a and b
 * merge as {@code C = Ca + Cb + d d' na nb / (na + nb)}, where d is the difference between their means.
 */
public final class MatchProducts implements Observer {
    /** A block whose figures depend on no strategy. They are made afresh for each observer, a row for each figure. */
    public record Source(@Override ScenarioBlock scenarios, Function<ScenarioBlock, List<double[]>> figures)
            implements Projection {
        @Override
        public Outcomes project(Strategy strategy, Workspace rows, @Nullable Ledger ledger) {
            throw new IllegalStateException("a match holds instruments, and has no mix to project");
        }

        @Override
        public long bytes() {
            return scenarios.bytes();
        }
    }

    private double count;
    private final double[] means;
    /** The lower triangle. */
    private final double[][] products;

    MatchProducts(int figures, int crossed) {
        means = new double[figures];
        products = new double[crossed][];
        Arrays.setAll(products, i -> new double[i + 1]);
    }

    /** The parts merged, in order. */
    public static MatchProducts pooled(List<MatchProducts> parts) {
        MatchProducts all = parts.get(0).blank();
        parts.forEach(all::merge);
        return all;
    }

    private MatchProducts blank() {
        return new MatchProducts(means.length, products.length);
    }

    @Override
    public void observe(Projection projection, Workspace rows) {
        List<double[]> figures = ((Source) projection).figures().apply(projection.scenarios());
        MatchProducts block = blank();
        block.count = projection.scenarios().size();
        for (int i = 0; i < means.length; i++) {
            block.means[i] = centre(figures.get(i));
        }
        for (int i = 0; i < products.length; i++) {
            for (int j = 0; j <= i; j++) {
                block.products[i][j] = VectorOps.dot(figures.get(i), figures.get(j));
            }
        }
        merge(block);
    }

    /** Takes the mean from each value, and returns it. A figure that does not vary becomes exactly zero. */
    private static double centre(double[] values) {
        double distance = 0;
        for (double value : values) {
            distance += value - values[0];
        }
        double mean = values[0] + distance / values.length;
        VectorOps.affine(values, 1, values, -mean);
        return mean;
    }

    private void merge(MatchProducts later) {
        double share = later.count / (count + later.count);
        double[] d = new double[means.length];
        VectorOps.combine(d, 1, later.means, -1, means);
        for (int i = 0; i < products.length; i++) {
            for (int j = 0; j <= i; j++) {
                products[i][j] += later.products[i][j] + count * share * d[i] * d[j];
            }
        }
        VectorOps.add(means, share, d);
        count += later.count;
    }

    @Override
    public void write(DoubleConsumer out) {
        out.accept(count);
        Arrays.stream(means).forEach(out);
        Arrays.stream(products).flatMapToDouble(Arrays::stream).forEach(out);
    }

    @Override
    public void absorb(DoubleSupplier in) {
        MatchProducts later = blank();
        later.count = in.getAsDouble();
        Arrays.setAll(later.means, i -> in.getAsDouble());
        for (double[] row : later.products) {
            Arrays.setAll(row, j -> in.getAsDouble());
        }
        merge(later);
    }

    public double[] means() {
        return means.clone();
    }

    /** With n as the divisor, so that a mean square is exactly the variance plus the square of the mean. */
    public double[][] covariance() {
        double[][] covariance = new double[products.length][products.length];
        for (int i = 0; i < products.length; i++) {
            for (int j = 0; j <= i; j++) {
                covariance[i][j] = products[i][j] / count;
                covariance[j][i] = covariance[i][j];
            }
        }
        return covariance;
    }
}
