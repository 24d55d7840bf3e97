package org.ballast.engine.liability.fund;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.ballast.engine.Figure;
import org.ballast.engine.Require;
import org.ballast.engine.Words;
import org.ballast.engine.economy.ScenarioBlock;
import org.ballast.engine.liability.Account;
import org.ballast.engine.liability.LiabilityModel;
import org.ballast.engine.liability.Projection;
import org.ballast.engine.numeric.VectorOps;
import org.ballast.engine.strategy.Strategy;
import org.jspecify.annotations.Nullable;

/**
 * The payout is what the amount grows to, or the guarantee if that is more. Needing the guarantee counts as ruin.
 *
 * @param rebalances whether the mix is restored every year, or bought once and held (section 4.4.2)
 */
public record AssetFund(
        double amount,
        @Override boolean rebalances,
        @Nullable Guarantee guarantee) implements LiabilityModel {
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
    public Projection prepare(ScenarioBlock block) {
        return new FundProjection(this, block);
    }

    @Override
    public List<Map<Account, Double>> trace(ScenarioBlock block, Strategy strategy) {
        List<Map<Account, Double>> years = new ArrayList<>(List.of(Map.of(Account.ASSETS, amount)));
        double[] shares = strategy.base(0).weights();
        double assets = amount;
        for (int t = 1; t <= block.steps(); t++) {
            shares = rebalances ? strategy.base(t - 1).weights() : shares;
            double growth = 0;
            for (int a = 0; a < shares.length; a++) {
                shares[a] *= block.growth(t, a)[0];
                growth += shares[a];
            }
            VectorOps.affine(shares, growth > 0 ? 1 / growth : 0, shares, 0);
            assets *= growth;
            years.add(Map.of(Account.ASSETS, assets, Account.PORTFOLIO_RETURN, growth - 1));
        }
        return years;
    }
}
