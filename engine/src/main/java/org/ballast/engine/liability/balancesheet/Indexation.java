package org.ballast.engine.liability.balancesheet;

import java.util.Arrays;
import java.util.List;
import org.ballast.engine.economy.CurveModel;
import org.ballast.engine.economy.ScenarioBlock;
import org.ballast.engine.numeric.Elementary;
import org.ballast.engine.numeric.Operand;
import org.ballast.engine.numeric.VectorOps;

/** Walks along one date's curves a year at a time, with each kind of increase: those granted, and then those expected. */
final class Indexation {
    /** P(t, T) on the nominal curve, for the term reached. */
    final double[] discount;

    private final List<Increase> increases;
    private final boolean readsPrices;
    private final double volatility;
    private final ScenarioBlock block;
    private final double[][] granted;
    private final double[][] index;
    private final double[] logBreakeven;
    private final double[] forward;
    private final double[] spare;
    private int time;
    private int term;

    Indexation(Benefits benefits, double volatility, ScenarioBlock block) {
        increases = benefits.increases;
        readsPrices = benefits.dependOnPrices();
        this.volatility = volatility;
        this.block = block;
        granted = new double[increases.size()][block.size()];
        index = new double[increases.size()][block.size()];
        discount = new double[block.size()];
        logBreakeven = new double[block.size()];
        forward = new double[block.size()];
        spare = new double[block.size()];
        Arrays.stream(granted).forEach(row -> Arrays.fill(row, 1));
    }

    /** Goes to term 0 of the next date. Dates come in order from 0. */
    void startAt(int date) {
        time = date;
        term = 0;
        for (int kind = 0; kind < index.length; kind++) {
            if (date > 0) {
                increases.get(kind).grant(granted[kind], block.prices(date - 1), block.prices(date));
            }
            VectorOps.copy(index[kind], granted[kind]);
        }
        Arrays.fill(discount, 1);
        Arrays.fill(logBreakeven, 0);
    }

    void nextYear() {
        term++;
        block.logDiscount(discount, CurveModel.NOMINAL, time, term);
        if (readsPrices) {
            block.logDiscount(spare, CurveModel.REAL, time, term);
            VectorOps.combine(forward, 1, spare, -1, discount, -1, logBreakeven);
            VectorOps.combine(logBreakeven, 1, spare, -1, discount);
            Elementary.exp(forward, forward, spare);
        }
        Elementary.exp(discount, discount, spare);
        for (int kind = 0; kind < index.length; kind++) {
            increases.get(kind).expect(index[kind], forward, volatility, spare);
        }
    }

    /** The payment of the year reached, with its increases. */
    void inMoney(double[] out, Benefits.Expected amounts, int year) {
        Arrays.fill(out, 0);
        for (int kind = 0; kind < index.length; kind++) {
            Operand amount = amounts.amount(kind, year).local();
            double[] increased = index[kind];
            for (int s = 0; s < out.length; s++) {
                out[s] += amount.at(s) * increased[s];
            }
        }
    }
}
