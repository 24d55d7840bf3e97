package org.ballast.engine.liability.office;

import org.ballast.engine.mortality.Mortality;
import org.ballast.engine.numeric.VectorOps;

/** The expected course of one policy, from entry. Arrays run by duration, and are for each policy written. */
final class Policy {
    final Product product;
    /** The last duration at which anything is paid. */
    final int term;
    /** Those still there after a year's deaths and lapses, and before any maturity. */
    final double[] inForce;
    /** What falls due for each unit of benefit: claims, surrenders and maturities, or the annuity. */
    final double[] paid;
    /** The part of that which goes to those still in force. */
    final double[] paidToSurvivors;

    private final double[] deathRates;

    Policy(Product product, Mortality mortality, int age, int statedTerm, PricingBasis pricing) {
        this.product = product;
        deathRates = mortality.rates(age, statedTerm == ModelPoint.FOR_LIFE ? Mortality.OLDEST : statedTerm);
        term = deathRates.length;
        inForce = new double[term + 1];
        paid = new double[term + 1];
        paidToSurvivors = new double[term + 1];
        inForce[0] = 1;
        double[] surrenderBasis = netPremiumReserves(pricing.reserveInterest());
        for (int d = 1; d <= term; d++) {
            double deaths = inForce[d - 1] * deathRates[d - 1];
            double lapses = d < term ? (inForce[d - 1] - deaths) * product.lapseRate(d) : 0;
            inForce[d] = inForce[d - 1] - deaths - lapses;
            paidToSurvivors[d] = isAnnuity() || (d == term && matures()) ? inForce[d] : 0;
            paid[d] = paidToSurvivors[d]
                    + (isAnnuity() ? 0 : deaths)
                    + lapses * product.surrenderValue() * Math.max(surrenderBasis[d], 0);
        }
    }

    boolean isAnnuity() {
        return product.type().isAnnuity();
    }

    boolean isIndexLinked() {
        return product.type() == ProductType.INDEX_LINKED_ANNUITY;
    }

    private boolean matures() {
        return product.type() == ProductType.ENDOWMENT;
    }

    /** The share of a premium that the office expects to keep, after commission. */
    double premiumKept(int duration) {
        if (duration == 0) {
            return 1 - product.charges().initialCommission();
        }
        return isAnnuity() || duration >= term
                ? 0
                : inForce[duration] * (1 - product.charges().renewalCommission());
    }

    /** In today's money, the expense of collecting a premium. */
    double premiumExpense(int duration) {
        if (duration == 0) {
            return product.charges().initialExpense();
        }
        return isAnnuity() || duration >= term
                ? 0
                : inForce[duration] * product.charges().renewalExpense();
    }

    /** In today's money, the expense of paying an annuity, which is valued as a benefit. */
    double paymentExpense(int duration) {
        return isAnnuity() ? paid[duration] * product.charges().renewalExpense() : 0;
    }

    /** The reserve for a unit of benefit, less what is due at that duration. It takes no credit for future lapses. */
    double[] reserves(double interest) {
        double[] reserves = isAnnuity() ? annuities(interest) : netPremiumReserves(interest);
        VectorOps.multiply(reserves, reserves, inForce);
        return reserves;
    }

    private double[] annuities(double interest) {
        double[] annuity = new double[term + 1];
        for (int d = term - 1; d >= 0; d--) {
            annuity[d] = (1 - deathRates[d]) * (1 + annuity[d + 1]) / (1 + interest);
        }
        return annuity;
    }

    /** For each policy in force: the assurance, less the net premium at this same rate times the annuity due. */
    private double[] netPremiumReserves(double interest) {
        double[] assurance = new double[term + 1];
        double[] annuityDue = new double[term + 1];
        for (int d = term - 1; d >= 0; d--) {
            double onSurvival = d + 1 == term && matures() ? 1 : assurance[d + 1];
            assurance[d] = (deathRates[d] + (1 - deathRates[d]) * onSurvival) / (1 + interest);
            annuityDue[d] = 1 + (1 - deathRates[d]) * annuityDue[d + 1] / (1 + interest);
        }
        VectorOps.add(assurance, -assurance[0] / annuityDue[0], annuityDue);
        return assurance;
    }
}
