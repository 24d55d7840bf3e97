package org.ballast.engine.asset;

import java.util.Arrays;
import java.util.Optional;
import org.ballast.engine.economy.ScenarioBlock;
import org.ballast.engine.numeric.Operand;
import org.ballast.engine.numeric.VectorOps;
import org.ballast.engine.numeric.Workspace;
import org.ballast.engine.strategy.Hedge;
import org.ballast.engine.strategy.Mix;
import org.ballast.engine.strategy.Strategy;
import org.jspecify.annotations.Nullable;

/** The invested assets of one projection. The liabilities pay into and out of {@link #assets}; all else is done here. */
public final class Fund {
    private final Allocation allocation;
    private final @Nullable Rebalancing rebalancing;
    private final double[] assets;
    private final double[] totalGrowth;
    private final double[] growth;
    private final double[] deficit;
    private final Hedge hedge;

    private Fund(Allocation allocation, @Nullable Rebalancing rebalancing, Hedge hedge, Workspace rows) {
        this.hedge = hedge;
        deficit = rows.row();
        this.allocation = allocation;
        this.rebalancing = rebalancing;
        assets = rows.row();
        totalGrowth = rows.row();
        growth = rows.row();
    }

    /** A fund that is brought back to its strategy's mix at every step. */
    public static Fund rebalanced(
            Strategy strategy, ScenarioBlock block, int stepsPerYear, DealingCosts costs, Workspace rows) {
        return trading(new StrategyAllocation(strategy, block, stepsPerYear, rows), costs, block.steps(), rows);
    }

    public static Fund boughtAndHeld(Strategy strategy, ScenarioBlock block, DealingCosts costs, Workspace rows) {
        return trading(new BuyAndHold(strategy, block, rows), costs, 1, rows);
    }

    private static Fund trading(StrategyAllocation allocation, DealingCosts costs, int lastTrade, Workspace rows) {
        return new Fund(
                allocation,
                costs.areZero() ? null : new Rebalancing(costs, allocation, lastTrade, rows),
                allocation.strategy.hedge(),
                rows);
    }

    /** Many static mixes side by side, which trade at no cost. */
    public static Fund swept(SweptAllocation mixes, Workspace rows) {
        return new Fund(mixes, null, Hedge.NONE, rows);
    }

    public void open(double amount) {
        Arrays.fill(assets, amount);
        Arrays.fill(totalGrowth, 1);
    }

    /** Takes in a flow, trades into the mix last decided, and grows over the step that ends at a time. */
    public void grow(int time, Operand flow) {
        if (rebalancing == null) {
            allocation.growth(time).compound(assets, flow, totalGrowth);
        } else {
            growBy(growth(time), time, flow);
        }
    }

    /** The same, given that step's {@link #growth}. */
    void growBy(double[] growth, int time, Operand flow) {
        if (rebalancing == null) {
            allocation.sum.of(growth).compound(assets, flow, totalGrowth);
            return;
        }
        double[] cost = rebalancing.trade(time, growth);
        Operand inflow = flow.local();
        for (int s = 0; s < assets.length; s++) {
            double invested = assets[s] + inflow.at(s);
            // A deficit holds nothing to trade.
            assets[s] = (invested - cost[s] * VectorOps.positive(invested)) * growth[s];
        }
        for (int s = 0; s < assets.length; s++) {
            totalGrowth[s] *= (1 - cost[s]) * growth[s];
        }
    }

    /** The same for a fund whose deficit grows as cash and not as its mix. Then its swaps settle. */
    public void grow(int time, Operand flow, Financing financing) {
        for (int s = 0; s < assets.length; s++) {
            deficit[s] = VectorOps.positive(-assets[s]);
            assets[s] += deficit[s];
        }
        grow(time, flow);
        VectorOps.multiply(deficit, deficit, financing.cashGrowth());
        VectorOps.add(assets, -1, deficit);
        if (hedge.hasSwaps()) {
            VectorOps.add(assets, hedge.interest(), financing.interestLeg());
            VectorOps.add(assets, hedge.inflation(), financing.inflationLeg());
            VectorOps.add(assets, -hedge.cost() * (hedge.interest() + hedge.inflation()), financing.notional());
        }
    }

    public double[] assets() {
        return assets;
    }

    /** What 1 invested at the start has grown to, after dealing costs. */
    public double[] totalGrowth() {
        return totalGrowth;
    }

    /** One plus the return over the step that ends at a time, before dealing costs. Good until the next call. */
    public double[] growth(int time) {
        allocation.growth(time).writeTo(growth);
        return growth;
    }

    /** Only for a fund with one strategy. */
    public Strategy strategy() {
        return ((StrategyAllocation) allocation).strategy;
    }

    public Allocation allocation() {
        return allocation;
    }

    /** The mix for the year that starts at a time, before any rule moves it. Only for a fund with one strategy. */
    public Mix scheduledMix(int time) {
        return ((StrategyAllocation) allocation).scheduled(time);
    }

    /** The share of the fund that a rule has moved into its second mix, if there is a rule. */
    public Optional<double[]> shifted() {
        return allocation instanceof StrategyAllocation one ? one.shifted() : Optional.empty();
    }

    /** The share of the fund that dealing took in the last step, if it costs anything. */
    public Optional<double[]> dealingCost() {
        return rebalancing == null ? Optional.empty() : Optional.of(rebalancing.cost());
    }
}
