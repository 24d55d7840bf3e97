package org.ballast.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** The ways in which a spreadsheet saves a table. */
enum SavedForm {
    MARKED_UTF_8(rows -> ("\uFEFF" + join(rows, ",", "\r\n", cell -> cell)).getBytes(UTF_8)),
    UNICODE_TEXT(rows -> join(rows, "\t", "\r\n", cell -> cell).getBytes(Charset.forName("x-UTF-16LE-BOM"))),
    OLD_MACINTOSH_LINES(rows -> join(rows, ",", "\r", cell -> cell).getBytes(UTF_8)),
    ALL_QUOTED(rows -> join(rows, ",", "\n", cell -> '"' + cell + '"').getBytes(UTF_8)),
    AMERICAN(rows -> join(rows, ",", "\r\n", cell -> '"' + local(cell, Locale.US, "M/d/yyyy") + '"')
            .getBytes(UTF_8)),
    GERMAN(rows -> join(rows, ";", "\r\n", cell -> local(cell, Locale.GERMANY, "dd.MM.yyyy"))
            .getBytes(Charset.forName("windows-1252"))),
    FRENCH(rows ->
            ("sep=;\n" + join(rows, ";", "\n", cell -> local(cell, Locale.FRANCE, "dd/MM/yyyy"))).getBytes(UTF_8)),
    TITLED_AND_PADDED(rows -> ("Year-end figures,,,,,,,\n,,,,,,,\n" + join(rows, ",", ",,\n", cell -> cell)
                    + ",,,,,,,\nSource: made up,,,,,,,\n")
            .getBytes(UTF_8)),
    WORKBOOK(rows -> workbook(rows, 0, true)),
    WORKBOOK_OF_TEXT(rows -> workbook(rows, 0, false)),
    WORKBOOK_WITH_MARGINS(rows -> workbook(rows, 2, true));

    private static final String NUMBER = "-?\\d+(\\.\\d+)?";
    private static final String DATE = "\\d{4}-\\d\\d-\\d\\d";

    @SuppressWarnings("ImmutableEnumChecker")
    private final Function<List<List<String>>, byte[]> writer;

    SavedForm(Function<List<List<String>>, byte[]> writer) {
        this.writer = writer;
    }

    /** Saves a table whose cells hold no commas. */
    byte[] save(String table) {
        return writer.apply(
                table.lines().map(line -> List.of(line.split(",", -1))).toList());
    }

    private static String join(List<List<String>> rows, String separator, String end, UnaryOperator<String> spelling) {
        return rows.stream()
                .map(row -> row.stream().map(spelling).collect(Collectors.joining(separator, "", end)))
                .collect(Collectors.joining());
    }

    /** Thousands are grouped, even in a year. */
    private static String local(String cell, Locale locale, String dates) {
        if (cell.matches(DATE)) {
            return LocalDate.parse(cell).format(DateTimeFormatter.ofPattern(dates, locale));
        }
        return cell.matches(NUMBER)
                ? String.format(locale, "%,." + new BigDecimal(cell).scale() + "f", new BigDecimal(cell))
                : cell;
    }

    private static byte[] workbook(List<List<String>> rows, int margin, boolean typed) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "test", "1.0")) {
            workbook.newWorksheet("Notes").value(0, 0, "Read me first");
            Worksheet sheet = workbook.newWorksheet("Data");
            for (int r = 0; r < rows.size(); r++) {
                for (int c = 0; c < rows.get(r).size(); c++) {
                    String cell = rows.get(r).get(c);
                    if (typed && cell.matches(NUMBER)) {
                        sheet.value(r + margin, c + margin, new BigDecimal(cell));
                    } else if (typed && cell.matches(DATE)) {
                        sheet.value(r + margin, c + margin, LocalDate.parse(cell));
                    } else {
                        sheet.value(r + margin, c + margin, cell);
                    }
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
