package org.ballast.engine.measure;

import java.util.function.BiConsumer;
import org.ballast.engine.Require;
import org.ballast.engine.numeric.VectorOps;

/**
 * What a criterion judges in one block.
 *
 * @param amounts the payout as a single row, or each year's dividend for a time-additive utility
 * @param weights one for each row of amounts, summing to 1
 * @param least the smallest of the amounts
 * @param source all else that the projection gave
 * @param scores a row for the criterion to work in, as are {@code term} and {@code scratch}
 */
record Sample(
        double[][] amounts,
        double[] weights,
        double least,
        BlockOutcomes source,
        double[] scores,
        double[] term,
        double[] scratch) {
    double[] payout() {
        return amounts[0];
    }

    double[] ruined() {
        return source.outcomes.ruined();
    }

    /** The strategy's annualised return. */
    double[] annualised() {
        return source.annualised();
    }

    double[] cost() {
        Require.that(
                source.outcomes.cost().length > 0,
                "these liabilities have no cost to seek or limit; choose another criterion");
        return source.outcomes.cost();
    }

    /** One of the model's own rows. */
    double[] own(int row) {
        Require.that(
                row < source.outcomes.own().size(),
                "the liabilities' outcomes lack the row of one of the figures; use this model's figures, and give a row for each");
        return source.outcomes.own().get(row);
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
