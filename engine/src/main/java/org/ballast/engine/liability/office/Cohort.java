package org.ballast.engine.liability.office;

/**
 * Policies alike but for size, with totals as they were when written. Methods take the years since the cohort's own
 * time 0. Linked amounts are in today's money.
 *
 * @param duration at that time 0
 * @param claimsOutstanding whether the deaths and surrenders of the year before it are still to be paid
 */
record Cohort(
        Policy policy,
        int duration,
        double policies,
        double benefit,
        double premium,
        double purePremium,
        boolean claimsOutstanding) {
    Cohort plus(Cohort other) {
        return new Cohort(
                policy,
                duration,
                policies + other.policies,
                benefit + other.benefit,
                premium + other.premium,
                purePremium + other.purePremium,
                claimsOutstanding);
    }

    /** The last time at which anything is paid. */
    int span() {
        return policy.term - duration;
    }

    private double paid(int years) {
        return (years == 0 && !claimsOutstanding ? policy.paidToSurvivors : policy.paid)[duration + years];
    }

    double fixedDue(int years) {
        return policy.isIndexLinked() ? 0 : benefit * paid(years);
    }

    double linkedDue(int years) {
        return (policy.isIndexLinked() ? benefit * paid(years) : 0)
                + policies * policy.paymentExpense(duration + years);
    }

    double premiums(int years) {
        return premium * policy.premiumKept(duration + years);
    }

    double purePremiums(int years) {
        return purePremium * policy.premiumKept(duration + years);
    }

    double linkedExpenses(int years) {
        return policies * policy.premiumExpense(duration + years);
    }

    double sumsAssured(int years) {
        return policy.isAnnuity() || years == span() ? 0 : benefit * policy.inForce[duration + years];
    }

    /** The amount by which {@link Policy#reserves} is multiplied to give one part of the statutory reserve. */
    double reserved(ReservePart part) {
        return switch (part) {
            case ASSURANCES -> policy.isAnnuity() ? 0 : benefit;
            case LEVEL_ANNUITIES -> policy.isAnnuity() && !policy.isIndexLinked() ? benefit : 0;
            case INDEX_LINKED ->
                (policy.isIndexLinked() ? benefit : 0)
                        + (policy.isAnnuity()
                                ? policies * policy.product.charges().renewalExpense()
                                : 0);
        };
    }
}
