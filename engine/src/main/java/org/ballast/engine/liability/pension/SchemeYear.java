package org.ballast.engine.liability.pension;

import java.util.ArrayList;
import java.util.List;
import org.ballast.engine.Require;

/**
 * The liabilities at a time, in today's money, if inflation is as the basis assumes or if pensions follow it.
 *
 * @param pensions paid over the year that starts then, and likewise the payroll
 * @param paidOut in lump sums and to leavers, just before that time
 */
record SchemeYear(
        double actives,
        double pensioners,
        double activesOnDiscontinuance,
        double pensionersOnDiscontinuance,
        double payroll,
        double pensions,
        double paidOut,
        Pensions inPayment) {
    /**
     * How a year's pensions follow from the pensioners' liability.
     *
     * @param bought the liability for those who have just retired
     */
    record Pensions(double bought, double annuityFactor, double retirementAnnuity, double halfYearsIncrease) {
        double paid(double continuing) {
            return (continuing / annuityFactor + bought / retirementAnnuity) * halfYearsIncrease;
        }
    }

    double liabilities() {
        return actives + pensioners;
    }

    /** Each time from 0. Liabilities roll forward just as assets do, so that a scheme on its basis stays as funded. */
    static List<SchemeYear> project(Membership members, FundingBasis basis, int years) {
        Membership.Actives start = members.actives();
        Membership.Pensioners retired = members.pensioners();
        double halfYearsIncrease = Math.sqrt((1 + basis.pensionIncreases()) / (1 + basis.inflation()));
        double activeRatio =
                start.pastServiceLiability() > 0 ? start.discontinuanceLiability() / start.pastServiceLiability() : 1;
        double pensionerRatio = retired.liability() > 0 ? retired.discontinuanceLiability() / retired.liability() : 1;
        List<SchemeYear> all = new ArrayList<>(List.of(new SchemeYear(
                start.pastServiceLiability(),
                retired.liability(),
                start.discontinuanceLiability(),
                retired.discontinuanceLiability(),
                start.payroll(),
                retired.pensions() * halfYearsIncrease,
                0,
                new Pensions(0, 1, 1, halfYearsIncrease))));
        Require.that(all.get(0).liabilities() > 0, "the scheme owes nothing; give actives or pensioners a liability");
        for (int t = 1; t <= years; t++) {
            SchemeYear last = all.get(t - 1);
            Membership.Retirement retiring = t <= members.retirements().size()
                    ? members.retirements().get(t - 1)
                    : new Membership.Retirement(0, 0, 0);
            double deflator = StrictMath.pow(1 + basis.inflation(), -t);
            double accrual = start.futureServiceRate() * last.payroll();
            double staying = 1 - start.decrement();
            double accrued = roll(last.actives(), accrual, basis.realGrowth());
            double actives = staying * accrued - deflator * retiring.liability();
            double deferred = staying
                            * roll(
                                    last.activesOnDiscontinuance(),
                                    activeRatio * accrual,
                                    (1 + basis.deferredAnnuityYield()) / (1 + basis.inflation()))
                    - activeRatio * deflator * retiring.liability();
            double payroll = staying * last.payroll() * (1 + basis.salaryGrowth()) - deflator * retiring.salaries();
            double continuing = roll(last.pensioners(), -last.pensions(), basis.realGrowth());
            double bought = deflator * (retiring.liability() - retiring.lumpSums());
            Require.that(
                    (start.pastServiceLiability() > 0 ? actives > 0 && deferred > 0 : actives >= 0)
                            && (start.payroll() > 0 ? payroll > 0 : payroll == 0),
                    "by year " + t
                            + " more has retired than the actives' liability or payroll holds; check the retirements");
            Require.that(
                    continuing >= 0 && actives + continuing + bought > 0,
                    "by year " + t
                            + " the pensions have used up the pensioners' liability; check their annuity factors");
            double factor = retired.annuityFactors()
                    .get(Math.min(t, retired.annuityFactors().size()) - 1);
            Pensions inPayment = new Pensions(bought, factor, start.retirementAnnuity(), halfYearsIncrease);
            all.add(new SchemeYear(
                    actives,
                    continuing + bought,
                    deferred,
                    pensionerRatio * (continuing + bought),
                    payroll,
                    inPayment.paid(continuing),
                    deflator * retiring.lumpSums() + start.decrement() * accrued,
                    inPayment));
        }
        return all;
    }

    /** Half of a year's new money comes at its start and half at its end. */
    static double roll(double opening, double newMoney, double growth) {
        return (opening + newMoney / 2) * growth + newMoney / 2;
    }
}
