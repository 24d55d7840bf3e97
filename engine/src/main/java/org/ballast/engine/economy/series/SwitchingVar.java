package org.ballast.engine.economy.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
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
    private static final int MAX_SWITCHING_STATE = 60;
    private static final double ROUNDING = 1e-6;
    private static final int STEPS_FOLLOWED = 500;

    public SwitchingVar {
        Require.between("the number of regimes", regimes.size(), 1, MAX_REGIMES);
        Require.that(
                regimes.stream().allMatch(regime -> regime.lags() <= start.length),
                "start must have a value for each lag");
        if (regimes.size() > 1) {
            Require.between("the number of series times lags", variables.size() * start.length, 1, MAX_SWITCHING_STATE);
        }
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
        double root = regimes.size() == 1 ? regimes.get(0).largestRoot() : meanSquareRoot();
        return root <= 1 + (regimes.size() == 1 ? ROUNDING : 1.0 / STEPS_FOLLOWED)
                ? List.of()
                : List.of("The VAR is explosive: its largest root is " + Words.number(root)
                        + ", above 1, so paths can grow without limit. Check the scenarios over the whole horizon.");
    }

    /**
     * The factor by which a disturbance's root mean square grows in a step, in the long run. The regimes' own roots do
     * not decide it, as an explosive regime does no harm if it is soon left. It follows the second moments V(j) = C(j)
     * (sum over i of p(i, j) V(i)) C(j)' for companion matrices C.
     */
    private double meanSquareRoot() {
        List<RealMatrix> companions =
                regimes.stream().map(regime -> regime.companion(start.length)).toList();
        RealMatrix unit = MatrixUtils.createRealIdentityMatrix(start.length * variables.size());
        List<RealMatrix> moments = Collections.nCopies(regimes.size(), unit);
        double logGrowth = 0;
        double size = 1;
        for (int step = -STEPS_FOLLOWED; step < STEPS_FOLLOWED && size > Double.MIN_NORMAL; step++) {
            List<RealMatrix> next = new ArrayList<>();
            for (int to = 0; to < regimes.size(); to++) {
                RealMatrix arriving = unit.scalarMultiply(0);
                for (int from = 0; from < regimes.size(); from++) {
                    arriving = arriving.add(moments.get(from).scalarMultiply(transition[from][to] / size));
                }
                next.add(companions
                        .get(to)
                        .multiply(arriving)
                        .multiply(companions.get(to).transpose()));
            }
            moments = next;
            size = moments.stream().mapToDouble(RealMatrix::getTrace).sum();
            logGrowth += step < 0 ? 0 : StrictMath.log(size);
        }
        return StrictMath.exp(logGrowth / (2 * STEPS_FOLLOWED));
    }

    @Override
    public double[][][] simulate(Sampling sampling, long first, int size) {
        Shocks shocks = new Shocks(sampling, first, size);
        double[][][] paths = SeriesPaths.after(start, sampling.steps(), size);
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
        return SeriesPaths.natural(paths, sampling.steps(), variables);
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
