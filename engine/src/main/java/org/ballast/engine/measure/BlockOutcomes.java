package org.ballast.engine.measure;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Optional;
import org.ballast.engine.economy.ScenarioBlock;
import org.ballast.engine.liability.Account;
import org.ballast.engine.liability.Derivatives;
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
import org.jspecify.annotations.Nullable;

/** Projects one strategy on one block, and cuts the outcomes as each objective wants them. */
final class BlockOutcomes {
    private static final double[] WHOLE = {1};

    final Outcomes outcomes;
    /** Filled when it is first wanted, since a power costs more than most criteria. */
    private final double[] annualised;

    private boolean isAnnualised;
    private final Strategy strategy;
    private final ScenarioBlock block;
    private final Workspace rows;
    private final double[][] dividends;
    private final Sample nominal;
    private final Sample real;
    private final double years;
    private final @Nullable Derivatives derivatives;

    static BlockOutcomes of(
            Projection projection, Strategy strategy, Workspace rows, double years, boolean keepDividends) {
        rows.reset();
        double[][] kept = new double[keepDividends ? projection.scenarios().steps() : 0][];
        Ledger ledger = (account, time, values) -> {
            if (account == Account.DIVIDEND && time > 0) {
                kept[time - 1] = rows.row();
                VectorOps.copy(kept[time - 1], values);
            }
        };
        Outcomes outcomes = projection.project(strategy, rows, keepDividends ? ledger : null);
        return new BlockOutcomes(projection.scenarios(), strategy, rows, years, outcomes, kept, null);
    }

    /** With the means to differentiate the outcomes, if the model has them. */
    static Optional<BlockOutcomes> differentiable(
            Projection projection, Strategy strategy, Workspace rows, double years) {
        rows.reset();
        return projection
                .differentiate(strategy, rows)
                .map(derivatives -> new BlockOutcomes(
                        projection.scenarios(),
                        strategy,
                        rows,
                        years,
                        derivatives.outcomes(),
                        new double[0][],
                        derivatives));
    }

    private BlockOutcomes(
            ScenarioBlock block,
            Strategy strategy,
            Workspace rows,
            double years,
            Outcomes outcomes,
            double[][] dividends,
            @Nullable Derivatives derivatives) {
        this.block = block;
        this.strategy = strategy;
        this.rows = rows;
        this.years = years;
        this.outcomes = outcomes;
        this.dividends = dividends;
        this.derivatives = derivatives;

        double[] scratch = rows.row();
        annualised = rows.row();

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

    double[] annualised() {
        if (!isAnnualised) {
            Elementary.power(annualised, outcomes.growth(), 1 / years, nominal.scratch());
            VectorOps.affine(annualised, 1, annualised, -1);
            isAnnualised = true;
        }
        return annualised;
    }

    double[] margin() {
        return requireNonNull(derivatives).margin();
    }

    /** The derivatives of one of the outcomes' rows by the strategy's parameters; null if the model cannot give them. */
    double @Nullable [][] derivativesOf(double[] outcome) {
        double[] zeros = rows.row(0);
        double[] seed = rows.row(1);
        Derivatives.Seeds seeds;
        if (outcome == nominal.payout() || outcome == real.payout()) {
            seeds = new Derivatives.Seeds(
                    outcome == real.payout() ? deflated(seed, block.steps()) : seed, zeros, zeros, zeros);
        } else if (outcome == annualised) {
            double[] growth = outcomes.growth();
            Arrays.setAll(seed, s -> growth[s] > 1e-300 ? (1 + annualised[s]) / (years * growth[s]) : 0);
            seeds = new Derivatives.Seeds(zeros, seed, zeros, zeros);
        } else if (outcome == outcomes.cost()) {
            seeds = new Derivatives.Seeds(zeros, zeros, seed, zeros);
        } else if (outcome == margin()) {
            seeds = new Derivatives.Seeds(zeros, zeros, zeros, seed);
        } else {
            return null;
        }
        return requireNonNull(derivatives).of(seeds);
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
