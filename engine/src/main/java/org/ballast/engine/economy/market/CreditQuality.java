package org.ballast.engine.economy.market;

/** The credit quality steps of Solvency II, from the best. */
public enum CreditQuality {
    STEP_0,
    STEP_1,
    STEP_2,
    STEP_3,
    STEP_4,
    STEP_5,
    STEP_6,
    UNRATED
}
