package org.ballast.engine.liability.office;

/** A premium rate and a policy fee, found by the profit test of Ong (1995), section 5.2.3. */
record PremiumRate(double rate, double fee) {
    /** Meets the product's profit criterion at the risk discount rate. NaN if no premium can. */
    static PremiumRate office(Policy policy, PricingBasis basis) {
        return solve(policy, basis, basis.riskDiscountRate(), policy.product.profitCriterion());
    }

    /** Makes no profit at the rate earned, so that the realistic reserve capitalises none (section 5.2.4). */
    static PremiumRate pure(Policy policy, PricingBasis basis) {
        return solve(policy, basis, basis.interest(), 0);
    }

    /** The premium for a benefit, when prices stand at the given level. */
    double premium(double benefit, double prices) {
        return rate * benefit + fee * prices;
    }

    /** The present value of profits is linear in the premium, the benefit and the expenses. */
    private static PremiumRate solve(Policy policy, PricingBasis basis, double discountRate, double criterion) {
        double perPremium = profit(policy, basis, discountRate, 1, 0, 0)
                - criterion * policy.product.charges().initialCommission();
        if (perPremium < 1e-9) {
            return new PremiumRate(Double.NaN, Double.NaN);
        }
        return new PremiumRate(
                -profit(policy, basis, discountRate, 0, 1, 0) / perPremium,
                -profit(policy, basis, discountRate, 0, 0, 1) / perPremium);
    }

    private static double profit(
            Policy policy, PricingBasis basis, double discountRate, double premium, double benefit, double expenses) {
        double[] fixedReserves = policy.reserves(basis.reserveInterest());
        double[] linkedReserves = policy.reserves(basis.realReserveInterest());
        double fixed = policy.isIndexLinked() ? 0 : benefit;
        double linked = benefit
                - fixed
                + (policy.isAnnuity() ? expenses * policy.product.charges().renewalExpense() : 0);
        double prices = 1;
        double discount = 1;
        double reserve = 0;
        double value = 0;
        for (int d = 1; d <= policy.term; d++) {
            double invested =
                    reserve + premium * policy.premiumKept(d - 1) - expenses * prices * policy.premiumExpense(d - 1);
            prices *= 1 + basis.inflation();
            discount /= 1 + discountRate;
            reserve = fixed * fixedReserves[d] + linked * prices * linkedReserves[d];
            value += discount
                    * (invested * (1 + basis.interest()) - (fixed + linked * prices) * policy.paid[d] - reserve);
        }
        return value;
    }
}
