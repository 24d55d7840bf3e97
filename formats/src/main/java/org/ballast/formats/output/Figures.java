package org.ballast.formats.output;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.stream.Collectors;

/** Numbers for people to read. Digits stop where the standard error does. */
public final class Figures {
    static final String NONE = "n/a";

    private Figures() {}

    /** To the first digit of the standard error, or to five significant digits if there is none. */
    public static String amount(double value, double standardError) {
        if (!Double.isFinite(value)) {
            return NONE;
        }
        BigDecimal exact = new BigDecimal(value);
        BigDecimal five = exact.round(new MathContext(5)).stripTrailingZeros();
        BigDecimal rounded = standardError > 1e-9 * Math.abs(value)
                ? exact.setScale(
                        new BigDecimal(standardError).round(new MathContext(1)).scale(), RoundingMode.HALF_EVEN)
                : five;
        if (rounded.signum() != 0 && (Math.abs(value) < 1e-5 || Math.abs(value) >= 1e15)) {
            return String.format(Locale.ROOT, "%." + Math.min(rounded.precision() - 1, 6) + "e", rounded);
        }
        return String.format(Locale.ROOT, "%,." + Math.min(Math.max(rounded.scale(), 0), 12) + "f", rounded);
    }

    /** The estimate under a key, whose standard error is under that key plus _se. */
    public static String amount(JsonNode holder, String key) {
        return amount(Json.number(holder.path(key)), Json.number(holder.path(key + "_se")));
    }

    public static String percent(double fraction, double standardError) {
        return Double.isFinite(fraction) ? amount(100 * fraction, Math.min(100 * standardError, 1)) + "%" : NONE;
    }

    public static String percent(JsonNode holder, String key) {
        return percent(Json.number(holder.path(key)), Json.number(holder.path(key + "_se")));
    }

    /** A weight, with a decimal only if it needs one that the standard error does not swamp. */
    public static String weight(double fraction, double standardError) {
        boolean whole = Math.abs(100 * fraction - Math.rint(100 * fraction)) < 0.05
                || (standardError >= 0.0095 && Math.abs(200 * fraction - Math.rint(200 * fraction)) > 1e-6);
        return Double.isFinite(fraction)
                ? String.format(Locale.ROOT, whole ? "%.0f%%" : "%.1f%%", 100 * fraction)
                : NONE;
    }

    /** Such as "30% cash, 70% consols". */
    public static String mix(JsonNode portfolio) {
        return portfolio.path("mix").properties().stream()
                .filter(entry -> entry.getValue().asDouble() >= 0.0005)
                .map(entry -> weight(
                                entry.getValue().asDouble(),
                                Json.number(portfolio.path("mix_se").path(entry.getKey())))
                        + " " + entry.getKey())
                .collect(Collectors.joining(", "));
    }
}
