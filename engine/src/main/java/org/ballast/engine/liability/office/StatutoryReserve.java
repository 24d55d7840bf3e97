package org.ballast.engine.liability.office;

import org.ballast.engine.liability.Holdings;
import org.ballast.engine.numeric.Polynomials;
import org.ballast.engine.numeric.VectorOps;
import org.ballast.engine.numeric.Workspace;

/** The statutory valuation of a block under one strategy, from the polynomials of each {@link OfficeYear}. */
final class StatutoryReserve {
    private final StatutoryBasis basis;
    private final Holdings holdings;

    private final double[] belowCap;
    private final double[] assuranceRow;
    private final double[] annuityRow;
    private final double[] restRow;
    /** The reserve for assurances, and all the rest: annuities and the benefits due. */
    private double[] assurances;

    private double[] rest;
    private double[] sumsAssured;
    /** The cap that this year's {@code belowCap} is measured from; NaN until it is needed. */
    private double measuredFrom;

    StatutoryReserve(StatutoryBasis basis, Holdings holdings, Workspace rows) {
        this.basis = basis;
        this.holdings = holdings;

        belowCap = rows.row();
        assuranceRow = rows.row(0);
        annuityRow = rows.row();
        restRow = rows.row();
        assurances = assuranceRow;
        rest = restRow;
        sumsAssured = restRow;
    }

    /** Values the liabilities at the yield of the mix last decided. */
    void value(int t, OfficeYear year) {
        measuredFrom = Double.NaN;
        sumsAssured = year.sumsAssured();
        double lowestRate = basis.reliableYield() * holdings.floor(year.leastYields());
        assurances = part(t, year, ReservePart.ASSURANCES, lowestRate, assuranceRow);
        rest = part(t, year, ReservePart.LEVEL_ANNUITIES, lowestRate, restRow);
        if (lowestRate < basis.maxRealInterest() && year.coefficients(ReservePart.INDEX_LINKED).length > 0) {
            VectorOps.combine(restRow, 1, rest, 1, part(t, year, ReservePart.INDEX_LINKED, lowestRate, annuityRow));
            rest = restRow;
        }
    }

    private double[] part(int t, OfficeYear year, ReservePart part, double lowestRate, double[] out) {
        double[][] coefficients = year.coefficients(part);
        if (coefficients.length == 0) {
            return out;
        }
        if (coefficients.length == 1 || lowestRate >= basis.cap(part)) {
            return coefficients[0];
        }
        if (measuredFrom != basis.cap(part)) {
            measuredFrom = basis.cap(part);
            holdings.yields(belowCap, t);
            VectorOps.excess(belowCap, -basis.reliableYield(), belowCap, measuredFrom);
        }
        Polynomials.byScenario(out, coefficients, belowCap);
        return out;
    }

    /** The reserve plus the given share of the solvency margin. */
    void withMargin(double[] out, double share) {
        VectorOps.combine(
                out,
                basis.onReserve(share),
                rest,
                basis.onSumAtRisk(share),
                sumsAssured,
                basis.onAssurances(share),
                assurances);
    }
}
