package org.ballast.engine.liability.balancesheet;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ballast.engine.Require;
import org.ballast.engine.economy.Sampling;
import org.ballast.engine.economy.ScenarioBlock;
import org.ballast.engine.numeric.Operand;
import org.jspecify.annotations.Nullable;

/** What has been promised: payments at the ends of years, in today's money, for each kind of increase. */
public final class Benefits {
    final List<Increase> increases;

    /** By kind, and by year from 0 to the last with a payment. */
    final double[][] amounts;

    private final @Nullable Members members;
    private final @Nullable Longevity longevity;

    private Benefits(
            List<Increase> increases, double[][] amounts, @Nullable Members members, @Nullable Longevity longevity) {
        int last = Arrays.stream(amounts)
                .flatMapToInt(byYear -> IntStream.range(0, byYear.length).filter(year -> byYear[year] != 0))
                .max()
                .orElse(0);
        Require.that(last > 0, "nothing is ever paid; give some payments or pensions above zero");
        Require.between("the last year of payment", last, 1, Sampling.MAX_YEARS);
        this.increases = List.copyOf(increases);
        this.amounts = Arrays.stream(amounts)
                .map(byYear -> Arrays.copyOf(byYear, last + 1))
                .toArray(double[][]::new);
        this.members = members;
        this.longevity = longevity;
    }

    /** The payments of years 1, 2, 3... for each kind of increase. */
    public static Benefits of(Map<Increase, double[]> payments) {
        // In a fixed order, since that of a sum decides its last digit.
        List<Increase> kinds = payments.keySet().stream()
                .sorted(Comparator.comparingDouble(Increase::floor).thenComparingDouble(Increase::cap))
                .toList();
        double[][] amounts = kinds.stream()
                .map(kind -> DoubleStream.concat(DoubleStream.of(0), Arrays.stream(payments.get(kind)))
                        .toArray())
                .toArray(double[][]::new);
        return new Benefits(kinds, amounts, null, null);
    }

    /** The pensions of members, to whom no more may then be added. With no longevity they die as their tables say. */
    public static Benefits of(Members members, Optional<Longevity> longevity) {
        return new Benefits(
                members.increases,
                members.expected(1),
                members,
                longevity.filter(risk -> risk.volatility() > 0).orElse(null));
    }

    /** The last year with a payment. */
    public int years() {
        return amounts[0].length - 1;
    }

    public boolean dependOnPrices() {
        return increases.stream().anyMatch(Increase::dependsOnPrices);
    }

    boolean areRandom() {
        return longevity != null;
    }

    /** After a lasting fall in every rate of death below 1. Payments that were given as such do not change. */
    Benefits ifMortalityFalls(double share) {
        return members == null ? this : new Benefits(increases, members.expected(1 - share), null, null);
    }

    /** The payments as they are expected at one date, by scenario. */
    @FunctionalInterface
    interface Expected {
        Operand amount(int kind, int year);
    }

    /** Gives them for dates 0, 1, 2... in turn. Each is good until the next but one. */
    IntFunction<Expected> in(ScenarioBlock block) {
        if (members == null || longevity == null) {
            return time -> (kind, year) -> Operand.of(amounts[kind][year]);
        }
        Survival survival = new Survival(members, block.size());
        IntFunction<double[][]> scales = longevity.scales(block);
        return time -> {
            double[][][] rows = survival.expect(time, scales.apply(time));
            return (kind, year) -> Operand.of(rows[kind][year]);
        };
    }
}
