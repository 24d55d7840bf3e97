package org.ballast.engine.liability.office;

/**
 * The published valuation of Ong (1995), sections 5.2.4, 5.3.1 and 5.3.4.
 *
 * @param maxInterest the cap on the valuation rate for fixed benefits
 * @param maxRealInterest the cap for index-linked ones
 * @param reliableYield the share of the assets' average yield that may be counted on
 * @param marginOnReserve the solvency margin's share of the reserve
 * @param marginOnSumAtRisk and its share of the sum at risk
 * @param guaranteeFund the share of that margin below which the office is ruined
 */
public record StatutoryBasis(
        double maxInterest,
        double maxRealInterest,
        double reliableYield,
        double marginOnReserve,
        double marginOnSumAtRisk,
        double guaranteeFund) {
    public static final StatutoryBasis THESIS = new StatutoryBasis(0.06, 0.01, 0.925, 0.04, 0.003, 1.0 / 3);

    /** What a unit of reserve counts for, with the given share of the solvency margin. */
    double onReserve(double share) {
        return 1 + share * marginOnReserve;
    }

    double onSumAtRisk(double share) {
        return share * marginOnSumAtRisk;
    }

    /** The reserve for assurances also lessens the sum at risk. */
    double onAssurances(double share) {
        return onReserve(share) - onSumAtRisk(share);
    }

    double cap(ReservePart part) {
        return part == ReservePart.INDEX_LINKED ? maxRealInterest : maxInterest;
    }
}
