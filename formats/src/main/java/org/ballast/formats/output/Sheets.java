package org.ballast.formats.output;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.DoubleStream;
import org.ballast.formats.output.exhibit.Chart;
import org.dhatim.fastexcel.PaperSize;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** How every sheet of the workbook takes its text and numbers. */
final class Sheets {
    // Excel's own limits.
    private static final int LONGEST_NAME = 31;
    private static final int LONGEST_TEXT = 32_767;
    private static final int TALLEST_ROW = 409;

    private static final int LINE_HEIGHT = 15;
    private static final MathContext DIGITS = new MathContext(15);

    private Sheets() {}

    /** The prefix keeps names apart once they are cut short and rid of what a sheet's name may not hold. */
    static String name(String prefix, String title) {
        StringBuilder name = new StringBuilder(prefix).append(' ');
        title.chars()
                .filter(letter -> Character.isLetterOrDigit(letter) || " _%,.-".indexOf(letter) >= 0)
                .limit(LONGEST_NAME - name.length())
                .forEach(name::appendCodePoint);
        return name.toString().strip();
    }

    /** A sheet with a title, which prints one page wide. */
    static Worksheet titled(Workbook book, String name, String title) {
        Worksheet sheet = book.newWorksheet(name);
        text(sheet, 0, 0, title);
        sheet.style(0, 0).bold().fontSize(14).set();
        sheet.paperSize(PaperSize.A4_PAPER);
        sheet.setFitToPage(true);
        sheet.fitToWidth((short) 1);
        sheet.fitToHeight((short) 0);
        return sheet;
    }

    static void text(Worksheet sheet, int row, int column, String text) {
        sheet.value(row, column, text.substring(0, Math.min(text.length(), LONGEST_TEXT)));
    }

    /** Wrapped across some columns, of this width in all. Spreadsheets do not reliably fit a row to its text. */
    static void paragraph(Worksheet sheet, int row, int columns, int width, String text) {
        text(sheet, row, 0, text);
        StyleSetter style =
                sheet.range(row, 0, row, columns - 1).style().wrapText(true).verticalAlignment("top");
        (columns > 1 ? style.merge() : style).set();
        sheet.rowHeight(row, Math.min(LINE_HEIGHT * Math.max(Math.ceil(1.1 * text.length() / width), 1), TALLEST_ROW));
    }

    /** One that does not exist leaves the cell blank. */
    static void number(Worksheet sheet, int row, int column, double value) {
        if (Double.isFinite(value)) {
            // As a decimal, since Java versions spell some doubles differently.
            sheet.value(row, column, new BigDecimal(value, DIGITS));
        }
    }

    /** One format for a run of numbers, which shows four digits or more of the largest amount. */
    static String format(Chart.Unit unit, DoubleStream values) {
        return switch (unit) {
            case PERCENT -> "0.0%";
            case YEAR -> "General";
            case AMOUNT -> {
                double largest =
                        values.filter(Double::isFinite).map(Math::abs).max().orElse(0);
                yield largest >= 1000 || largest == 0
                        ? "#,##0"
                        : largest >= 10 ? "0.00" : largest >= 0.01 ? "0.0000" : "0.000E+00";
            }
        };
    }
}
