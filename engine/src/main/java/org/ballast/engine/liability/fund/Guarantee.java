package org.ballast.engine.liability.fund;

import org.ballast.engine.Require;
import org.ballast.engine.liability.Terms;

/** A floor under the payout: the amount invested, grown at this rate, and with prices too if the terms are real. */
public record Guarantee(double rate, Terms terms) {
    public Guarantee {
        Require.between("rate", rate, -1, 1);
    }

    double growth(int years) {
        return StrictMath.pow(1 + rate, years);
    }
}
