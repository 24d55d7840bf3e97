package org.ballast.formats.output;

import java.util.Arrays;
import java.util.List;
import org.ballast.formats.output.exhibit.Chart;
import org.dhatim.fastexcel.BorderSide;
import org.dhatim.fastexcel.BorderStyle;
import org.dhatim.fastexcel.Range;
import org.dhatim.fastexcel.Worksheet;

/** Writes headed columns side by side on a sheet, in blocks one below another. Each write gives its cells' range. */
final class ColumnWriter {
    private static final int HEADINGS_HEIGHT = 48;

    private final Worksheet sheet;
    private int headingsRow;
    private int column;
    private int lastRow;

    /** The sheet's first row is left for its title. */
    ColumnWriter(Worksheet sheet) {
        this.sheet = sheet;
    }

    void begin(String caption) {
        Sheets.text(sheet, lastRow + 2, 0, caption);
        sheet.style(lastRow + 2, 0).bold().set();
        headingsRow = lastRow + 3;
        lastRow = headingsRow;
        sheet.rowHeight(headingsRow, HEADINGS_HEIGHT);
        column = 0;
    }

    String texts(String heading, List<String> texts) {
        for (int i = 0; i < texts.size(); i++) {
            Sheets.text(sheet, headingsRow + 1 + i, column, texts.get(i));
        }
        return end(heading, texts.size(), "@");
    }

    String numbers(String heading, double[] values, Chart.Unit unit) {
        for (int i = 0; i < values.length; i++) {
            Sheets.number(sheet, headingsRow + 1 + i, column, values[i]);
        }
        return end(heading, values.length, Sheets.format(unit, Arrays.stream(values)));
    }

    private String end(String heading, int length, String format) {
        Sheets.text(sheet, headingsRow, column, heading);
        sheet.style(headingsRow, column)
                .wrapText(true)
                .horizontalAlignment("right")
                .borderStyle(BorderSide.BOTTOM, BorderStyle.THIN)
                .set();
        sheet.width(column, column == 0 ? 30 : 22);
        Range range = sheet.range(headingsRow + 1, column, headingsRow + Math.max(length, 1), column);
        range.style().format(format).set();
        lastRow = Math.max(lastRow, range.getBottom());
        column++;
        return "'" + sheet.getName() + "'!" + range.toAbsoluteString();
    }
}
