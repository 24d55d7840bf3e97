package org.ballast.formats;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Makes workbooks for tests. */
public final class Workbooks {
    private Workbooks() {}

    /** Names and rows of sheets, in turn. Rows are parted by " / " and cells by commas. */
    public static byte[] workbook(String... sheets) throws IOException {

        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "test", "1.0")) {
            for (int i = 0; i < sheets.length; i += 2) {
                Worksheet sheet = workbook.newWorksheet(sheets[i]);
                String[] rows = sheets[i + 1].split(" / ", -1);
                for (int r = 0; r < rows.length; r++) {
                    String[] cells = rows[r].split(",", -1);
                    for (int c = 0; c < cells.length; c++) {
                        if (cells[c].matches("[\\d.]+")) {
                            sheet.value(r, c, Double.valueOf(cells[c]));
                        } else if (cells[c].matches("[\\d.]+%")) {
                            sheet.value(r, c, new BigDecimal(cells[c].replace("%", "")).movePointLeft(2));
                            sheet.style(r, c).format("0.0%").set();
                        } else {
                            sheet.value(r, c, cells[c]);
                        }
                    }
                }
            }
        }
        return bytes.toByteArray();
    }
}
