package org.ballast.engine.liability.flows;

import java.util.Arrays;
import org.ballast.engine.economy.ScenarioBlock;
import org.ballast.engine.liability.Account;
import org.ballast.engine.liability.Holdings;
import org.ballast.engine.liability.Ledger;
import org.ballast.engine.liability.Outcomes;
import org.ballast.engine.liability.Projection;
import org.ballast.engine.liability.RequiredCapital;
import org.ballast.engine.numeric.VectorOps;
import org.ballast.engine.numeric.Workspace;
import org.ballast.engine.strategy.Strategy;
import org.jspecify.annotations.Nullable;

/** The fast version of {@link GivenFlows}. */
final class FlowsProjection implements Projection {
    private final GivenFlows flows;
    private final ScenarioBlock block;
    private final double[][] netCashFlow;
    private final double[][] reserves;
    private final double[][] meanTerms;

    FlowsProjection(GivenFlows flows, ScenarioBlock block) {
        this.flows = flows;
        this.block = block;
        netCashFlow = new double[block.steps() + 1][block.size()];
        reserves = new double[block.steps() + 1][block.size()];
        meanTerms = new double[block.steps() + 1][block.size()];
        for (int t = 0; t <= block.steps(); t++) {
            double[] prices = block.prices(t);
            GivenFlows.Remaining remaining = flows.remaining(t);
            if (t > 0) {
                VectorOps.affine(
                        netCashFlow[t],
                        -GivenFlows.at(flows.indexLinked(), t),
                        prices,
                        -GivenFlows.at(flows.fixed(), t));
            }
            VectorOps.affine(reserves[t], remaining.linked(), prices, remaining.fixed());
            Arrays.setAll(meanTerms[t], s -> remaining.meanTerm(prices[s]));
        }
    }

    @Override
    public Outcomes project(Strategy strategy, Workspace rows, @Nullable Ledger ledger) {
        GivenFlows.Reserve reserve = flows.reserve();
        Holdings holdings = new Holdings(strategy, block, rows);
        double[] assets = rows.row(flows.initialAssets());
        double[] total = rows.row(1);
        double[] ruined = rows.row(0);
        double[] payout = rows.row(0);
        double[] dividend = rows.row(0);
        double[] growth = rows.row();
        for (int t = 0; t <= block.steps(); t++) {
            if (t > 0) {
                holdings.growth(growth, t);
                VectorOps.multiply(total, total, growth);
                VectorOps.roll(assets, growth, netCashFlow[t]);
                if (reserve != null) {
                    VectorOps.combine(dividend, 1, assets, -1, reserves[t]);
                }
                flagDeficits(ruined, reserve == null ? assets : dividend, flows.tolerance());
            }
            if (ledger != null) {
                record(ledger, t, assets, dividend, growth, ruined);
            }
            if (reserve != null && t > 0) {
                VectorOps.roll(payout, reserve.reinvestment().growth(block, t, growth), dividend);
                VectorOps.copy(assets, reserves[t]);
            }
            if (t < block.steps()) {
                holdings.decide(t, assets, reserves[t], meanTerms[t], ledger);
            }
        }
        return reserve == null
                ? new Outcomes(assets, ruined, total, RequiredCapital.of(flows.initialAssets(), assets, total, rows))
                : new Outcomes(payout, ruined, total);
    }

    private static void flagDeficits(double[] ruined, double[] surplus, double tolerance) {
        for (int s = 0; s < ruined.length; s++) {
            ruined[s] = 1 - (1 - ruined[s]) * VectorOps.notNegative(surplus[s] + tolerance);
        }
    }

    private void record(Ledger ledger, int t, double[] assets, double[] dividend, double[] growth, double[] ruined) {
        ledger.record(Account.ASSETS, t, assets);
        ledger.record(Account.MEAN_TERM, t, meanTerms[t]);
        ledger.record(Account.RUINED, t, ruined);
        if (flows.reserve() != null) {
            ledger.record(Account.STATUTORY, t, reserves[t]);
            ledger.record(Account.DIVIDEND, t, dividend);
        }
        if (t > 0) {
            VectorOps.affine(growth, 1, growth, -1);
            ledger.record(Account.PORTFOLIO_RETURN, t, growth);
            ledger.record(Account.NET_CASH_FLOW, t, netCashFlow[t]);
        }
    }

    @Override
    public ScenarioBlock scenarios() {
        return block;
    }

    @Override
    public long bytes() {
        return block.bytes() + 24L * reserves.length * block.size();
    }
}
