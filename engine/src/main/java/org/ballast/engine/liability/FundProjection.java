package org.ballast.engine.liability;

import java.util.List;
import java.util.Optional;
import org.ballast.engine.Quantity;
import org.ballast.engine.Require;
import org.ballast.engine.asset.DealingCosts;
import org.ballast.engine.asset.Financing;
import org.ballast.engine.asset.Fund;
import org.ballast.engine.asset.FundAdjoint;
import org.ballast.engine.asset.RuleSignals;
import org.ballast.engine.asset.SweptAllocation;
import org.ballast.engine.economy.ScenarioBlock;
import org.ballast.engine.numeric.Workspace;
import org.ballast.engine.strategy.Shift;
import org.ballast.engine.strategy.Strategy;
import org.jspecify.annotations.Nullable;

/** The time loop of every {@link FundModel}. It knows the order of a year, and nothing of any model. */
final class FundProjection implements Projection {
    private static final Quantity DEALING_COSTS =
            Quantity.rate("dealing_costs", "Dealing costs, as a share of the fund");

    static final List<Quantity> ACCOUNTS =
            List.of(Account.PORTFOLIO_RETURN.quantity(), Account.SHIFTED.quantity(), DEALING_COSTS);

    private final FundModel model;
    private final PreparedLiabilities prepared;
    private final ScenarioBlock block;
    private final DealingCosts costs;

    FundProjection(FundModel model, PreparedLiabilities prepared, ScenarioBlock block, DealingCosts costs) {
        this.model = model;
        this.prepared = prepared;
        this.block = block;
        this.costs = costs;
    }

    @Override
    public Outcomes project(Strategy strategy, Workspace rows, @Nullable Ledger ledger) {
        Fund fund = fund(strategy, rows);
        LiabilityProjection liabilities = prepared.factory().start(fund, rows, ledger);
        return run(fund, liabilities, ledger == null ? null : liabilities.assetLedger(ledger), null);
    }

    private Fund fund(Strategy strategy, Workspace rows) {
        model.requireFollowable(
                strategy.changesMix(), Optional.ofNullable(strategy.shift()).map(Shift::signal));
        Require.that(!strategy.hedge().hasSwaps() || model.canBeHedged(), FundModel.NO_SWAPS);
        return model.rebalances()
                ? Fund.rebalanced(strategy, block, model.stepsPerYear(), costs, rows)
                : Fund.boughtAndHeld(strategy, block, costs, rows);
    }

    @Override
    public Optional<Derivatives> differentiate(Strategy strategy, Workspace rows) {
        return prepared.adjoint().filter(any -> FundAdjoint.follows(strategy)).map(adjoint -> {
            Fund fund = fund(strategy, rows);
            FundAdjoint record =
                    new FundAdjoint(strategy, block, model.stepsPerYear(), model.rebalances(), costs, rows);
            Outcomes outcomes = run(fund, prepared.factory().start(fund, rows, null), null, record);
            RuinMargin margin = new RuinMargin(rows);
            return new BackwardPass(
                    outcomes, margin.least(), record, adjoint.start(record, margin, rows), block.steps());
        });
    }

    /** The same loop in reverse. */
    private record BackwardPass(
            @Override Outcomes outcomes,
            @Override double[] margin,
            FundAdjoint fund,
            LiabilityAdjoint liabilities,
            int steps)
            implements Derivatives {
        @Override
        public double[][] of(Seeds seeds) {
            fund.start(seeds.growth());
            for (int t = steps; t > 0; t--) {
                liabilities.endYear(t, seeds);
                fund.reverse(t);
            }
            liabilities.open();
            return fund.byParameter();
        }
    }

    @Override
    public Optional<Sweep> sweep(double[][] weights, Workspace rows) {
        if (prepared.swept().isEmpty() || !costs.areZero()) {
            return Optional.empty();
        }
        SweptAllocation mixes = new SweptAllocation(weights, block, prepared.swept(), rows);
        Fund fund = Fund.swept(mixes, rows);
        LiabilityProjection liabilities = prepared.factory().start(fund, rows, null);
        return Optional.of(scenario -> {
            mixes.turnTo(scenario);
            return run(fund, liabilities, null, null);
        });
    }

    private Outcomes run(
            Fund fund, LiabilityProjection liabilities, @Nullable Ledger ledger, @Nullable FundAdjoint record) {
        fund.open(model.openingAssets());
        decide(fund, 0, liabilities, ledger);
        liabilities.open();
        for (int t = 1; t <= block.steps(); t++) {
            Financing financing = liabilities.financing(t);
            if (record != null) {
                record.grow(fund, t, liabilities.flowAtStart(t));
            } else if (financing == null) {
                fund.grow(t, liabilities.flowAtStart(t));
            } else {
                fund.grow(t, liabilities.flowAtStart(t), financing);
            }
            if (ledger != null) {
                recordReturn(fund, t, ledger);
            }
            liabilities.endYear(t);
            if (t < block.steps()) {
                decide(fund, t, liabilities, ledger);
            }
        }
        return liabilities.close();
    }

    private static void decide(Fund fund, int time, RuleSignals signals, @Nullable Ledger ledger) {
        fund.allocation().decide(time, fund.assets(), signals);
        if (ledger != null) {
            fund.shifted().ifPresent(share -> ledger.record(Account.SHIFTED, time, share));
        }
    }

    private static void recordReturn(Fund fund, int time, Ledger ledger) {
        double[] growth = fund.growth(time);
        ledger.record(Account.PORTFOLIO_RETURN, time, growth, 1, growth, -1);
        fund.dealingCost().ifPresent(share -> ledger.record(DEALING_COSTS, time, share));
    }

    @Override
    public ScenarioBlock scenarios() {
        return block;
    }

    @Override
    public long bytes() {
        return block.bytes() + 8L * prepared.rows() * block.size();
    }
}
