package org.ballast.engine.economy.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.ballast.engine.Require;
import org.ballast.engine.Words;
import org.ballast.engine.economy.Sampling;
import org.ballast.engine.economy.Shocks;

/**
 * A vector autoregression whose parameters follow a Markov chain: the RSVAR of Service and Sun (2004), appendix 1. With
 * one regime it is their VAR, or their random walk.
 *
 * @param transition the chance of moving in a step from each regime to each
 * @param today the chance of each regime at time 0
 * @param start modelled values by time and series, for as many times as there are lags, ending at time 0
 */
public record SwitchingVar(
        List<Variable> variables, List<Autoregression> regimes, double[][] transition, double[] today, double[][] start)
        implements SeriesProcess {
    public static final int MAX_REGIMES = 4;
    private static final double ROUNDING = 1e-6;

    public SwitchingVar {
        Require.between("the number of regimes", regimes.size(), 1, MAX_REGIMES);
        Require.that(
                regimes.stream().allMatch(regime -> regime.lags() <= start.length),
                "start must have a value for each lag");
        for (int from = 0; from < transition.length; from++) {
            requireChances("row " + (from + 1) + " of transition", transition[from]);
        }
        requireChances("start_regime", today);
        variables = List.copyOf(variables);
        regimes = List.copyOf(regimes);
    }

    public static SwitchingVar of(List<Variable> variables, Autoregression only, double[][] start) {
        return new SwitchingVar(variables, List.of(only), new double[][] {{1}}, new double[] {1}, start);
    }

    private static void requireChances(String name, double[] chances) {
        double sum = Arrays.stream(chances).sum();
        Require.that(
                Math.abs(sum - 1) < ROUNDING && Arrays.stream(chances).allMatch(chance -> chance >= 0),
                name + " adds up to " + Words.number(sum) + "; give chances that add up to 1");
    }

    @Override
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        for (int r = 0; r < regimes.size(); r++) {
            double root = regimes.get(r).largestRoot();
            if (root > 1 + ROUNDING) {
                warnings.add((regimes.size() == 1
                                ? "The VAR is explosive"
                                : "Regime " + (r + 1) + " of the VAR is explosive while it lasts")
                        + ": its largest root is " + Words.number(root)
                        + ", above 1, so paths can grow without limit. Check the scenarios over the whole horizon.");
            }
        }
        return warnings;
    }

    @Override
    public double[][][] simulate(Sampling sampling, long first, int size) {
        Shocks shocks = new Shocks(sampling, first, size);
        double[][][] paths = Paths.after(start, sampling.steps(), size);
        double[][] normals = new double[variables.size()][size];
        double[][] moves =
                Arrays.stream(transition).map(SwitchingVar::thresholds).toArray(double[][]::new);
        int[] regime = new int[size];
        move(regime, new double[][] {thresholds(today)}, shocks);
        for (int t = start.length; t < paths.length; t++) {
            move(regime, moves, shocks);
            shocks.draw(normals);
            paths[t] = regimes.get(0).next(paths, t, normals);
            for (int r = 1; r < regimes.size(); r++) {
                double[][] other = regimes.get(r).next(paths, t, normals);
                for (int i = 0; i < other.length; i++) {
                    for (int s = 0; s < size; s++) {
                        paths[t][i][s] = regime[s] == r ? other[i][s] : paths[t][i][s];
                    }
                }
            }
        }
        return Paths.natural(paths, sampling.steps(), variables);
    }

    /** Regimes are chosen by a normal draw, so that antithetic scenarios mirror them too. */
    private void move(int[] regime, double[][] thresholds, Shocks shocks) {
        if (regimes.size() > 1) {
            double[] draws = new double[regime.length];
            shocks.draw(draws);
            for (int s = 0; s < regime.length; s++) {
                int next = 0;
                while (next < regimes.size() - 1 && draws[s] > thresholds[regime[s]][next]) {
                    next++;
                }
                regime[s] = next;
            }
        }
    }

    private static double[] thresholds(double[] chances) {
        NormalDistribution normal = new NormalDistribution(null, 0, 1);
        double[] thresholds = new double[chances.length - 1];
        double below = 0;
        for (int r = 0; r < thresholds.length; r++) {
            below += chances[r];
            thresholds[r] = normal.inverseCumulativeProbability(Math.min(below, 1));
        }
        return thresholds;
    }
}
