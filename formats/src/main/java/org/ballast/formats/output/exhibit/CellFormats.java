package org.ballast.formats.output.exhibit;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.ballast.engine.Quantity;
import org.ballast.engine.measure.Estimate;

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

    public static Cell amount(Estimate estimate) {
        return amount(estimate.value(), estimate.standardError());
    }

    public static Cell money(double value, double standardError) {
        return amount(value, standardError).asMoney();
    }

    public static Cell money(Estimate estimate) {
        return amount(estimate).asMoney();
    }

    public static Cell percent(double fraction, double standardError) {
        Cell points = amount(100 * fraction, Math.min(100 * standardError, 1));
        return points.isNumber() ? new Cell(points.text() + "%", fraction, points.format() + "%") : NONE;
    }

    public static Cell percent(Estimate estimate) {
        return percent(estimate.value(), estimate.standardError());
    }

    /** A weight, with a decimal only if it needs one that the standard error does not swamp. */
    public static Cell weight(double fraction, double standardError) {
        boolean whole = Math.abs(100 * fraction - Math.rint(100 * fraction)) < 0.05
                || (standardError >= 0.0095 && Math.abs(200 * fraction - Math.rint(200 * fraction)) > 1e-6);
        return percent(fraction, whole ? 0.01 : 0.001);
    }

    /** A mix's weights, which all stop at the same digit. */
    public static List<Cell> weights(Map<String, Double> mix, double standardError) {
        return mix.values().stream().map(each -> weight(each, standardError)).toList();
    }

    public static Cell of(Estimate estimate, Quantity.Unit unit) {
        Cell number = amount(estimate);
        return switch (unit) {
            case AMOUNT -> number.asMoney();
            case NUMBER -> number;
            case PROBABILITY -> percent(estimate);
            case RATE -> rate(estimate);
            case YEARS ->
                number.isNumber() ? new Cell(number + " years", number.value(), number.format() + " \"years\"") : NONE;
        };
    }

    /** Three digits, or a tenth of a point, are as many as anyone can use, however well the rest are known. */
    private static Cell rate(Estimate rate) {
        double value = rate.value();
        if (rate.standardError() > 1e-9 || !Double.isFinite(value)) {
            return percent(value, Math.max(rate.standardError(), Math.abs(value) >= 0.1 ? 0.001 : 0));
        }
        Cell shown = percent(new BigDecimal(value).round(new MathContext(3)).doubleValue(), 0);
        return new Cell(shown.text(), value, shown.format());
    }

    /** An estimate's standard error, to its own first digit. */
    public static Cell errorOf(Estimate estimate, Quantity.Unit unit) {
        return estimate.standardError() <= 1e-9 * Math.abs(estimate.value())
                ? Cell.of("none")
                : of(new Estimate(estimate.standardError(), estimate.standardError()), unit);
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

    static String zeros(int places) {
        return places == 0 ? "0" : "0." + "0".repeat(places);
    }

    /** A report has thousands of numbers, and {@code String.format} would be slow over them in a short run. */
    static String grouped(String plain) {
        StringBuilder text = new StringBuilder(plain);
        int first = plain.startsWith("-") ? 1 : 0;
        for (int at = (plain.contains(".") ? plain.indexOf('.') : plain.length()) - 3; at > first; at -= 3) {
            text.insert(at, ',');
        }
        return text.toString();
    }
}
