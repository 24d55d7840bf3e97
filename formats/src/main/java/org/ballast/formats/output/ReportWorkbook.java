package org.ballast.formats.output;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import org.ballast.formats.output.exhibit.Cell;
import org.ballast.formats.output.exhibit.Exhibit;
import org.dhatim.fastexcel.BorderSide;
import org.dhatim.fastexcel.BorderStyle;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** {@code report.xlsx}: the answer, and then the report's tables, a sheet each. */
final class ReportWorkbook {
    private static final int HEADINGS_ROW = 2;
    private static final int WIDEST_COLUMN = 70;
    // Excel's own limits.
    private static final int LONGEST_NAME = 31;
    private static final int LONGEST_TEXT = 32_767;
    private static final MathContext DIGITS = new MathContext(15);

    private ReportWorkbook() {}

    static byte[] render(Report report) {
        List<Exhibit> exhibits = new ArrayList<>(report.summary());
        report.views().forEach(view -> exhibits.addAll(view.exhibits()));
        exhibits.addAll(report.detail());
        exhibits.addAll(report.economy().tables());
        exhibits.addAll(report.closing());
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            try (Workbook book = new Workbook(bytes, "Ballast", null)) {
                book.setCompressionLevel(0);
                answer(book.newWorksheet("Answer"), report, exhibits);
                for (int i = 0; i < exhibits.size(); i++) {
                    table(book.newWorksheet(sheetName(i + 1, exhibits.get(i))), exhibits.get(i));
                }
            }
            return ReproducibleZip.repack(bytes.toByteArray());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The number keeps names apart once they are cut short and rid of what a sheet's name may not hold. */
    private static String sheetName(int number, Exhibit exhibit) {
        StringBuilder name = new StringBuilder().append(number).append(' ');
        exhibit.title()
                .chars()
                .filter(letter -> Character.isLetterOrDigit(letter) || " _%,.-".indexOf(letter) >= 0)
                .limit(LONGEST_NAME - name.length())
                .forEach(name::appendCodePoint);
        return name.toString().strip();
    }

    private static void answer(Worksheet sheet, Report report, List<Exhibit> exhibits) {
        List<String> lines = new ArrayList<>(List.of(report.scope(), ""));
        lines.addAll(report.answer());
        report.warnings().forEach(warning -> lines.add("Warning: " + warning));
        lines.add("");
        for (int i = 0; i < exhibits.size(); i++) {
            lines.add("Sheet " + (i + 1) + ": " + exhibits.get(i).title());
        }
        title(sheet, report.name());
        sheet.width(0, 120);
        for (int i = 0; i < lines.size(); i++) {
            sheet.value(1 + i, 0, lines.get(i));
        }
        sheet.range(1, 0, lines.size(), 0).style().wrapText(true).set();
    }

    private static void table(Worksheet sheet, Exhibit exhibit) {
        title(sheet, exhibit.title());
        sheet.value(1, 0, exhibit.note());
        sheet.freezePane(0, HEADINGS_ROW + 1);
        for (int c = 0; c < exhibit.headings().size(); c++) {
            sheet.width(c, Math.min(Math.max(exhibit.width(c), 8) + 3, WIDEST_COLUMN));
            sheet.value(HEADINGS_ROW, c, exhibit.headings().get(c));
            sheet.style(HEADINGS_ROW, c)
                    .bold()
                    .horizontalAlignment(c == 0 ? "left" : "right")
                    .borderStyle(BorderSide.BOTTOM, BorderStyle.THIN)
                    .set();
            column(sheet, c, exhibit.rows());
        }
    }

    private static void title(Worksheet sheet, String title) {
        sheet.value(0, 0, title);
        sheet.style(0, 0).bold().fontSize(14).set();
    }

    /** Styling is the slow part of a short run's workbook, so it is done once for each run of like cells. */
    private static void column(Worksheet sheet, int column, List<List<Cell>> rows) {
        int top = HEADINGS_ROW + 1;
        int runStart = 0;
        for (int r = 0; r < rows.size(); r++) {
            Cell cell = rows.get(r).get(column);
            if (cell.isNumber()) {
                // As a decimal, since Java versions spell some doubles differently.
                sheet.value(top + r, column, new BigDecimal(cell.value(), DIGITS));
            } else {
                sheet.value(
                        top + r,
                        column,
                        cell.text().substring(0, Math.min(cell.text().length(), LONGEST_TEXT)));
            }
            if (r + 1 == rows.size() || !format(rows.get(r + 1).get(column)).equals(format(cell))) {
                sheet.range(top + runStart, column, top + r, column)
                        .style()
                        .format(format(cell))
                        .horizontalAlignment(column == 0 ? "left" : "right")
                        .set();
                runStart = r + 1;
            }
        }
    }

    /** The text format keeps "=name" from becoming a formula when it is edited, but shows long text as ####. */
    private static String format(Cell cell) {
        return cell.text().length() > 255 ? "General" : cell.format();
    }
}
