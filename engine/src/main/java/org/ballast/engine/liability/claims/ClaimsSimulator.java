package org.ballast.engine.liability.claims;

import org.ballast.engine.economy.Sampling;
import org.ballast.engine.economy.Shocks;
import org.ballast.engine.numeric.Elementary;
import org.ballast.engine.numeric.VectorOps;

/**
 * Draws future claims with both parameter and process error.
 *
 * <p>Parameters come from their normal limit. That would make each cell's mean lognormal with too high a mean and
 * spread, so it is centred on its estimate and narrowed to the delta method's variance. Amounts then follow the
 * family's law, with the gamma for the over-dispersed Poisson.
 */
final class ClaimsSimulator {
    /** Sets the claims' random streams apart from the economy's, which have the same seed. */
    private static final long STREAM = 0x636c61696d73L;

    private final ClaimsFit fit;

    private final Sampling sampling;

    ClaimsSimulator(ClaimsFit fit, long seed) {
        this.fit = fit;

        sampling = Sampling.of(1, seed ^ STREAM);
    }

    /** By the triangle's steps after the valuation date, the claims in today's money. Step 0 is empty. */
    double[][] draw(long first, int size) {
        Shocks shocks = new Shocks(sampling, first, size);
        double[][] errorFactor = fit.errorFactor;
        double[][] draws = new double[errorFactor[0].length][size];
        shocks.draw(draws);
        double[][] errors = new double[errorFactor.length][size];
        for (int p = 0; p < errors.length; p++) {
            VectorOps.blend(errors[p], errorFactor[p], draws);
        }
        double[][] claims = new double[fit.runOff() + 1][size];
        double[] ratio = new double[size];
        double[] scratch = new double[size];
        for (ClaimsFit.Cell cell : fit.future) {
            double variance = fit.logVariance(cell);
            double narrowed = StrictMath.log1p(variance);
            double scale = variance > 0 ? Math.sqrt(narrowed / variance) : 0;
            VectorOps.affine(ratio, scale, errors[cell.row()], -narrowed / 2);
            if (cell.column() >= 0) {
                VectorOps.add(ratio, scale, errors[cell.column()]);
            }
            Elementary.exp(ratio, ratio, scratch);
            double[] due = claims[fit.triangle.due(cell.origin(), cell.development())];
            if (fit.family == ClaimsFit.Family.LOGNORMAL || fit.family == ClaimsFit.Family.INVERSE_GAUSSIAN) {
                shocks.draw(scratch);
            }
            for (int s = 0; s < size; s++) {
                due[s] += amount(cell.mean() * ratio[s], scratch[s], shocks, s);
            }
        }
        return claims;
    }

    private double amount(double mean, double normal, Shocks shocks, int scenario) {
        double shape = mean * mean / fit.processVariance(mean);
        if (!(shape > 0 && shape < 1e15)) {
            return mean;
        }
        return switch (fit.family) {
            case POISSON, GAMMA -> mean * shocks.gamma(scenario, shape) / shape;
            case LOGNORMAL -> mean * StrictMath.exp(Math.sqrt(fit.dispersion) * normal - fit.dispersion / 2);
            case INVERSE_GAUSSIAN -> mean * inverseGaussian(shape, normal, shocks.uniform(scenario));
        };
    }

    /** With a mean of 1 and a variance of 1 / shape, by the Michael-Schucany-Haas method. */
    private static double inverseGaussian(double shape, double normal, double uniform) {
        double half = normal * normal / (2 * shape);
        double larger = 1 + half + Math.sqrt(half * (half + 2));
        return uniform * (1 + larger) < 1 ? larger : 1 / larger;
    }
}
