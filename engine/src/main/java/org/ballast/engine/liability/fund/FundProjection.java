package org.ballast.engine.liability.fund;

import org.ballast.engine.economy.ScenarioBlock;
import org.ballast.engine.liability.Account;
import org.ballast.engine.liability.Holdings;
import org.ballast.engine.liability.Ledger;
import org.ballast.engine.liability.Outcomes;
import org.ballast.engine.liability.Projection;
import org.ballast.engine.liability.Terms;
import org.ballast.engine.numeric.VectorOps;
import org.ballast.engine.numeric.Workspace;
import org.ballast.engine.strategy.Strategy;
import org.jspecify.annotations.Nullable;

/** The fast version of {@link AssetFund}. */
final class FundProjection implements Projection {
    private final AssetFund fund;
    private final ScenarioBlock block;
    /** For a fund that is bought and held, what 1 in each asset has grown to by each time. */
    private final double[][][] accumulated;

    FundProjection(AssetFund fund, ScenarioBlock block) {
        this.fund = fund;
        this.block = block;
        accumulated = new double[fund.rebalances() ? 0 : block.steps() + 1][block.assets()][block.size()];
        for (int t = 0; t < accumulated.length; t++) {
            for (int a = 0; a < block.assets(); a++) {
                VectorOps.multiply(
                        accumulated[t][a], t == 0 ? block.growth(0, a) : accumulated[t - 1][a], block.growth(t, a));
            }
        }
    }

    @Override
    public Outcomes project(Strategy strategy, Workspace rows, @Nullable Ledger ledger) {
        Holdings holdings = new Holdings(strategy, block, rows);
        double[] total = rows.row(1);
        double[] year = rows.row();
        double[] assets = rows.row(fund.amount());
        if (ledger != null) {
            ledger.record(Account.ASSETS, 0, assets);
        }
        for (int t = 1; t <= block.steps(); t++) {
            if (fund.rebalances()) {
                holdings.decide(t - 1);
                holdings.growth(year, t);
                VectorOps.multiply(total, total, year);
            } else if (ledger != null || t == block.steps()) {
                VectorOps.copy(year, total);
                VectorOps.blend(total, strategy.base(0).weights(), accumulated[t]);
                VectorOps.divide(year, total, year);
            }
            if (ledger != null) {
                VectorOps.affine(assets, fund.amount(), total, 0);
                VectorOps.affine(year, 1, year, -1);
                ledger.record(Account.ASSETS, t, assets);
                ledger.record(Account.PORTFOLIO_RETURN, t, year);
            }
        }
        VectorOps.affine(assets, fund.amount(), total, 0);
        double[] ruined = rows.row(0);
        Guarantee guarantee = fund.guarantee();
        if (guarantee != null) {
            double promised = fund.amount() * guarantee.growth(block.steps());
            double[] prices = block.prices(guarantee.terms() == Terms.REAL ? block.steps() : 0);
            for (int s = 0; s < assets.length; s++) {
                ruined[s] = 1 - VectorOps.notNegative(assets[s] - promised * prices[s]);
                assets[s] = Math.max(assets[s], promised * prices[s]);
            }
        }
        return new Outcomes(assets, ruined, total);
    }

    @Override
    public ScenarioBlock scenarios() {
        return block;
    }

    @Override
    public long bytes() {
        return block.bytes() + 8L * accumulated.length * block.assets() * block.size();
    }
}
