package org.ballast.engine.liability.balancesheet;

import java.util.Arrays;
import java.util.Map;
import org.ballast.engine.numeric.VectorOps;

/** Follows the members through a block's scenarios, in which mortality may differ from the tables'. */
final class Survival {
    private final Members members;

    /** By cohort, the share alive at the last date, and at the year being valued. */
    private final double[][] alive;

    private final double[][] expected;
    private final double[] widowed;

    /** Two sets of payments that are used in turn, so that the last date's can still be read. */
    private final double[][][][] payments;

    Survival(Members members, int size) {
        this.members = members;
        alive = new double[members.cohorts.size()][size];
        expected = new double[alive.length][size];
        widowed = new double[size];
        payments = new double[2][members.increases.size()][members.years() + 1][size];
        Arrays.stream(alive).forEach(row -> Arrays.fill(row, 1));
    }

    /**
     * Moves on to a date, from 0, and gives that year's pensions and those then expected, by kind, year and scenario.
     *
     * @param scale by age, what the tables' rates are multiplied by in the year just ended and from then on
     */
    double[][][] expect(int time, double[][] scale) {
        if (time > 0) {
            survive(alive, time, scale);
        }
        for (int c = 0; c < alive.length; c++) {
            VectorOps.copy(expected[c], alive[c]);
        }
        double[][][] byKind = payments[time % 2];
        for (int year = Math.max(time, 1); year <= members.years(); year++) {
            if (year > time) {
                survive(expected, year, scale);
            }
            pay(byKind, year);
        }
        return byKind;
    }

    private void survive(double[][] shares, int year, double[][] scale) {
        for (Members.Cohort cohort : members.cohorts) {
            double[] share = shares[cohort.place];
            if (year < cohort.rates.length) {
                survive(share, cohort.rates[year - 1], scale[cohort.age + year - 1]);
            } else if (year == cohort.rates.length) {
                Arrays.fill(share, 0);
            }
        }
    }

    private static void survive(double[] share, double rate, double[] scale) {
        for (int s = 0; s < share.length; s++) {
            share[s] *= VectorOps.positive(1 - rate * scale[s]);
        }
    }

    private void pay(double[][][] byKind, int year) {
        Arrays.stream(byKind).forEach(byYear -> Arrays.fill(byYear[year], 0));
        for (Members.Cohort cohort : members.cohorts) {
            double[] living = expected[cohort.place];
            if (year < cohort.rates.length) {
                cohort.starting.forEach(
                        (kind, pensions) -> VectorOps.add(byKind[kind][year], inPayment(pensions, year), living));
            }
            cohort.reversions.forEach((kind, bySpouse) -> payReversions(byKind[kind][year], year, living, bySpouse));
        }
    }

    private static double inPayment(double[] starting, int year) {
        double total = 0;
        for (int first = 1; first <= year; first++) {
            total += starting[first];
        }
        return total;
    }

    private void payReversions(double[] out, int year, double[] living, Map<Integer, Double> bySpouse) {
        Arrays.fill(widowed, 0);
        bySpouse.forEach((place, pension) -> {
            if (year < members.cohorts.get(place).rates.length) {
                VectorOps.add(widowed, pension, expected[place]);
            }
        });
        for (int s = 0; s < out.length; s++) {
            out[s] += (1 - living[s]) * widowed[s];
        }
    }
}
