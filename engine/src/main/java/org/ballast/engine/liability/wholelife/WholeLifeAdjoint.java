package org.ballast.engine.liability.wholelife;

import org.ballast.engine.asset.FundAdjoint;
import org.ballast.engine.liability.Derivatives;
import org.ballast.engine.liability.LiabilityAdjoint;
import org.ballast.engine.liability.RuinMargin;
import org.ballast.engine.numeric.VectorOps;

/** The backward pass of {@link WholeLife}. */
final class WholeLifeAdjoint implements LiabilityAdjoint {
    private final double[] claims;
    private final FundAdjoint fund;
    private final RuinMargin margin;

    /** There are claims for just the years projected. The margin of a run of years is that of its best. */
    WholeLifeAdjoint(
            double[] premiums, double[] claims, double[] targets, int run, FundAdjoint fund, RuinMargin margin) {
        this.claims = claims;
        this.fund = fund;
        this.margin = margin;
        double[] scales = new double[claims.length];
        double received = 1e-30;
        for (int y = 0; y < scales.length; y++) {
            received += premiums[y];
            scales[y] = 1 / received;
        }
        double[] surplus = new double[claims.length];
        for (int s = 0; s < fund.byAssets().length; s++) {
            for (int y = 0; y < surplus.length; y++) {
                surplus[y] = fund.grown(y + 1)[s] - claims[y] * Math.sqrt(Math.abs(fund.growth(y + 1)[s])) - targets[y];
                if (y + 1 >= run) {
                    int best = y;
                    for (int other = y + 1 - run; other < y; other++) {
                        best = surplus[other] * scales[other] > surplus[best] * scales[best] ? other : best;
                    }
                    margin.test(s, best + 1, surplus[best], scales[best]);
                }
            }
        }
    }

    @Override
    public void endYear(int time, Derivatives.Seeds seeds) {
        double[] byAssets = fund.byAssets();
        double[] byGrowth = fund.byGrowth();
        double[] growth = fund.growth(time);
        if (time == claims.length) {
            VectorOps.copy(byAssets, seeds.payout());
        }
        for (int s = 0; s < byAssets.length; s++) {
            byAssets[s] += seeds.margin()[s] * margin.slope(s, time);
            byGrowth[s] -= byAssets[s]
                    * claims[time - 1]
                    * Math.signum(growth[s])
                    / (2 * Math.sqrt(Math.abs(growth[s])) + 1e-100);
        }
    }
}
