package org.ballast.formats.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.IOUtils;
import org.ballast.formats.Fault;
import org.ballast.formats.InputFile;
import org.ballast.formats.InvalidInputException;
import org.ballast.formats.Spelling;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ExcelReaderException;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;

/** A sheet of an XLSX workbook. A formula counts as the value last saved for it. */
record SheetCells(InputFile file, String sheet, boolean percentSigns) implements CellSource {
    static final long MAX_UNPACKED_BYTES = 512L << 20;

    /** The parts of a number format that are shown as they stand. */
    private static final Pattern LITERAL = Pattern.compile("\"[^\"]*\"|[\\\\_*].");

    static boolean isWorkbook(InputFile file) {
        if (file.startsWith(0xD0, 0xCF, 0x11, 0xE0)) {
            throw file.fault(0, "this is an old .xls workbook, or one with a password; save it as plain XLSX or CSV");
        }
        return file.startsWith('P', 'K', 3, 4);
    }

    /** The named sheet, or else all of them. */
    static List<CellSource> of(InputFile file, Optional<String> wanted) {
        List<String> names = names(file);
        List<CellSource> sheets = names.stream()
                .filter(name -> wanted.map(name::equalsIgnoreCase).orElse(true))
                .<CellSource>map(name -> new SheetCells(file, name, false))
                .toList();
        if (sheets.isEmpty()) {
            throw file.fault(
                    0,
                    "there is no sheet " + Fault.quote(wanted.orElse("")) + "; "
                            + Spelling.advice(wanted.orElse(""), names));
        }
        return sheets;
    }

    static List<String> names(InputFile file) {
        refuseIfVast(file);
        try (ReadableWorkbook workbook = new ReadableWorkbook(new ByteArrayInputStream(file.bytes()))) {
            return workbook.getSheets().map(Sheet::getName).toList();
        } catch (IOException | RuntimeException e) {
            throw damaged(file);
        }
    }

    /** The sizes that a zip file declares can be false, so the bytes are counted. */
    private static void refuseIfVast(InputFile file) {
        long room = MAX_UNPACKED_BYTES;
        // The JDK's ZipInputStream rejects some workbooks that were written as streams.
        try (ZipFile zip = ZipFile.builder().setByteArray(file.bytes()).get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                try (InputStream in = zip.getInputStream(entry)) {
                    room -= IOUtils.skip(in, room);
                }
            }
        } catch (IOException | IllegalArgumentException e) {
            throw damaged(file);
        }
        if (room <= 0) {
            throw file.fault(
                    0,
                    "the workbook unpacks to more than the limit of " + (MAX_UNPACKED_BYTES >> 20)
                            + " MB; save the one sheet as CSV");
        }
    }

    private static InvalidInputException damaged(InputFile file) {
        return file.fault(0, "this is not a readable XLSX workbook; save it again as XLSX or CSV");
    }

    @Override
    public CellSource withPercentSigns() {
        return new SheetCells(file, sheet, true);
    }

    private ReadableWorkbook open() throws IOException {
        try {
            return new ReadableWorkbook(
                    new ByteArrayInputStream(file.bytes()), new ReadingOptions(percentSigns, false));
        } catch (IOException | RuntimeException noStyles) {
            return new ReadableWorkbook(new ByteArrayInputStream(file.bytes()));
        }
    }

    private static boolean showsPercent(Cell cell) {
        String format = cell.getDataFormatString();
        return format != null
                && format.contains("%")
                && LITERAL.matcher(format).replaceAll("").contains("%");
    }

    @Override
    public void scan(Predicate<Line> visitor) {
        try (ReadableWorkbook workbook = open();
                Stream<Row> rows = workbook.findSheet(sheet).orElseThrow().openStream()) {
            Iterator<Row> next = rows.iterator();
            while (hasNext(next)) {
                Line line = line(next.next());
                if (!line.cells().isEmpty() && !visitor.test(line)) {
                    return;
                }
            }
        } catch (IOException | ExcelReaderException e) {
            throw damaged(file);
        }
    }

    private boolean hasNext(Iterator<Row> rows) {
        try {
            return rows.hasNext();
        } catch (RuntimeException e) {
            throw damaged(file);
        }
    }

    private static Line line(Row row) {
        List<String> cells = new ArrayList<>();
        BitSet typed = new BitSet();
        for (Cell cell : row) {
            Object value = cell == null ? null : cell.getValue();
            typed.set(cells.size(), value instanceof BigDecimal);
            if (value instanceof BigDecimal number && Math.abs(number.scale()) < 40 && showsPercent(cell)) {
                cells.add(number.movePointRight(2).stripTrailingZeros().toPlainString() + "%");
            } else if (value instanceof BigDecimal number) {
                cells.add(
                        Math.abs(number.scale()) < 40
                                ? number.stripTrailingZeros().toPlainString()
                                : number.toString());
            } else {
                // A formula that was never worked out must not pass for a blank.
                cells.add(
                        value != null
                                ? value.toString()
                                : cell != null && cell.getFormula() != null ? "=" + cell.getFormula() : "");
            }
        }
        return Line.of(row.getRowNum(), cells, typed);
    }

    @Override
    public LocalDate dayZero() {
        try (ReadableWorkbook workbook = new ReadableWorkbook(new ByteArrayInputStream(file.bytes()))) {
            return workbook.isDate1904() ? LocalDate.of(1904, 1, 1) : CellSource.super.dayZero();
        } catch (IOException e) {
            throw damaged(file);
        }
    }

    @Override
    public String description() {
        return "sheet " + Fault.quote(sheet);
    }
}
