package org.ballast.engine.strategy;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ballast.engine.Require;
import org.ballast.engine.Words;
import org.jspecify.annotations.Nullable;

/** The share of a fund in each asset, in the economy's order. The shares are not negative and sum to one. */
public final class Mix {
    private final double[] weights;

    private Mix(double[] weights) {
        this.weights = weights;
    }

    public static Mix of(double... weights) {
        double total = 0;
        for (double weight : weights) {
            total += Require.between("a weight", weight, 0, 1 + 1e-9);
        }
        if (Math.abs(total - 1) > 1e-9) {
            throw new IllegalArgumentException(
                    "the weights sum to " + Words.percent(total) + "; make them sum to 100%");
        }
        return new Mix(weights.clone());
    }

    public int assets() {
        return weights.length;
    }

    public double weight(int asset) {
        return weights[asset];
    }

    public double[] weights() {
        return weights.clone();
    }

    /** The weights by the assets' names, in order. */
    public Map<String, Double> byAsset(List<String> names) {
        Map<String, Double> named = new LinkedHashMap<>();
        for (int a = 0; a < weights.length; a++) {
            named.put(names.get(a), weights[a]);
        }
        return named;
    }

    /** This mix with the given share of the fund moved into another. */
    public Mix towards(Mix other, double share) {
        double[] blend = new double[weights.length];
        Arrays.setAll(blend, a -> (1 - share) * weights[a] + share * other.weights[a]);
        return new Mix(blend);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Mix mix && Arrays.equals(weights, mix.weights);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(weights);
    }

    @Override
    public String toString() {
        return Arrays.toString(weights);
    }
}
