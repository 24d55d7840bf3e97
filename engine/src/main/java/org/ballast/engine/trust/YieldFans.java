package org.ballast.engine.trust;

import java.util.Arrays;
import org.ballast.engine.calibration.Fan;
import org.ballast.engine.economy.Economy;
import org.ballast.engine.economy.Sampling;
import org.ballast.engine.economy.ScenarioBlock;
import org.ballast.engine.work.Span;

/** How widely an economy's spot rates range in the years ahead. */
public final class YieldFans {
    private YieldFans() {}

    /** The annual effective spot rate for a term on one of its curves, from time 0, on its first so many scenarios. */
    public static Fan of(Economy economy, Sampling sampling, int count, String curve, int term) {
        double[][] paths = new double[sampling.steps() + 1][count];
        for (Span span : new Span(0, 0, count).blocks()) {
            ScenarioBlock block = economy.generate(sampling, span.first(), (int) span.count());
            double[] logDiscounts = new double[block.size()];
            for (int t = 0; t < paths.length; t++) {
                block.logDiscount(logDiscounts, curve, t, term);
                for (int s = 0; s < block.size(); s++) {
                    paths[t][(int) span.first() + s] = -logDiscounts[s] / term;
                }
            }
        }
        return new Fan(Arrays.stream(Fan.of(paths).quantiles())
                .map(intensities ->
                        Arrays.stream(intensities).map(StrictMath::expm1).toArray())
                .toArray(double[][]::new));
    }
}
