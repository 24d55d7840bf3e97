package org.ballast.engine.economy.returns;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import org.ballast.engine.Require;
import org.ballast.engine.economy.Economy;
import org.ballast.engine.economy.Market;
import org.ballast.engine.economy.Sampling;
import org.ballast.engine.economy.ScenarioBlock;
import org.ballast.engine.economy.Shocks;

/**
 * Runs of history, joined end to end. All variables are taken from the same dates, so their correlations carry over.
 * A run that passes the last date goes on from the first, so that every date is equally likely.
 *
 * @param history by variable, its rates from the oldest on
 * @param run how many steps each run has
 */
public record BootstrapReturns(Variables variables, double[][] history, int run) implements Economy {
    public BootstrapReturns {
        Require.between("the number of assets", variables.assets().size(), 1, Market.MAX_ASSETS);
        Require.between("block", run, 1, history[0].length);
    }

    @Override
    public Market market() {
        return variables.market();
    }

    @Override
    public int stepsPerYear() {
        return variables.stepsPerYear();
    }

    @Override
    public ScenarioBlock generate(Sampling sampling, long first, int size) {
        Shocks shocks = new Shocks(sampling, first, size);
        int length = history[0].length;
        int[] dates = new int[size];
        AtomicInteger step = new AtomicInteger();
        return variables.block(sampling.steps(), first, size, rates -> {
            boolean jump = step.getAndIncrement() % run == 0;
            Arrays.setAll(dates, s -> jump ? (int) (shocks.uniform(s) * length) : (dates[s] + 1) % length);
            for (int v = 0; v < rates.length; v++) {
                double[] past = history[v];
                Arrays.setAll(rates[v], s -> past[dates[s]]);
            }
        });
    }
}
