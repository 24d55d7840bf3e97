package org.ballast.engine.asset;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.ballast.engine.economy.ScenarioBlock;
import org.ballast.engine.numeric.ColumnReader;
import org.ballast.engine.numeric.WeightedSum;
import org.ballast.engine.numeric.Workspace;

/** Many static mixes in one scenario at a time. Rows run by mix, and the scenario's figures stay in registers. */
public final class SweptAllocation extends Allocation {
    private final double[][] weights;
    private final ColumnReader[] years;
    private final int series;
    private final int firstYield;

    /**
     * Takes the block's scenarios in turn.
     *
     * @param weights by asset, then by mix
     * @param prepared by time, the rows that the liabilities read
     */
    public SweptAllocation(double[][] weights, ScenarioBlock block, List<double[][]> prepared, Workspace rows) {
        super(block, true, rows);
        this.weights = weights;
        sum.of(
                weights.length,
                DoubleStream.generate(() -> 1).limit(weights.length).toArray(),
                0,
                weights,
                0);
        series = block.values()[0].length;
        firstYield = block.yieldSeries(0);
        years = new ColumnReader[figures.length];
        Arrays.setAll(
                years,
                t -> new ColumnReader(Stream.of(prepared.get(t), block.values()[t])
                        .flatMap(Arrays::stream)
                        .toList()));
    }

    public void turnTo(int scenario) {
        for (int t = 0; t < years.length; t++) {
            figures[t] = years[t].of(scenario);
        }
    }

    private int place(int time, int row) {
        return figures[time].length - series + row;
    }

    @Override
    WeightedSum average(int time, int first) {
        return weights.length <= WeightedSum.TERMS
                ? sum.reweigh(figures[time], place(time, first))
                : sum.of(weights.length, figures[time], place(time, first), weights, 0);
    }

    @Override
    public double leastYield(int time, double[] leastByAsset) {
        double least = Double.POSITIVE_INFINITY;
        for (int a = 0, first = place(time, firstYield); a < weights.length; a++) {
            least = figures[time][first + a] < least ? figures[time][first + a] : least;
        }
        return least;
    }
}
