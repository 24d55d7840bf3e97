package org.ballast.engine.strategy;

/** The numbers of a strategy that a gradient is taken by: each year's weights, then a shift's target and its first level. */
public final class StrategyParameters {
    private StrategyParameters() {}

    public static double[] of(Strategy strategy) {
        int assets = strategy.base(0).assets();
        double[] values = new double[count(strategy)];
        for (int year = 0; year < strategy.byYear().size(); year++) {
            System.arraycopy(strategy.base(year).weights(), 0, values, firstWeight(strategy, year), assets);
        }
        Shift shift = strategy.shift();
        if (shift != null) {
            System.arraycopy(shift.target().weights(), 0, values, firstOfTarget(strategy), assets);
            values[values.length - 1] = shift.first();
        }
        return values;
    }

    public static int count(Strategy strategy) {
        return firstOfTarget(strategy)
                + (strategy.shift() == null ? 0 : strategy.base(0).assets() + 1);
    }

    /** The place of the first asset's weight in the year that starts at a time. */
    public static int firstWeight(Strategy strategy, int year) {
        return Math.min(year, strategy.byYear().size() - 1) * strategy.base(0).assets();
    }

    public static int firstOfTarget(Strategy strategy) {
        return strategy.byYear().size() * strategy.base(0).assets();
    }
}
