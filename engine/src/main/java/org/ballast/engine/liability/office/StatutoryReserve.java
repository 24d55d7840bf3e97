package org.ballast.engine.liability.office;

import org.ballast.engine.liability.Holdings;
import org.ballast.engine.numeric.Lanes;
import org.ballast.engine.numeric.Workspace;

/** The statutory valuation of a block under one strategy, from the polynomials of each {@link OfficeYear}. */
final class StatutoryReserve {
    private final StatutoryBasis basis;
    private final Holdings holdings;
    private final double[] yields;
    private final double[] belowCap;
    private final double[] assuranceRow;
    private final double[] annuityRow;
    private final double[] restRow;
    /** The reserve for assurances, and all the rest: annuities and the benefits due. */
    private double[] assurances;

    private double[] rest;
    private double[] sumsAssured;
    private boolean yieldsKnown;

    StatutoryReserve(StatutoryBasis basis, Holdings holdings, Workspace rows) {
        this.basis = basis;
        this.holdings = holdings;
        yields = rows.row();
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
        yieldsKnown = false;
        sumsAssured = year.sumsAssured();
        double lowestRate = basis.reliableYield() * holdings.floor(year.leastYields());
        assurances = part(t, year, ReservePart.ASSURANCES, lowestRate, assuranceRow);
        rest = year.due();
        addToRest(t, year, ReservePart.LEVEL_ANNUITIES, lowestRate);
        addToRest(t, year, ReservePart.INDEX_LINKED, lowestRate);
    }

    private void addToRest(int t, OfficeYear year, ReservePart part, double lowestRate) {
        if (year.coefficients(part).length > 0) {
            Lanes.combine(restRow, 1, rest, 1, part(t, year, part, lowestRate, annuityRow));
            rest = restRow;
        }
    }

    private double[] part(int t, OfficeYear year, ReservePart part, double lowestRate, double[] out) {
        double[][] coefficients = year.coefficients(part);
        if (coefficients.length == 0) {
            return out;
        }
        if (lowestRate >= basis.cap(part)) {
            return coefficients[0];
        }
        if (!yieldsKnown) {
            holdings.yields(yields, t);
            yieldsKnown = true;
        }
        Lanes.excess(belowCap, -basis.reliableYield(), yields, basis.cap(part));
        Lanes.polynomial(out, coefficients, belowCap);
        return out;
    }

    /** The reserve plus the given share of the solvency margin. */
    void withMargin(double[] out, double share) {
        double onReserve = 1 + share * basis.marginOnReserve();
        double onSumAtRisk = share * basis.marginOnSumAtRisk();
        Lanes.combine(out, onReserve - onSumAtRisk, assurances, onReserve, rest, onSumAtRisk, sumsAssured);
    }
}
