package org.ballast.engine.liability.office;

import org.ballast.engine.numeric.VectorOps;
import org.ballast.engine.numeric.Workspace;

/** {@link StatutoryReserve} for one scenario under many mixes. */
final class SweptReserve {
    private final StatutoryBasis basis;
    private final SweptMixes mixes;
    private final double[] belowCap;
    private final double[] annuities;
    private final double[] linked;

    SweptReserve(StatutoryBasis basis, SweptMixes mixes, Workspace rows) {
        this.basis = basis;
        this.mixes = mixes;
        belowCap = rows.row();
        annuities = rows.row();
        linked = rows.row();
    }

    /** Writes the reserve plus the solvency margin, and plus the guarantee fund. */
    void value(SweptYear year, double[] required, double[] minimum) {
        mixes.belowCap(belowCap, basis.reliableYield(), basis.maxInterest(), year);
        year.reserve(required, ReservePart.ASSURANCES, belowCap);
        double sumsAssured = year.sumsAssured();
        boolean linkedMoves = year.terms(ReservePart.INDEX_LINKED) > 0
                && basis.reliableYield() * year.leastYield() < basis.maxRealInterest();
        if (year.terms(ReservePart.LEVEL_ANNUITIES) == 1 && !linkedMoves) {
            addMargins(required, minimum, year.atCap(ReservePart.LEVEL_ANNUITIES), sumsAssured);
            return;
        }
        year.reserve(annuities, ReservePart.LEVEL_ANNUITIES, belowCap);
        if (linkedMoves) {
            mixes.belowCap(belowCap, basis.reliableYield(), basis.maxRealInterest(), year);
            year.reserve(linked, ReservePart.INDEX_LINKED, belowCap);
            VectorOps.add(annuities, 1, linked);
        }
        addMargin(minimum, basis.guaranteeFund(), required, sumsAssured);
        addMargin(required, 1, required, sumsAssured);
    }

    /** Turns the reserve for assurances into both figures at once, where the rest is the same for every mix. */
    private void addMargins(double[] required, double[] minimum, double rest, double sumsAssured) {
        double share = basis.guaranteeFund();
        double slope = basis.onAssurances(1);
        double level = basis.onReserve(1) * rest + basis.onSumAtRisk(1) * sumsAssured;
        double leastSlope = basis.onAssurances(share);
        double leastLevel = basis.onReserve(share) * rest + basis.onSumAtRisk(share) * sumsAssured;
        for (int m = 0; m < required.length; m++) {
            double assurances = required[m];
            required[m] = level + slope * assurances;
            minimum[m] = leastLevel + leastSlope * assurances;
        }
    }

    private void addMargin(double[] out, double share, double[] assurances, double sumsAssured) {
        double onReserve = basis.onReserve(share);
        double atRisk = basis.onSumAtRisk(share) * sumsAssured;
        double slope = basis.onAssurances(share);
        for (int m = 0; m < out.length; m++) {
            out[m] = onReserve * annuities[m] + atRisk + slope * assurances[m];
        }
    }
}
