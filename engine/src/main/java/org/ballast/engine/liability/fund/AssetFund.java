package org.ballast.engine.liability.fund;

import java.util.List;
import org.ballast.engine.Figure;
import org.ballast.engine.Quantity;
import org.ballast.engine.Require;
import org.ballast.engine.Words;
import org.ballast.engine.asset.Fund;
import org.ballast.engine.asset.FundAdjoint;
import org.ballast.engine.economy.ScenarioBlock;
import org.ballast.engine.liability.Account;
import org.ballast.engine.liability.FundModel;
import org.ballast.engine.liability.LiabilityAdjoint;
import org.ballast.engine.liability.LiabilityProjection;
import org.ballast.engine.liability.Outcomes;
import org.ballast.engine.liability.PreparedLiabilities;
import org.ballast.engine.liability.RuinMargin;
import org.ballast.engine.liability.Terms;
import org.ballast.engine.numeric.VectorOps;
import org.jspecify.annotations.Nullable;

/**
 * The payout is what the amount grows to, or the guarantee if that is more. Needing the guarantee counts as ruin.
 *
 * @param rebalances whether the mix is restored every year, or bought once and held (section 4.4.2)
 */
public record AssetFund(
        double amount,
        @Override boolean rebalances,
        @Nullable Guarantee guarantee) implements FundModel {
    public AssetFund {
        Require.positive("amount", amount);
    }

    /** A rebalanced fund with no guarantee. */
    public static AssetFund of(double amount) {
        return new AssetFund(amount, true, null);
    }

    @Override
    public Figure.Group basis(ScenarioBlock opening) {
        Figure.Group basis = Figure.Group.EMPTY.with("opening_assets", amount);
        return guarantee == null
                ? basis
                : basis.with(
                        "guaranteed_" + Words.key(guarantee.terms()) + "_payout",
                        amount * guarantee.growth(opening.steps()));
    }

    @Override
    public double openingAssets() {
        return amount;
    }

    @Override
    public List<Quantity> liabilityAccounts() {
        return List.of(Account.ASSETS.quantity());
    }

    @Override
    public PreparedLiabilities prepareLiabilities(ScenarioBlock block) {
        return PreparedLiabilities.of(0, (fund, rows, ledger) -> new LiabilityProjection() {
                    @Override
                    public void open() {
                        endYear(0);
                    }

                    @Override
                    public void endYear(int time) {
                        if (ledger != null) {
                            ledger.record(Account.ASSETS, time, fund.assets());
                        }
                    }

                    @Override
                    public Outcomes close() {
                        return payOut(block, fund, rows.row(0));
                    }
                })
                .withAdjoint((fund, margin, rows) -> adjoint(block, fund, margin));
    }

    private LiabilityAdjoint adjoint(ScenarioBlock block, FundAdjoint fund, RuinMargin margin) {
        int horizon = block.steps();
        double[] growth = fund.totalGrowth(horizon);
        if (guarantee != null) {
            double promised = guarantee.growth(horizon);
            double[] prices = block.prices(guarantee.terms() == Terms.REAL ? horizon : 0);
            for (int s = 0; s < growth.length; s++) {
                margin.test(s, horizon, growth[s] - promised * prices[s], 1 / prices[s]);
            }
        }
        return (time, seeds) -> {
            double[] byGrowth = fund.byTotalGrowth();
            for (int s = 0; time == horizon && s < growth.length; s++) {
                byGrowth[s] += (margin.isRuined(s) ? 0 : amount * seeds.payout()[s])
                        + seeds.margin()[s] * margin.slope(s, time);
            }
        };
    }

    private Outcomes payOut(ScenarioBlock block, Fund fund, double[] ruined) {
        double[] payout = fund.assets();
        VectorOps.affine(payout, amount, fund.totalGrowth(), 0);
        if (guarantee != null) {
            double promised = amount * guarantee.growth(block.steps());
            double[] prices = block.prices(guarantee.terms() == Terms.REAL ? block.steps() : 0);
            for (int s = 0; s < payout.length; s++) {
                ruined[s] = 1 - VectorOps.notNegative(payout[s] - promised * prices[s]);
                payout[s] = Math.max(payout[s], promised * prices[s]);
            }
        }
        return new Outcomes(payout, ruined, fund.totalGrowth());
    }
}
