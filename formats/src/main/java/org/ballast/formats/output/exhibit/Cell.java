package org.ballast.formats.output.exhibit;

/**
 * One entry of a table.
 *
 * @param text as a page or a terminal shows it
 * @param value the number before rounding, or NaN for words
 * @param format the spreadsheet format that shows the value as the text does
 * @param isMoney whether it is a bare amount, to which {@link Money} has yet to give a unit
 */
public record Cell(String text, double value, String format, boolean isMoney) {
    public static final Cell BLANK = of("");

    public Cell(String text, double value, String format) {
        this(text, value, format, false);
    }

    public static Cell of(String words) {
        return new Cell(words, Double.NaN, "@");
    }

    public Cell asMoney() {
        return new Cell(text, value, format, isNumber());
    }

    public boolean isNumber() {
        return Double.isFinite(value);
    }

    @Override
    public String toString() {
        return text;
    }
}
