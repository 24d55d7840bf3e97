package org.ballast.formats.output.exhibit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.ballast.engine.Words;

/**
 * What a study's amounts are measured in.
 *
 * @param symbol stands before each amount; empty if amounts are shown as bare numbers
 * @param power an amount of 1 in the study is ten to this power of the currency
 * @param unit says what a bare number is in, such as "£ thousands"
 */
public record Money(String symbol, int power, String unit) {
    public static final Money UNNAMED = new Money("", 0, "money units");

    private static final Map<String, String> SYMBOLS =
            Map.of("GBP", "£", "EUR", "€", "USD", "$", "JPY", "¥", "INR", "₹");

    /** By a third of the power. */
    private static final List<String> MULTIPLES = List.of("", "thousands", "millions", "billions");

    private static final List<String> SUFFIXES = List.of("", "k", "m", "bn");
    private static final List<String> SPELLINGS =
            List.of("|1|ones?|units?", "thousands?|k|1000|'?000s", "millions?|mn?|1000000", "billions?|bn|1000000000");

    /** Billions start late, so that a fund of about one is not shown half in millions. */
    private static final double BILLIONS_FROM = 1e10;

    private static final int LONGEST_IN_SENTENCE = 16;

    private static final MathContext ABBREVIATED = new MathContext(4);

    /** Either may be empty. Units that are no known multiple are shown as given, and nothing is rescaled. */
    public static Money of(String currency, String units) {
        String sign = SYMBOLS.getOrDefault(currency.toUpperCase(Locale.ROOT), currency);
        String spelling = units.toLowerCase(Locale.ROOT).replaceAll("[_,]", "");
        int multiple = IntStream.range(0, SPELLINGS.size())
                .filter(i -> spelling.matches(SPELLINGS.get(i)))
                .findFirst()
                .orElse(-1);
        String words = multiple < 0 ? units : MULTIPLES.get(multiple);
        if (sign.isEmpty() || multiple < 0) {
            return words.isEmpty() ? UNNAMED : new Money("", 0, words.contains(sign) ? words : sign + " " + words);
        }
        return new Money(
                Character.isLetter(sign.charAt(sign.length() - 1)) ? sign + " " : sign,
                3 * multiple,
                (sign + " " + words).strip());
    }

    /** What a report says at its head, unless each amount has a symbol. */
    public String sentence() {
        return equals(UNNAMED)
                ? "Amounts are in the study's own money units; it names no currency."
                : symbol.isEmpty() ? "Amounts are in " + unit + "." : "";
    }

    /** An amount with its symbol, such as £24.1m. Any other cell is unchanged, and so is the value. */
    public Cell show(Cell cell) {
        return show(cell, false);
    }

    /** Among millions, a round £800,000 is £0.8m. */
    private Cell show(Cell cell, boolean amongMillions) {
        if (!cell.isMoney() || symbol.isEmpty()) {
            return cell;
        }
        BigDecimal rounded = rounded(cell);
        double size = size(cell);
        int shown = Math.max(power, size >= BILLIONS_FROM ? 9 : size >= 1e6 || amongMillions ? 6 : 0);
        BigDecimal number = shown == power
                ? rounded
                : rounded.scaleByPowerOfTen(power - shown).round(ABBREVIATED).stripTrailingZeros();
        // Nobody writes £3.5 or £3.512.
        int places = number.signum() == 0
                ? 0
                : shown == 0 && (number.scale() == 1 || (number.scale() > 2 && size >= 1))
                        ? 2
                        : Math.max(number.scale(), 0);
        String suffix = number.signum() == 0 ? "" : SUFFIXES.get(shown / 3);
        return new Cell(
                (number.signum() < 0 ? "-" : "")
                        + symbol
                        + CellFormats.grouped(number.abs()
                                .setScale(places, RoundingMode.HALF_EVEN)
                                .toPlainString())
                        + suffix,
                cell.value(),
                quoted(symbol) + "#,##" + CellFormats.zeros(places) + ",".repeat((shown - power) / 3) + quoted(suffix));
    }

    private static BigDecimal rounded(Cell amount) {
        return new BigDecimal(amount.text().replace(",", ""));
    }

    /** In whole units of the currency, as rounded. */
    private double size(Cell amount) {
        return rounded(amount).scaleByPowerOfTen(power).abs().doubleValue();
    }

    /** Text within a spreadsheet's format. */
    private static String quoted(String text) {
        return text.isEmpty() ? "" : '"' + text.replaceAll("[\"\\p{Cntrl}]", "") + '"';
    }

    /** A cell within a sentence, where a bare amount needs its unit. A long one is left to the report's head. */
    public String words(Cell cell) {
        if (!cell.isMoney() || !symbol.isEmpty()) {
            return show(cell).text();
        }
        return cell.text() + " "
                + (unit.length() <= LONGEST_IN_SENTENCE ? unit : cell.text().equals("1") ? "unit" : "units");
    }

    /** An amount that the user gave, within a sentence. */
    public String words(double given) {
        return words(Double.isFinite(given) ? new Cell(Words.number(given), given, "General", true) : Cell.of("n/a"));
    }

    /** With a symbol on each amount, or else a note of their unit. */
    public Exhibit show(Exhibit table) {
        List<Cell> amounts = table.rows().stream()
                .flatMap(List::stream)
                .filter(Cell::isMoney)
                .toList();
        boolean needsNote = symbol.isEmpty() && !amounts.isEmpty();
        boolean hasMillions = !needsNote
                && amounts.stream().anyMatch(cell -> size(cell) >= 1e6)
                && amounts.stream().allMatch(cell -> size(cell) >= 1e6 || size(cell) % 1e4 == 0);
        return Exhibit.of(
                table.title(),
                needsNote ? (table.note() + " Amounts are in " + unit + ".").strip() : table.note(),
                table.headings(),
                table.rows(),
                row -> row.stream().map(cell -> show(cell, hasMillions)).toList());
    }

    /** For an axis whose numbers are the study's own. */
    public String title(Chart.Axis axis) {
        return axis.label() + (axis.isMoney() ? " (" + unit + ")" : "");
    }
}
