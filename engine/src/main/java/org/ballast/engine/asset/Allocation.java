package org.ballast.engine.asset;

import java.util.Arrays;
import org.ballast.engine.economy.ScenarioBlock;
import org.ballast.engine.numeric.Operand;
import org.ballast.engine.numeric.Polynomials;
import org.ballast.engine.numeric.WeightedSum;
import org.ballast.engine.numeric.Workspace;

/** The weights at each place of a projection's rows, and so what those rows run by. */
public abstract sealed class Allocation permits StrategyAllocation, SweptAllocation {
    final ScenarioBlock block;
    final WeightedSum sum;
    private final boolean byMix;

    /** Where rows run by mix: by time, the one scenario's values in the liabilities' rows and then in the block's. */
    final double[][] figures;

    Allocation(ScenarioBlock block, boolean byMix, Workspace rows) {
        this.block = block;
        this.byMix = byMix;
        figures = new double[byMix ? block.steps() + 1 : 0][];
        sum = new WeightedSum(rows.row());
    }

    /** Sets the weights for the year that starts at a time. */
    public void decide(int time, double[] assets, RuleSignals signals) {}

    /** The assets' growth over the step that ends at a time, at the weights last decided. Good until the next call. */
    public WeightedSum growth(int time) {
        return average(time, block.growthSeries(0));
    }

    /** Their yields likewise. */
    public final WeightedSum yields(int time) {
        return average(time, block.yieldSeries(0));
    }

    /** The weighted average of the assets' series, which start at {@code first}. */
    abstract WeightedSum average(int time, int first);

    /** A floor under the yield at every place, given each asset's lowest in the block. */
    public abstract double leastYield(int time, double[] leastByAsset);

    /** One of the rows that the liabilities prepared for a time, as each place sees it. It is {@link Operand#local}. */
    public final Operand select(int time, double[][] prepared, int row) {
        return new Operand(prepared[row], figure(time, row), byMix);
    }

    private double figure(int time, int row) {
        return byMix ? figures[time][row] : 0;
    }

    /** The polynomial whose coefficients are so many of those rows, lowest power first, at each place's {@code x}. */
    public final void polynomial(double[] out, int time, double[][] prepared, int first, int terms, double[] x) {
        if (byMix) {
            Polynomials.one(out, figures[time], first, terms, x);
        } else {
            Polynomials.byScenario(out, Arrays.copyOfRange(prepared, first, first + terms), x);
        }
    }
}
