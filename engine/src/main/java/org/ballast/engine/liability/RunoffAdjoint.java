package org.ballast.engine.liability;

import org.ballast.engine.asset.FundAdjoint;
import org.ballast.engine.numeric.VectorOps;

/** The backward pass of a fund that makes given payments, whose payout is what is left and whose cost is its capital. */
public final class RunoffAdjoint implements LiabilityAdjoint {
    private final double[][] flows;
    private final FundAdjoint fund;
    private final RuinMargin margin;

    /**
     * Ruin is a deficit of more than the tolerance at any time from {@code firstTest} on.
     *
     * @param flows by time, the net income at the end of each step
     */
    public RunoffAdjoint(double[][] flows, int firstTest, double tolerance, FundAdjoint fund, RuinMargin margin) {
        this.flows = flows;
        this.fund = fund;
        this.margin = margin;
        for (int t = firstTest; t < flows.length; t++) {
            double[] grown = fund.grown(t);
            for (int s = 0; s < grown.length; s++) {
                margin.test(s, t, grown[s] + flows[t][s] + tolerance, 1);
            }
        }
    }

    @Override
    public void endYear(int time, Derivatives.Seeds seeds) {
        double[] byAssets = fund.byAssets();
        double[] byTotalGrowth = fund.byTotalGrowth();
        double[] growth = fund.totalGrowth(time);
        if (time == flows.length - 1) {
            VectorOps.copy(byAssets, seeds.payout());
        }
        for (int s = 0; s < byAssets.length; s++) {
            byAssets[s] += seeds.margin()[s] * margin.slope(s, time);
            byTotalGrowth[s] += seeds.cost()[s] * flows[time][s] / (growth[s] * growth[s] + 1e-200);
        }
    }
}
