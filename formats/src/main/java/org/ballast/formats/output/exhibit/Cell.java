package org.ballast.formats.output.exhibit;

/**
 * One entry of a table.
 *
 * @param text as a page or a terminal shows it
 * @param value the number before rounding, or NaN for words
 * @param format the spreadsheet format that shows the value as the text does
 */
public record Cell(String text, double value, String format) {
    public static final Cell BLANK = of("");

    public static Cell of(String words) {
        return new Cell(words, Double.NaN, "@");
    }

    public boolean isNumber() {
        return Double.isFinite(value);
    }

    @Override
    public String toString() {
        return text;
    }
}
