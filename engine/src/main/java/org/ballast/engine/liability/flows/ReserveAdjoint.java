package org.ballast.engine.liability.flows;

import org.ballast.engine.asset.FundAdjoint;
import org.ballast.engine.economy.ScenarioBlock;
import org.ballast.engine.liability.Derivatives;
import org.ballast.engine.liability.LiabilityAdjoint;
import org.ballast.engine.liability.Reinvestment;
import org.ballast.engine.liability.RuinMargin;
import org.ballast.engine.numeric.VectorOps;
import org.ballast.engine.numeric.Workspace;

/** The backward pass of {@link GivenFlows} with a reserve, whose fund starts each year afresh. */
final class ReserveAdjoint implements LiabilityAdjoint {
    private final Reinvestment reinvestment;
    private final ScenarioBlock block;
    private final FundAdjoint fund;
    private final RuinMargin margin;
    private final double[] byDividend;
    private final double[] spare;

    ReserveAdjoint(
            Reinvestment reinvestment,
            double tolerance,
            ScenarioBlock block,
            FlowsProjection.Year[] years,
            FundAdjoint fund,
            RuinMargin margin,
            Workspace rows) {
        this.reinvestment = reinvestment;
        this.block = block;
        this.fund = fund;
        this.margin = margin;
        byDividend = rows.row();
        spare = rows.row();
        for (int t = 1; t < years.length; t++) {
            for (int s = 0; s < spare.length; s++) {
                double dividend = fund.grown(t)[s] + years[t].netCashFlow()[s] - years[t].reserve()[s];
                margin.test(
                        s, t, dividend + tolerance, 1 / (Math.abs(years[t - 1].reserve()[s]) + 1e-30));
            }
        }
    }

    @Override
    public void endYear(int time, Derivatives.Seeds seeds) {
        if (time == block.steps()) {
            VectorOps.copy(byDividend, seeds.payout());
        }
        double[] byAssets = fund.byAssets();
        for (int s = 0; s < byAssets.length; s++) {
            byAssets[s] = byDividend[s] + seeds.margin()[s] * margin.slope(s, time);
        }
        VectorOps.multiply(byDividend, byDividend, reinvestment.growth(block, time, spare));
    }
}
