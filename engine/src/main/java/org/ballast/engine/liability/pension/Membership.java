package org.ballast.engine.liability.pension;

import java.util.List;

/**
 * The scheme's members at the valuation date.
 *
 * @param retirements those at the end of each year from the first, in the money of that day on the basis
 */
public record Membership(Actives actives, Pensioners pensioners, List<Retirement> retirements) {
    /**
     * Those still earning benefits.
     *
     * @param futureServiceRate the cost of a year's accrual, as a share of pay
     * @param decrement the share who die or leave each year, taking their reserve
     * @param retirementAnnuity the value of a pension of 1 at retirement
     */
    public record Actives(
            double pastServiceLiability,
            double discontinuanceLiability,
            double payroll,
            double futureServiceRate,
            double decrement,
            double retirementAnnuity) {}

    /**
     * Those being paid.
     *
     * @param annuityFactors their liability over their yearly pensions, at each time from 1; the last holds from then on
     */
    public record Pensioners(
            double liability, double discontinuanceLiability, double pensions, List<Double> annuityFactors) {}

    /** The liability and the pay of those who retire, and the part of the liability that they take in cash. */
    public record Retirement(double liability, double salaries, double lumpSums) {}
}
