package org.ballast.formats.output.exhibit;

import com.fasterxml.jackson.core.io.NumberOutput;
import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/** Numbers for people to read. Digits stop where the standard error does. */
public final class CellFormats {
    private static final Cell NONE = Cell.of("n/a");

    private CellFormats() {}

    /** To the first digit of the standard error, or to five significant digits if there is none. */
    public static Cell amount(double value, double standardError) {
        if (!Double.isFinite(value)) {
            return NONE;
        }
        BigDecimal exact = new BigDecimal(value);
        BigDecimal rounded = standardError > 1e-9 * Math.abs(value) && Double.isFinite(standardError)
                ? exact.setScale(
                        new BigDecimal(standardError).round(new MathContext(1)).scale(), RoundingMode.HALF_EVEN)
                : exact.round(new MathContext(5)).stripTrailingZeros();
        if (rounded.signum() != 0 && (Math.abs(value) < 1e-5 || Math.abs(value) >= 1e15)) {
            int places = Math.min(rounded.precision() - 1, 6);
            return new Cell(String.format(Locale.ROOT, "%." + places + "e", rounded), value, zeros(places) + "E+00");
        }
        int places = Math.min(Math.max(rounded.scale(), 0), 12);
        return new Cell(
                grouped(rounded.setScale(places, RoundingMode.HALF_UP).toPlainString()), value, "#,##" + zeros(places));
    }

    /** The estimate under a key, whose standard error is under that key plus _se. */
    public static Cell amount(JsonNode holder, String key) {
        return amount(number(holder, key), number(holder, key + "_se"));
    }

    public static Cell percent(double fraction, double standardError) {
        Cell points = amount(100 * fraction, Math.min(100 * standardError, 1));
        return points.isNumber() ? new Cell(points.text() + "%", fraction, points.format() + "%") : NONE;
    }

    public static Cell percent(JsonNode holder, String key) {
        return percent(number(holder, key), number(holder, key + "_se"));
    }

    /** A weight, with a decimal only if it needs one that the standard error does not swamp. */
    public static Cell weight(double fraction, double standardError) {
        boolean whole = Math.abs(100 * fraction - Math.rint(100 * fraction)) < 0.05
                || (standardError >= 0.0095 && Math.abs(200 * fraction - Math.rint(200 * fraction)) > 1e-6);
        return percent(fraction, whole ? 0.01 : 0.001);
    }

    /** An asset's weight in a portfolio. All its weights stop at the same digit. */
    public static Cell weight(JsonNode portfolio, String asset) {
        return weight(number(portfolio.path("mix"), asset), mixError(portfolio));
    }

    /** The largest standard error of a portfolio's weights; NaN if they could not be measured. */
    public static double mixError(JsonNode portfolio) {
        double largest = 0;
        for (JsonNode error : portfolio.path("mix_se")) {
            largest = Math.max(largest, error.asDouble(Double.NaN));
        }
        return largest;
    }

    public static Cell places(double value, int places) {
        return amount(value, StrictMath.pow(10, -places));
    }

    public static Cell digits(double value, int digits) {
        return amount(value, StrictMath.pow(10, Math.floor(StrictMath.log10(Math.abs(value))) + 1 - digits));
    }

    public static Cell count(long count) {
        return new Cell(grouped(Long.toString(count)), (double) count, "#,##0");
    }

    /** A finite number with every digit that it needs to be read back, and no exponent. */
    public static String plain(double value) {
        return new BigDecimal(NumberOutput.toString(value, true))
                .stripTrailingZeros()
                .toPlainString();
    }

    /** NaN for null or a missing key. */
    public static double number(JsonNode holder, String key) {
        return holder.path(key).asDouble(Double.NaN);
    }

    private static String zeros(int places) {
        return places == 0 ? "0" : "0." + "0".repeat(places);
    }

    /** A report has thousands of numbers, and {@code String.format} would be slow over them in a short run. */
    private static String grouped(String plain) {
        StringBuilder text = new StringBuilder(plain);
        int first = plain.startsWith("-") ? 1 : 0;
        for (int at = (plain.contains(".") ? plain.indexOf('.') : plain.length()) - 3; at > first; at -= 3) {
            text.insert(at, ',');
        }
        return text.toString();
    }
}
