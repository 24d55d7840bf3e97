package org.ballast.engine;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Numbers in messages, spelt the same on every Java version and in every locale. */
public final class Words {
    private Words() {}

    /** Up to six significant digits, and every digit before the point. */
    public static String number(double value) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        if ((value == Math.rint(value) || Math.abs(value) >= 1e5) && Math.abs(value) < 1e18) {
            return String.format(Locale.ROOT, "%,d", Math.round(value));
        }
        BigDecimal rounded = new BigDecimal(value).round(new MathContext(6)).stripTrailingZeros();
        return Math.abs(rounded.scale()) > 15 ? rounded.toString() : rounded.toPlainString();
    }

    public static String percent(double fraction) {
        return number(100 * fraction) + "%";
    }

    /** To so many significant digits. */
    public static String percent(double fraction, int digits) {
        return percent(rounded(fraction, digits));
    }

    public static String number(double value, int digits) {
        return number(rounded(value, digits));
    }

    private static double rounded(double value, int digits) {
        return Double.isFinite(value)
                ? new BigDecimal(value).round(new MathContext(digits)).doubleValue()
                : value;
    }

    /** The name of a constant as a study file spells it. */
    public static String key(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
