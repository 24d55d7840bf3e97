package org.ballast.engine.liability.office;

import java.util.List;
import org.ballast.engine.Require;

/**
 * The terms that all of a product's policies share.
 *
 * @param profitCriterion the present value of profits that a premium is set to earn, as a share of initial commission
 * @param lapseRates by policy year, the share of survivors who leave at its end; the last holds from then on
 * @param surrenderValue what they are paid, as a share of their policy's reserve on the pricing basis
 */
public record Product(
        String name,
        ProductType type,
        Charges charges,
        double profitCriterion,
        List<Double> lapseRates,
        double surrenderValue) {
    /** Expenses for each policy, in today's money, and commission as a share of the premium. */
    public record Charges(
            double initialExpense, double renewalExpense, double initialCommission, double renewalCommission) {}

    public Product {
        lapseRates = List.copyOf(lapseRates);
        lapseRates.forEach(rate -> Require.between("a lapse rate", rate, 0, 1));
        Require.that(lapseRates.isEmpty() || !type.isAnnuity(), "an annuity cannot lapse; remove its lapse rates");
    }

    double lapseRate(int policyYear) {
        return lapseRates.isEmpty() ? 0 : lapseRates.get(Math.min(policyYear, lapseRates.size()) - 1);
    }
}
