package org.ballast.engine.curve;

/** A way to carry a curve past its liquid terms, towards an ultimate forward rate. */
public sealed interface Extrapolation permits ForwardConvergence, SmithWilson {
    /** The ultimate forward rate, annual effective. */
    double ufr();

    /** The whole curve, which remembers this as its {@link YieldCurve#extrapolation}. */
    YieldCurve fit(CurveQuotes quotes);
}
