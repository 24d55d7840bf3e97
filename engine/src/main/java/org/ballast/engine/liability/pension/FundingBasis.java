package org.ballast.engine.liability.pension;

/**
 * The actuary's assumptions and funding policy.
 *
 * @param salaryGrowth over inflation
 * @param netInterest over the growth of salaries
 * @param deferredAnnuityYield at which the actives' discontinuance liability rolls up
 * @param amortisationFactor a deficit is met by this fraction of it, inverted, each year
 * @param smoothingYears over which gains and losses are recognised
 */
public record FundingBasis(
        double inflation,
        double salaryGrowth,
        double netInterest,
        double pensionIncreases,
        double deferredAnnuityYield,
        double amortisationFactor,
        int smoothingYears) {
    /** One plus the real rate of interest. */
    double realGrowth() {
        return (1 + salaryGrowth) * (1 + netInterest);
    }

    double interestFor(Income income) {
        return income.indexLinked() ? realGrowth() - 1 : interest();
    }

    /** The nominal valuation rate. */
    public double interest() {
        return realGrowth() * (1 + inflation) - 1;
    }
}
