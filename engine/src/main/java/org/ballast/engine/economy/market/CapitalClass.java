package org.ballast.engine.economy.market;

/** Which shock of Solvency II's standard formula a growth asset takes. */
public enum CapitalClass {
    /** Equities listed in the EEA or the OECD. */
    EQUITY_TYPE_1,
    /** Other equities, and alternative investments. */
    EQUITY_TYPE_2,
    PROPERTY
}
