package org.ballast.engine.liability.balancesheet;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.ballast.engine.Require;
import org.ballast.engine.economy.Sampling;
import org.ballast.engine.economy.ScenarioBlock;
import org.ballast.engine.economy.Shocks;
import org.ballast.engine.mortality.Mortality;
import org.ballast.engine.numeric.Elementary;
import org.ballast.engine.numeric.VectorOps;

/**
 * The departure of Lee and Carter's k(t) from its trend, as a random walk from zero. A rate of death at age x is the
 * table's times exp(b(x) k). The trend itself belongs to the table and its improvement scale.
 *
 * @param volatility of a year's step in k
 * @param sensitivity b(x) by age. An age that is left out takes that of the nearest below it, or else the lowest
 */
public record Longevity(double volatility, NavigableMap<Integer, Double> sensitivity, long seed) {
    /** Keeps these draws apart from the economy's, which start from the same seed. */
    private static final long STREAM = 0x6c6f6e6765766974L;

    public Longevity {
        Require.between("volatility", volatility, 0, 100);
        Require.that(!sensitivity.isEmpty(), "give the sensitivity at one age at least");
        sensitivity = Collections.unmodifiableNavigableMap(new TreeMap<>((Map<Integer, Double>) sensitivity));
    }

    /** Gives the factors by age and scenario for dates 0, 1, 2... in turn. Each is good until the next. */
    IntFunction<double[][]> scales(ScenarioBlock block) {
        Shocks shocks = new Shocks(Sampling.of(1, seed ^ STREAM), block.first(), block.size());
        double[] index = new double[block.size()];
        double[] spare = new double[block.size()];
        double[][] byAge = new double[Mortality.OLDEST][block.size()];
        return time -> {
            if (time > 0) {
                shocks.draw(spare);
                VectorOps.add(index, volatility, spare);
            }
            for (int age = 0; age < byAge.length; age++) {
                double b = requireNonNull(sensitivity.floorEntry(Math.max(age, sensitivity.firstKey())))
                        .getValue();
                VectorOps.affine(byAge[age], b, index, 0);
                Elementary.exp(byAge[age], byAge[age], spare);
            }
            return byAge;
        };
    }
}
