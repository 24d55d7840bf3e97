package org.ballast.engine.measure;

import org.ballast.engine.economy.ScenarioBlock;
import org.ballast.engine.liability.Account;
import org.ballast.engine.liability.Ledger;
import org.ballast.engine.liability.LiabilityModel;
import org.ballast.engine.liability.Outcomes;
import org.ballast.engine.liability.Projection;
import org.ballast.engine.liability.Terms;
import org.ballast.engine.numeric.Elementary;
import org.ballast.engine.numeric.VectorOps;
import org.ballast.engine.numeric.Workspace;
import org.ballast.engine.strategy.Mix;
import org.ballast.engine.strategy.Strategy;

/** Projects one strategy on one block, and cuts the outcomes as each objective wants them. */
final class BlockOutcomes {
    private static final double[] WHOLE = {1};

    final Outcomes outcomes;
    final double[] annualised;
    private final Strategy strategy;
    private final ScenarioBlock block;
    private final Workspace rows;
    private final double[][] dividends;
    private final Sample nominal;
    private final Sample real;

    BlockOutcomes(Projection projection, Strategy strategy, Workspace rows, double years, boolean keepDividends) {
        block = projection.scenarios();
        this.rows = rows;
        this.strategy = strategy;
        rows.reset();
        double[][] kept = new double[keepDividends ? block.steps() : 0][];
        Ledger ledger = (account, time, values) -> {
            if (account == Account.DIVIDEND && time > 0) {
                kept[time - 1] = rows.row();
                VectorOps.copy(kept[time - 1], values);
            }
        };
        outcomes = projection.project(strategy, rows, keepDividends ? ledger : null);
        dividends = kept;

        double[] scratch = rows.row();
        annualised = rows.row();
        Elementary.power(annualised, outcomes.growth(), 1 / years, scratch);
        VectorOps.affine(annualised, 1, annualised, -1);
        nominal = new Sample(
                new double[][] {outcomes.payout()},
                WHOLE,
                VectorOps.least(outcomes.payout()),
                this,
                rows.row(),
                rows.row(),
                scratch);
        real = with(new double[][] {deflated(outcomes.payout(), block.steps())}, WHOLE);
    }

    Strategy strategy() {
        return strategy;
    }

    /** What the strategy holds in the first year. */
    Mix openingMix(LiabilityModel model) {
        return strategy.shift() == null ? strategy.base(0) : strategy.mix(0, model.opening(block, strategy.base(0)));
    }

    Sample payouts(Terms terms) {
        return terms == Terms.NOMINAL ? nominal : real;
    }

    Sample of(Objective objective) {
        if (objective.discountFactor().isEmpty()) {
            return payouts(objective.terms());
        }
        double[][] amounts = new double[dividends.length][];
        double[] weights = new double[dividends.length];
        double total = 0;
        for (int t = 0; t < amounts.length; t++) {
            amounts[t] = objective.terms() == Terms.NOMINAL ? dividends[t] : deflated(dividends[t], t + 1);
            weights[t] =
                    t == 0 ? 1 : weights[t - 1] * objective.discountFactor().getAsDouble();
            total += weights[t];
        }
        VectorOps.affine(weights, 1 / total, weights, 0);
        return with(amounts, weights);
    }

    private double[] deflated(double[] amounts, int time) {
        double[] out = rows.row();
        VectorOps.divide(out, amounts, block.prices(time));
        return out;
    }

    private Sample with(double[][] amounts, double[] weights) {
        double least = Double.POSITIVE_INFINITY;
        for (double[] row : amounts) {
            least = Math.min(least, VectorOps.least(row));
        }
        return new Sample(amounts, weights, least, this, nominal.scores(), nominal.term(), nominal.scratch());
    }
}
