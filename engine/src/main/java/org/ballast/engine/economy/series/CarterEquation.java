package org.ballast.engine.economy.series;

import java.util.List;

/**
 * The equations of Carter (1991), as Service and Sun (2004) give them in appendix 1. Here d is the change over a step,
 * m is the number of steps in a year, and each equation has its own independent normal shock e. The yields n, l and y
 * are forces; all five series are measured over one step, as in the paper.
 */
public enum CarterEquation {
    /** dq(t) = phi dq(t-1) + e(t) - theta1 e(t-1) - theta2 e(t-2). */
    INFLATION("phi", "theta1", "theta2"),
    /** dn(t) = omega1 dq(t-1) - omega2 dq(t-2) + e(t) - theta e(t-m). */
    SHORT_RATE("omega1", "omega2", "theta"),
    /** dl(t) = omega dn(t) + e(t). */
    LONG_RATE("omega"),
    /** rho(t) = mean + e(t). */
    SHARE_RETURN("mean"),
    /**
     * y(t) = mean + omega q(t-1) + phi (y(t-m) - mean - omega q(t-m-1)) + e(t) + theta e(t-1). The paper prints a plus
     * before the last omega, where the transfer function that its constant implies has a minus.
     */
    DIVIDEND_YIELD("mean", "omega", "phi", "theta");

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable
    private final List<String> parameters;

    /** The earlier values of one path, counted back from the step in hand. */
    public interface Past {
        double value(CarterEquation series, int lag);

        double shock(CarterEquation series, int lag);

        default double change(CarterEquation series, int lag) {
            return value(series, lag) - value(series, lag + 1);
        }
    }

    CarterEquation(String... parameters) {
        this.parameters = List.of(parameters);
    }

    /** The names of its coefficients, in the order that {@link #expected} takes them. */
    public List<String> parameters() {
        return parameters;
    }

    /** Its place in an array of the five series. */
    @SuppressWarnings("EnumOrdinal") // the order is that in which the equations must be worked
    public int index() {
        return ordinal();
    }

    boolean isYield() {
        return this != INFLATION && this != SHARE_RETURN;
    }

    /** The series' value but for its own shock. Only the long rate looks at lag 0, for the short rate. */
    public double expected(double[] p, Past past, int m) {
        return switch (this) {
            case INFLATION ->
                past.value(this, 1)
                        + p[0] * past.change(this, 1)
                        - p[1] * past.shock(this, 1)
                        - p[2] * past.shock(this, 2);
            case SHORT_RATE ->
                past.value(this, 1)
                        + p[0] * past.change(INFLATION, 1)
                        - p[1] * past.change(INFLATION, 2)
                        - p[2] * past.shock(this, m);
            case LONG_RATE -> past.value(this, 1) + p[0] * past.change(SHORT_RATE, 0);
            case SHARE_RETURN -> p[0];
            case DIVIDEND_YIELD ->
                p[0]
                        + p[1] * past.value(INFLATION, 1)
                        + p[2] * (past.value(this, m) - p[0] - p[1] * past.value(INFLATION, m + 1))
                        + p[3] * past.shock(this, 1);
        };
    }
}
