package org.ballast.engine.liability;

import org.ballast.engine.asset.Financing;
import org.ballast.engine.asset.RuleSignals;
import org.ballast.engine.numeric.Operand;
import org.jspecify.annotations.Nullable;

/** The liabilities' side of one projection. {@link FundProjection} calls these in the order given. */
public interface LiabilityProjection extends RuleSignals {
    /** Values the liabilities at time 0, once the fund has its opening assets and its first mix. */
    default void open() {}

    /** What comes in at the start of the year that ends at a time, and is invested for it. */
    default Operand flowAtStart(int time) {
        return Operand.ZERO;
    }

    /** That year's interest on a deficit and its swap legs, if the model {@link LiabilityModel#canBeHedged}. */
    default @Nullable Financing financing(int time) {
        return null;
    }

    /** Once the assets have grown: makes the year's payments, values what is left, pays any dividend and tests for ruin. */
    void endYear(int time);

    Outcomes close();

    /** The ledger for the asset side's accounts, which may leave out scenarios whose fund has ceased to exist. */
    default Ledger assetLedger(Ledger ledger) {
        return ledger;
    }
}
