package org.ballast.engine.measure;

import java.util.function.BiConsumer;
import org.ballast.engine.numeric.VectorOps;

/**
 * What a criterion judges in one block.
 *
 * @param amounts the payout as a single row, or each year's dividend for a time-additive utility
 * @param weights one for each row of amounts, summing to 1
 * @param least the smallest of the amounts
 * @param annualised the strategy's annualised return
 * @param scores a row for the criterion to work in, as are {@code term} and {@code scratch}
 */
record Sample(
        double[][] amounts,
        double[] weights,
        double least,
        double[] ruined,
        double[] annualised,
        double[] cost,
        double[] scores,
        double[] term,
        double[] scratch) {
    double[] payout() {
        return amounts[0];
    }

    /** The weighted sum, over the rows of amounts, of what the function writes to its first argument. */
    double[] score(BiConsumer<double[], double[]> function) {
        function.accept(scores, amounts[0]);
        if (amounts.length > 1) {
            VectorOps.affine(scores, weights[0], scores, 0);
            for (int row = 1; row < amounts.length; row++) {
                function.accept(term, amounts[row]);
                VectorOps.add(scores, weights[row], term);
            }
        }
        return scores;
    }
}
