package org.ballast.engine.liability.office;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ballast.engine.economy.Sampling;
import org.ballast.engine.economy.ScenarioBlock;
import org.ballast.engine.liability.MeanTerm;
import org.ballast.engine.mortality.Mortality;
import org.ballast.engine.numeric.VectorOps;
import org.ballast.engine.numeric.Workspace;

/** Values a block's future outgo at market yields, at times 0, 1, 2... in turn, taking in each tranche as it is written. */
final class RealisticReserve {
    private final LifeOffice office;
    private final ScenarioBlock block;
    /** By the time it falls due, the outgo on all that is in force: fixed by scenario, and linked in today's money. */
    private final List<double[]> fixedOutgo = new ArrayList<>();

    private final double[] linkedOutgo = new double[Sampling.MAX_YEARS + Mortality.OLDEST + 2];
    private final Workspace rows;

    RealisticReserve(LifeOffice office, ScenarioBlock block) {
        this.office = office;
        this.block = block;
        rows = new Workspace(block.size());
    }

    void value(int t, double[] reserve, double[] meanTerm) {
        for (Tranche tranche : office.tranches) {
            if (tranche.valuedFrom() == t) {
                takeIn(tranche, t);
            }
        }
        rows.reset();
        double[] nominal = rows.row();
        double[] real = rows.row();
        VectorOps.reciprocal(nominal, block.yields(t, office.nominalYield), 1);
        VectorOps.reciprocal(real, block.yields(t, office.realYield), 1);
        double[] fixed = rows.row(0);
        double[] fixedTimesTerm = rows.row(0);
        double[] linked = rows.row(0);
        double[] linkedTimesTerm = rows.row(0);
        double[] outgo = rows.row();
        for (int due = fixedOutgo.size() - 1; due >= t; due--) {
            stepBack(fixed, fixedTimesTerm, nominal, fixedOutgo.get(due));
            Arrays.fill(outgo, linkedOutgo[due]);
            stepBack(linked, linkedTimesTerm, real, outgo);
        }
        double[] prices = block.prices(t);
        for (int s = 0; s < reserve.length; s++) {
            reserve[s] = fixed[s] + prices[s] * linked[s];
            meanTerm[s] = MeanTerm.of(fixedTimesTerm[s] + prices[s] * linkedTimesTerm[s], reserve[s]);
        }
    }

    private void takeIn(Tranche tranche, int t) {
        CohortTotals book = tranche.book();
        for (int due = t; due < tranche.start() + book.fixedOutgo.length; due++) {
            while (fixedOutgo.size() <= due) {
                fixedOutgo.add(new double[block.size()]);
            }
            VectorOps.add(fixedOutgo.get(due), tranche.at(book.fixedOutgo, due), block.prices(tranche.start()));
            linkedOutgo[due] += tranche.at(book.linkedOutgo, due);
        }
    }

    /** Moves a value, and its sum of terms times values, one year earlier, and adds what is due then. */
    private static void stepBack(double[] value, double[] timesTerm, double[] discount, double[] due) {
        for (int s = 0; s < value.length; s++) {
            timesTerm[s] = (timesTerm[s] + value[s]) * discount[s];
            value[s] = value[s] * discount[s] + due[s];
        }
    }
}
