package org.ballast.engine.liability.balancesheet;

import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.ballast.engine.asset.Financing;
import org.ballast.engine.economy.CurveModel;
import org.ballast.engine.economy.ScenarioBlock;
import org.ballast.engine.numeric.Elementary;
import org.ballast.engine.numeric.VectorOps;
import org.jspecify.annotations.Nullable;

/**
 * The liabilities at every date of a block's scenarios, and how they moved. No strategy affects any of it. Arrays are
 * by date and scenario.
 *
 * <p>Let S be last year's expected payments, this year's included, on this year's curve. The interest leg is S/(1 +
 * spread) − L(t − 1)/P(t − 1, 1). The inflation leg is what the year's news of prices adds to S, over 1 + spread.
 */
final class CurveValuation {
    static final int ROWS_PER_DATE = 7;

    final double[][] liabilities;

    /** The assets that would meet the target. */
    final double[][] target;

    final double[][] paid;
    final double[][] cashGrowth;
    final double[][] interestLeg;
    final double[][] inflationLeg;

    /** What the year's deaths and its news of mortality add to the payment and the liabilities. */
    final double[][] longevityLoss;

    CurveValuation(Benefits benefits, ValuationBasis basis, ScenarioBlock block) {
        Supplier<double[][]> byDate = () -> new double[block.steps() + 1][block.size()];
        liabilities = byDate.get();
        target = byDate.get();
        paid = byDate.get();
        cashGrowth = byDate.get();
        interestLeg = byDate.get();
        inflationLeg = byDate.get();
        longevityLoss = byDate.get();

        Indexation indexation = new Indexation(benefits, basis.inflationVolatility(), block);
        IntFunction<Benefits.Expected> amounts = benefits.in(block);
        double[][] lastExpected = new double[benefits.years() + 1][block.size()];
        Benefits.Expected before = null;
        for (int t = 0; t <= block.steps(); t++) {
            Benefits.Expected now = amounts.apply(t);
            value(t, basis, indexation, now, benefits.areRandom() ? before : null, lastExpected);
            before = now;
            if (t > 0) {
                block.logDiscount(cashGrowth[t], CurveModel.NOMINAL, t - 1, 1);
                VectorOps.affine(cashGrowth[t], -1, cashGrowth[t], 0);
                Elementary.exp(cashGrowth[t], cashGrowth[t], new double[block.size()]);
                settle(t, 1 / (1 + basis.discountSpread()));
            }
        }
    }

    /** Leaves S in the interest leg's row, and each year's expected payment in {@code lastExpected}. */
    private void value(
            int time,
            ValuationBasis basis,
            Indexation indexation,
            Benefits.Expected now,
            Benefits.@Nullable Expected before,
            double[][] lastExpected) {
        double[] present = new double[paid[time].length];
        double spread = 1;
        double targetSpread = basis.target().fundingLevel();
        indexation.startAt(time);
        for (int year = time; year < lastExpected.length; year++) {
            if (year > time) {
                indexation.nextYear();
                spread /= 1 + basis.discountSpread();
                targetSpread /= 1 + basis.target().discountSpread();
            }
            double[] payment = lastExpected[year];
            VectorOps.multiply(present, payment, indexation.discount);
            VectorOps.add(interestLeg[time], spread, present);
            indexation.inMoney(payment, now, year);
            if (before != null) {
                indexation.inMoney(present, before, year);
                VectorOps.combine(present, 1, payment, -1, present);
                VectorOps.multiply(present, present, indexation.discount);
                VectorOps.add(longevityLoss[time], spread, present);
            }
            if (year == time) {
                VectorOps.copy(paid[time], payment);
            } else {
                VectorOps.multiply(present, payment, indexation.discount);
                VectorOps.add(liabilities[time], spread, present);
                VectorOps.add(target[time], targetSpread, present);
            }
        }
    }

    private void settle(int t, double discount) {
        for (int s = 0; s < paid[t].length; s++) {
            double stale = interestLeg[t][s];
            inflationLeg[t][s] = (paid[t][s] + liabilities[t][s] - longevityLoss[t][s] - stale) * discount;
            interestLeg[t][s] = stale * discount - liabilities[t - 1][s] * cashGrowth[t][s];
        }
    }

    Financing financing(int time) {
        return new Financing(cashGrowth[time], interestLeg[time], inflationLeg[time], liabilities[time - 1]);
    }
}
