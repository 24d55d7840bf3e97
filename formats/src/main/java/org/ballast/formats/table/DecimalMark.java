package org.ballast.formats.table;

import com.fasterxml.jackson.core.io.NumberInput;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.ballast.formats.Fault;
import org.jspecify.annotations.Nullable;

/** What stands between the whole part of a number and its fraction. The other mark may then group thousands. */
public enum DecimalMark {
    POINT('.', ','),
    COMMA(',', '.');

    private static final Pattern DECORATION = Pattern.compile("[\\p{Sc}\\h]");

    private static final double[] TENS =
            DoubleStream.iterate(1, power -> 10 * power).limit(16).toArray();

    private final char mark;
    private final char grouping;
    private final Pattern plain;
    private final Pattern grouped;

    DecimalMark(char mark, char grouping) {
        this.mark = mark;
        this.grouping = grouping;
        plain = Pattern.compile("[+-]?(\\d+([" + mark + "]\\d*)?|[" + mark + "]\\d+)([eE][+-]?\\d{1,3})?");
        grouped =
                Pattern.compile("[+-]?[1-9]\\d{0,2}((,\\d\\d)*[" + grouping + "'\u2019]\\d{3})+([" + mark + "]\\d*)?");
    }

    /** The number in a cell such as {@code 1,234.5}, {@code 5%} or {@code (103)}; NaN if it holds none. */
    double parse(String cell) {
        double simple = parseSimple(cell.toCharArray(), 0, cell.length());
        if (!Double.isNaN(simple)) {
            return simple;
        }
        if (plain.matcher(cell).matches()) {
            return parsePlain(cell);
        }
        String text = DECORATION
                .matcher(cell.replaceAll("(?<=\\d)\\h(?=\\d)", "'"))
                .replaceAll("")
                .replace('\u2212', '-');
        if (text.startsWith("(") && text.endsWith(")")) {
            text = "-" + text.substring(1, text.length() - 1);
        }
        text = text.endsWith("-") ? "-" + text.substring(0, text.length() - 1) : text;
        boolean percent = text.endsWith("%");
        text = percent ? text.substring(0, text.length() - 1) : text;
        if (text.length() > 100
                || !(plain.matcher(text).matches() || grouped.matcher(text).matches())) {
            return Double.NaN;
        }
        BigDecimal number =
                new BigDecimal(text.replaceAll("[" + grouping + "'\u2019]", "").replace(mark, '.'));
        return finite(number.scaleByPowerOfTen(percent ? -2 : 0).doubleValue());
    }

    /** The number in a cell, under the file's mark if that is known. A problem goes to the handler, which gives the result. */
    static double read(
            String cell, @Nullable DecimalMark mark, boolean commaSeparated, ToDoubleFunction<String> onProblem) {
        double value = (mark == null ? POINT : mark).parse(cell);
        if (Double.isNaN(value)) {
            return onProblem.applyAsDouble(Fault.quote(cell) + " is not a number"
                    + (shownBy(cell).isPresent() ? " with the decimal mark of the rest of the file" : "")
                    + "; correct it");
        }
        if (mark == null
                && (cell.contains(",") || (!commaSeparated && cell.contains(".")))
                && value != COMMA.parse(cell)) {
            return onProblem.applyAsDouble(Fault.quote(cell)
                    + " could hold a decimal mark or a thousands separator; set decimal: point or decimal: comma");
        }
        return value;
    }

    /** Whether a cell holds a number, under either mark. */
    static boolean isNumber(String cell) {
        return !Double.isNaN(POINT.parse(cell)) || !Double.isNaN(COMMA.parse(cell));
    }

    /** The mark that a cell shows its file to use, if it is a number under just one of them. */
    static Optional<DecimalMark> shownBy(String cell) {
        if (cell.indexOf('.') < 0 && cell.indexOf(',') < 0) {
            return Optional.empty();
        }
        boolean point = !Double.isNaN(POINT.parse(cell));
        return point == !Double.isNaN(COMMA.parse(cell)) ? Optional.empty() : Optional.of(point ? POINT : COMMA);
    }

    /** The number in digits with at most a minus sign and a mark, as nearly every cell of a large file is; else NaN. */
    double parseSimple(char[] text, int from, int to) {
        boolean negative = from < to && text[from] == '-';
        long whole = 0;
        int digits = 0;
        int decimals = -1;
        for (int i = negative ? from + 1 : from; i < to; i++) {
            char c = text[i];
            if (c >= '0' && c <= '9') {
                whole = 10 * whole + (c - '0');
                digits++;
            } else if (c == mark && decimals < 0) {
                decimals = to - 1 - i;
            } else {
                return Double.NaN;
            }
        }
        if (digits >= TENS.length) {
            return parsePlain(new String(text, from, to - from));
        }
        // Both numbers are exact as doubles, so their quotient is rounded correctly.
        double size = digits == 0 ? Double.NaN : whole / TENS[Math.max(decimals, 0)];
        return negative ? -size : size;
    }

    private double parsePlain(String cell) {
        return finite(NumberInput.parseDouble(cell.replace(mark, '.'), true));
    }

    private static double finite(double value) {
        return Double.isFinite(value) ? value : Double.NaN;
    }
}
