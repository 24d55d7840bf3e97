package org.ballast.engine.economy;

import org.ballast.engine.Require;

/** The parameters of Wilkie (1986) and of the cash and index-linked models of Ong (1995), at their standard values. */
public enum WilkieParameter {
    QMU(0.05, -0.5, 1),
    QA(0.6, -1, 1),
    QSD(0.05, 0, 1),
    YMU(0.04, 1e-4, 1),
    YA(0.6, -1, 1),
    YW(1.35, -20, 20),
    YSD(0.175, 0, 2),
    DMU(0, -0.5, 0.5),
    DY(-0.2, -5, 5),
    DD(0.2, 0, 1),
    DW(0.8, -5, 5),
    DB(0.375, -5, 5),
    DX(0.2, -5, 5),
    DSD(0.075, 0, 2),
    CMU(0.035, 1e-4, 1),
    CY(0.06, -5, 5),
    CD(0.045, 0, 1),
    CW(1, -5, 5),
    CA1(1.2, -3, 3),
    CA2(-0.48, -3, 3),
    CA3(0.2, -1, 1),
    CSD(0.14, 0, 2),
    CMIN(0.005, 1e-6, 1),
    ILMU(0.035, 1e-4, 1),
    ILSD(0.07, 0, 2),
    KMU(0, -5, 5),
    KA(0.4, -1, 1),
    KSD(0.25, 0, 2),
    /** The real coupon of the index-linked gilt held. */
    ILCOUPON(0.025, 0, 1),
    /** Its term when bought, in whole years. It is sold a year later. */
    ILTERM(10, 1, 100);

    final double standard;
    private final double least;
    private final double most;

    WilkieParameter(double standard, double least, double most) {
        this.standard = standard;
        this.least = least;
        this.most = most;
    }

    public double least() {
        return least;
    }

    public double most() {
        return most;
    }

    /** Returns the value if this parameter can take it. */
    public double check(double value) {
        Require.that(this != ILTERM || value == Math.rint(value), "ILTERM must be a whole number of years");
        return Require.between(name(), value, least, most);
    }
}
