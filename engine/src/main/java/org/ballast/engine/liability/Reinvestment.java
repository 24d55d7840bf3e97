package org.ballast.engine.liability;

import java.util.Arrays;
import org.ballast.engine.economy.ScenarioBlock;

/** How dividends grow from when they are paid until the horizon. */
public sealed interface Reinvestment {
    /** The growth over the year that ends at the given time; {@code spare} may be used to hold it. */
    double[] growth(ScenarioBlock block, int time, double[] spare);

    /** The same for the block's first scenario. */
    default double growth(ScenarioBlock block, int time) {
        return growth(block, time, new double[1])[0];
    }

    /** In an asset, by its place in the market. */
    record InAsset(int asset) implements Reinvestment {
        @Override
        public double[] growth(ScenarioBlock block, int time, double[] spare) {
            return block.growth(time, asset);
        }
    }

    /** At a fixed rate of interest. */
    record AtRate(double rate) implements Reinvestment {
        @Override
        public double[] growth(ScenarioBlock block, int time, double[] spare) {
            Arrays.fill(spare, 1 + rate);
            return spare;
        }
    }
}
