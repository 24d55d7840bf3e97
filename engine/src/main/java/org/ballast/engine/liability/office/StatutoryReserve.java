package org.ballast.engine.liability.office;

import org.ballast.engine.asset.Allocation;
import org.ballast.engine.numeric.Operand;
import org.ballast.engine.numeric.Workspace;

/** The statutory valuation at the yield of a fund's assets, from the polynomials of each {@link OfficeYear}. */
final class StatutoryReserve {
    private final StatutoryBasis basis;
    private final Allocation allocation;
    private final double[] belowCap;
    private final double[] assuranceRow;
    private final double[] annuityRow;
    private final double[] linkedRow;

    /** The reserve for assurances, and all the rest: annuities and the benefits due. */
    private Operand assurances = Operand.ZERO;

    private Operand rest = Operand.ZERO;
    private Operand sumsAssured = Operand.ZERO;

    /** The cap that this year's {@code belowCap} is measured from; NaN until it is needed. */
    private double measuredFrom;

    StatutoryReserve(StatutoryBasis basis, Allocation allocation, Workspace rows) {
        this.basis = basis;
        this.allocation = allocation;
        belowCap = rows.row();
        assuranceRow = rows.row();
        annuityRow = rows.row();
        linkedRow = rows.row();
    }

    /** Values the liabilities at the yield of the mix last decided. */
    void value(int t, OfficeYear year) {
        measuredFrom = Double.NaN;
        double lowestRate = basis.reliableYield() * allocation.leastYield(t, year.leastYields());
        sumsAssured = year.select(allocation, OfficeYear.SUMS_ASSURED);
        assurances = part(t, year, ReservePart.ASSURANCES, lowestRate, assuranceRow);
        rest = part(t, year, ReservePart.LEVEL_ANNUITIES, lowestRate, annuityRow);
        if (lowestRate < basis.maxRealInterest() && year.coefficients(ReservePart.INDEX_LINKED) > 1) {
            part(t, year, ReservePart.INDEX_LINKED, lowestRate, linkedRow);
            Operand level = rest.local();
            for (int i = 0; i < linkedRow.length; i++) {
                linkedRow[i] += level.at(i);
            }
            rest = Operand.of(linkedRow);
        }
    }

    private Operand part(int t, OfficeYear year, ReservePart part, double lowestRate, double[] out) {
        int first = year.firstCoefficient(part);
        int terms = year.coefficients(part);
        if (terms <= 1 || lowestRate >= basis.cap(part)) {
            return terms == 0 ? Operand.ZERO : year.select(allocation, first);
        }
        if (measuredFrom != basis.cap(part)) {
            measuredFrom = basis.cap(part);
            allocation.yields(t).shortfall(belowCap, basis.reliableYield(), measuredFrom);
        }
        allocation.polynomial(out, t, year.rows(), first, terms, belowCap);
        return Operand.of(out);
    }

    /** Writes the reserve plus the whole solvency margin, and plus a share of it. */
    void withMargins(double[] whole, double[] partial, double share) {
        double a = basis.onReserve(1);
        double b = basis.onSumAtRisk(1);
        double c = basis.onAssurances(1);
        double d = basis.onReserve(share);
        double e = basis.onSumAtRisk(share);
        double f = basis.onAssurances(share);
        Operand x = rest.local();
        Operand y = sumsAssured.local();
        Operand z = assurances.local();
        for (int i = 0; i < whole.length; i++) {
            double other = x.at(i);
            double assured = y.at(i);
            double reserve = z.at(i);
            whole[i] = a * other + b * assured + c * reserve;
            partial[i] = d * other + e * assured + f * reserve;
        }
    }
}
