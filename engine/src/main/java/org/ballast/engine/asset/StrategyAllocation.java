package org.ballast.engine.asset;

import java.util.Optional;
import org.ballast.engine.economy.ScenarioBlock;
import org.ballast.engine.numeric.VectorOps;
import org.ballast.engine.numeric.WeightedSum;
import org.ballast.engine.numeric.Workspace;
import org.ballast.engine.strategy.Mix;
import org.ballast.engine.strategy.Shift;
import org.ballast.engine.strategy.Strategy;
import org.jspecify.annotations.Nullable;

/** One strategy in every scenario of a block. Rows run by scenario. */
public sealed class StrategyAllocation extends Allocation permits BuyAndHold {

    /** The share of the fund that the rule has moved into its second mix. */
    final double[] shifted;

    /** The weights last decided, before any shift. */
    double[] base;

    final Strategy strategy;
    private final int stepsPerYear;
    private final double[] ofBase;
    private final double[] ofTarget;
    private final double @Nullable [] target;

    public StrategyAllocation(Strategy strategy, ScenarioBlock block, int stepsPerYear, Workspace rows) {
        super(block, false, rows);
        this.strategy = strategy;
        this.stepsPerYear = stepsPerYear;

        shifted = rows.row(0);
        ofBase = rows.row();
        ofTarget = rows.row();
        base = strategy.base(0).weights();
        target = strategy.shift() == null ? null : strategy.shift().target().weights();
    }

    @Override
    public void decide(int time, double[] assets, RuleSignals signals) {
        schedule(time);
        Shift shift = strategy.shift();
        if (shift != null) {
            double[] signal = shift.signal() == Shift.Signal.MEAN_TERM ? signals.meanTerm(time) : signals.reserve(time);
            shift.share(shifted, assets, signal, signal);
        }
    }

    /** Turns to the mix that the strategy has for a time, leaving the share that is shifted as it is. */
    public void schedule(int time) {
        if (strategy.byYear().size() > 1) {
            base = scheduled(time).weights();
        }
    }

    /** The mix for the year that starts at a time, before any shift. */
    Mix scheduled(int time) {
        return strategy.base(time / stepsPerYear);
    }

    /** The share of the fund in the rule's second mix, if the strategy has a rule. */
    public Optional<double[]> shifted() {
        return strategy.shift() == null ? Optional.empty() : Optional.of(shifted);
    }

    /** The weights that the rule moves towards, which without one are the base. */
    double[] target() {
        return target == null ? base : target;
    }

    @Override
    WeightedSum average(int time, int first) {
        double[][] series = block.values()[time];
        sum.of(base.length, base, 0, series, first);
        if (target == null) {
            return sum;
        }
        sum.writeTo(ofBase);
        sum.of(base.length, target, 0, series, first).writeTo(ofTarget);
        for (int s = 0; s < ofBase.length; s++) {
            ofBase[s] += shifted[s] * (ofTarget[s] - ofBase[s]);
        }
        return sum.of(ofBase);
    }

    @Override
    public double leastYield(int time, double[] leastByAsset) {
        return Math.min(VectorOps.dot(base, leastByAsset), VectorOps.dot(target(), leastByAsset));
    }
}
