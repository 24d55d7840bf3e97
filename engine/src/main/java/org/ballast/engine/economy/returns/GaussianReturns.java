package org.ballast.engine.economy.returns;

import java.util.Arrays;
import java.util.Optional;
import org.ballast.engine.economy.Covariance;
import org.ballast.engine.economy.Economy;
import org.ballast.engine.economy.Market;
import org.ballast.engine.economy.ReturnMoments;
import org.ballast.engine.economy.Sampling;
import org.ballast.engine.economy.ScenarioBlock;
import org.ballast.engine.economy.Shocks;
import org.ballast.engine.numeric.Elementary;
import org.ballast.engine.numeric.VectorOps;

/**
 * Normal or lognormal returns, independent from step to step.
 *
 * @param means of each variable's rate over one step
 * @param spread the rates' standard deviations and correlations; if they are lognormal, the correlations are those of
 *     the logarithms of one plus them
 */
public record GaussianReturns(Variables variables, boolean lognormal, double[] means, Covariance spread)
        implements Economy {
    @Override
    public Market market() {
        return variables.market();
    }

    @Override
    public int stepsPerYear() {
        return variables.stepsPerYear();
    }

    /** The mean of a lognormal return with this standard deviation that compounds at this rate. */
    public static double arithmeticMean(double geometricMean, double sd) {
        // With x = (1 + mean)², the square of 1 + the geometric mean is x² / (x + sd²).
        double square = (1 + geometricMean) * (1 + geometricMean);
        return Math.sqrt((square + Math.sqrt(square * square + 4 * square * sd * sd)) / 2) - 1;
    }

    private double logSd(int v) {
        double relative = spread.sd(v) / (1 + means[v]);
        return Math.sqrt(StrictMath.log1p(relative * relative));
    }

    @Override
    public ScenarioBlock generate(Sampling sampling, long first, int size) {
        Shocks shocks = new Shocks(sampling, first, size);
        double[][] draws = new double[means.length][size];
        double[] scratch = new double[size];
        return variables.block(sampling.steps(), first, size, rates -> {
            shocks.draw(draws);
            for (int v = 0; v < rates.length; v++) {
                Arrays.fill(rates[v], 0);
                spread.addShock(rates[v], v, draws);
                if (lognormal) {
                    VectorOps.affine(
                            rates[v],
                            spread.sd(v) > 0 ? logSd(v) / spread.sd(v) : 0,
                            rates[v],
                            -logSd(v) * logSd(v) / 2);
                    Elementary.exp(rates[v], rates[v], scratch);
                    VectorOps.affine(rates[v], 1 + means[v], rates[v], -1);
                } else {
                    VectorOps.affine(rates[v], 1, rates[v], means[v]);
                }
            }
        });
    }

    @Override
    public Optional<ReturnMoments> moments() {
        int assets = variables.assets().size();
        double[][] covariance = new double[assets][assets];
        for (int i = 0; i < assets; i++) {
            for (int j = 0; j < assets; j++) {
                double correlation = spread.correlation(i, j);
                covariance[i][j] = lognormal
                        ? (1 + means[i]) * (1 + means[j]) * StrictMath.expm1(correlation * (logSd(i) * logSd(j)))
                        : correlation * (spread.sd(i) * spread.sd(j));
            }
        }
        return Optional.of(new ReturnMoments(Arrays.copyOf(means, assets), covariance));
    }
}
