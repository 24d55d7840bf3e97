package org.ballast.engine.liability.balancesheet;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.ballast.engine.Require;
import org.ballast.engine.curve.ForwardConvergence;
import org.ballast.engine.curve.YieldCurve;

/**
 * Solvency II's shocks to the curve. Each is by term in years: linear between those given, and level beyond them.
 *
 * @param leastRise the least by which a spot rate goes up
 * @param ufrShift how far the ultimate forward rate moves with a curve that is extrapolated again
 */
public record InterestShocks(Regime regime, Shock up, Shock down, double leastRise, double ufrShift) {
    /** The rules, by the year in which they took effect. */
    public enum Regime {
        SOLVENCY_2_2016,
        SOLVENCY_2_2027
    }

    /** A spot rate moves by a share of itself, and by an amount. */
    public record Shock(NavigableMap<Integer, Double> relative, NavigableMap<Integer, Double> absolute) {
        public Shock {
            Require.that(!relative.isEmpty() && !absolute.isEmpty(), "a shock needs a value at one term at least");
        }

        private double move(int term, double spot) {
            return at(relative, term) * spot + at(absolute, term);
        }

        private static double at(NavigableMap<Integer, Double> byTerm, int term) {
            int within = Math.min(Math.max(term, byTerm.firstKey()), byTerm.lastKey());
            Map.Entry<Integer, Double> below = requireNonNull(byTerm.floorEntry(within));
            Map.Entry<Integer, Double> above = requireNonNull(byTerm.ceilingEntry(within));
            double share = (double) (within - below.getKey()) / Math.max(1, above.getKey() - below.getKey());
            return below.getValue() + share * (above.getValue() - below.getValue());
        }
    }

    /** Those of Delegated Regulation (EU) 2015/35, articles 166 and 167, or as Regulation 2026/269 amends them. */
    static InterestShocks of(Regime regime) {
        if (regime == Regime.SOLVENCY_2_2016) {
            Shock up = new Shock(
                    byTerm(100, 70, 70, 64, 59, 55, 52, 49, 47, 44, 42, 39, 37, 35, 34, 33, 31, 30, 29, 27, 26),
                    byTerm(1, 0));
            Shock down = new Shock(
                    byTerm(100, 75, 65, 56, 50, 46, 42, 39, 36, 33, 31, 30, 29, 28, 28, 27, 28, 28, 28, 29, 29),
                    byTerm(1, 0));
            up.relative().put(90, 0.2);
            down.relative().put(90, 0.2);
            return new InterestShocks(regime, up, down, 0.01, 0);
        }
        int[] upShares = {
            61, 53, 49, 46, 45, 41, 37, 34, 32, 30, 30, 30, 30, 29, 28, 28, 27, 26, 26, 25, 25, 24, 24, 23, 22, 22, 21,
            21, 20, 20, 20, 20, 20, 20, 20, 20, 21, 21, 21, 21, 21, 21, 21, 21, 21, 21, 21, 21, 21, 21
        };
        int[] upPoints = {
            214, 186, 172, 161, 158, 144, 130, 119, 112, 105, 105, 105, 105, 102, 98, 98, 95, 91, 91, 88, 87, 85, 82,
            80, 78, 76, 74, 72, 70, 69, 70, 71, 71, 71, 71, 72, 72, 72, 73, 73, 74, 74, 75, 75, 75, 75, 75, 74, 74, 73
        };
        int[] downShares = {
            58, 51, 44, 40, 40, 38, 37, 38, 39, 40, 41, 42, 43, 44, 45, 47, 48, 49, 49, 50, 49, 50, 51, 51, 52, 52, 53,
            53, 53, 53, 53, 53, 54, 54, 54, 54, 55, 55, 56, 57, 57, 58, 59, 61, 62, 62, 63, 64, 64, 65
        };
        int[] downPoints = {
            116, 99, 83, 74, 71, 67, 63, 62, 61, 61, 60, 60, 59, 58, 57, 56, 55, 54, 52, 50, 49, 49, 48, 48, 47, 46, 45,
            44, 42, 41, 40, 39, 37, 36, 35, 34, 33, 32, 31, 30, 29, 28, 27, 26, 25, 23, 22, 21, 19, 18
        };
        return new InterestShocks(
                regime,
                new Shock(byTerm(100, upShares), byTerm(10_000, upPoints)),
                new Shock(byTerm(100, downShares), byTerm(10_000, downPoints)),
                0,
                0.0015);
    }

    private static NavigableMap<Integer, Double> byTerm(double per, int... fromOneYear) {
        NavigableMap<Integer, Double> shocks = new TreeMap<>();
        IntStream.range(0, fromOneYear.length).forEach(i -> shocks.put(i + 1, fromOneYear[i] / per));
        return shocks;
    }

    /** The spot rates for 1 to 150 years after the shock up, for a sign of 1, or down, for −1. */
    double[] shocked(YieldCurve curve, int sign) {
        if (regime == Regime.SOLVENCY_2_2027
                && curve.extrapolation().orElse(null) instanceof ForwardConvergence method) {
            return method.withUfr(method.ufr() + sign * ufrShift)
                    .extend(YieldCurve.ofSpots(moved(curve.liquid().spots(), sign)))
                    .spots();
        }
        return moved(curve.spots(), sign);
    }

    private double[] moved(double[] spots, int sign) {
        double[] moved = new double[spots.length];
        Arrays.setAll(moved, i -> spots[i] + (sign > 0 ? rise(i + 1, spots[i]) : -fall(i + 1, spots[i])));
        return moved;
    }

    private double rise(int term, double spot) {
        return Math.max(leastRise, up.move(term, regime == Regime.SOLVENCY_2_2016 ? Math.abs(spot) : spot));
    }

    /** The rules of 2016 leave a negative rate where it is. */
    private double fall(int term, double spot) {
        return regime == Regime.SOLVENCY_2_2016 && spot <= 0 ? 0 : down.move(term, spot);
    }
}
