package org.ballast.engine.economy.returns;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.ballast.engine.Require;
import org.ballast.engine.Words;

/** The distribution of one variable, as bands of probability within each of which it is evenly spread. */
public final class Marginal {
    private static final int LARGEST_DENOMINATOR = 1000;

    private final double[] lows;
    private final double[] highs;
    /** The cumulative probability at the start of each band, and then 1. */
    private final double[] starts;

    private Marginal(double[] lows, double[] highs, double[] starts) {
        this.lows = lows;
        this.highs = highs;
        this.starts = starts;
    }

    /** Interpolates in a cumulative table. A band with no probability is merged into the next. */
    public static Marginal cumulative(double[] values, double[] cumulative) {
        Require.that(
                values.length == cumulative.length && values.length >= 2,
                "give two or more returns, and one cumulative probability for each");
        Require.that(
                cumulative[0] == 0 && Math.abs(cumulative[values.length - 1] - 1) < 1e-9,
                "the cumulative probabilities must run from 0 to 1");
        for (int i = 1; i < values.length; i++) {
            Require.that(
                    values[i] > values[i - 1] && cumulative[i] >= cumulative[i - 1],
                    "the returns must rise and the cumulative probabilities must not fall; look at item " + (i + 1));
        }
        int[] kept = IntStream.range(0, values.length)
                .filter(i -> i == 0 || cumulative[i] > cumulative[i - 1])
                .toArray();
        double[] edges = Arrays.stream(kept).mapToDouble(i -> values[i]).toArray();
        return new Marginal(
                Arrays.copyOf(edges, edges.length - 1),
                Arrays.copyOfRange(edges, 1, edges.length),
                Arrays.stream(kept).mapToDouble(i -> cumulative[i]).toArray());
    }

    /** Only the values given, with their probabilities. */
    public static Marginal discrete(double[] values, double[] probabilities) {
        Require.that(
                values.length == probabilities.length && values.length > 0, "give one probability for each return");
        double[] starts = new double[values.length + 1];
        for (int i = 0; i < values.length; i++) {
            starts[i + 1] = starts[i] + probabilities[i];
        }
        Require.that(
                Math.abs(starts[values.length] - 1) < 1e-9,
                "the probabilities sum to " + Words.percent(starts[values.length]) + "; make them sum to 100%");
        return new Marginal(values.clone(), values.clone(), starts);
    }

    public static Marginal equallyLikely(double[] values) {
        return discrete(
                values, Arrays.stream(values).map(value -> 1.0 / values.length).toArray());
    }

    /** The value at a cumulative probability. */
    public double at(double probability) {
        int band = 0;
        for (int left = lows.length; left > 1; left -= left / 2) {
            band += starts[band + left / 2] <= probability ? left / 2 : 0;
        }
        return lows[band] == highs[band]
                ? lows[band]
                : lows[band]
                        + (highs[band] - lows[band]) * (probability - starts[band]) / (starts[band + 1] - starts[band]);
    }

    /** How many equally likely outcomes make it up exactly, if few do. */
    OptionalInt slots() {
        if (!Arrays.equals(lows, highs)) {
            return OptionalInt.empty();
        }
        return IntStream.rangeClosed(1, LARGEST_DENOMINATOR)
                .filter(n -> Arrays.stream(starts).allMatch(start -> Math.abs(start * n - Math.rint(start * n)) < 1e-8))
                .findFirst();
    }

    double mean() {
        return IntStream.range(0, lows.length)
                .mapToDouble(i -> (starts[i + 1] - starts[i]) * (lows[i] + highs[i]) / 2)
                .sum();
    }

    double variance() {
        double square = IntStream.range(0, lows.length)
                .mapToDouble(i -> (starts[i + 1] - starts[i])
                        * (lows[i] * lows[i] + lows[i] * highs[i] + highs[i] * highs[i])
                        / 3)
                .sum();
        return Math.max(square - mean() * mean(), 0);
    }
}
