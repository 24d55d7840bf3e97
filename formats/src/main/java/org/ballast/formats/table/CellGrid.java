package org.ballast.formats.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.ballast.formats.Fault;
import org.ballast.formats.Faults;
import org.ballast.formats.InputFile;
import org.ballast.formats.InvalidInputException;

/** A file as bare rows of cells, for a layout that may have no header. */
public final class CellGrid {
    private static final int MAX_ROWS = 300;
    private static final int CELLS_COUNTED = 2000;

    /** A row and its line in the file. */
    public static final class Entry {
        private final Line line;

        private Entry(Line line) {
            this.line = line;
        }

        public int line() {
            return line.number();
        }

        public List<String> cells() {
            return line.cells();
        }

        /** Empty past the row's end. */
        public String cell(int column) {
            return line.cell(column);
        }
    }

    private final InputFile file;
    private final CellSource source;
    private final List<Entry> rows = new ArrayList<>();
    private final Optional<DecimalMark> mark;

    private CellGrid(InputFile file, CellSource source, TableOptions options) {
        this.file = file;
        this.source = source;
        new Faults().attempt(() -> {
            source.scan(line -> rows.add(new Entry(line)) && rows.size() < MAX_ROWS);
            return rows;
        });
        mark = options.decimal()
                .or(() -> rows.stream()
                        .flatMap(row -> IntStream.range(0, row.cells().size())
                                .filter(c -> !row.line.typed().get(c))
                                .mapToObj(c -> DecimalMark.shownBy(row.cell(c))))
                        .flatMap(Optional::stream)
                        .findFirst());
    }

    /** The first rows of the sheet named, or of the text cut at the separator that leaves the fewest cells unreadable. */
    public static CellGrid read(InputFile file, TableOptions options) {
        boolean workbook = SheetCells.isWorkbook(file);
        List<CellGrid> readings = (workbook ? SheetCells.of(file, options.sheet()) : TextCells.of(file))
                .stream()
                        .map(source -> new CellGrid(file, source, options))
                        .filter(matrix -> matrix.count(true) > 0)
                        .toList();
        if (readings.isEmpty() || (workbook && readings.size() > 1)) {
            throw file.fault(
                    0,
                    readings.isEmpty()
                            ? "there are no numbers in it; check the file"
                            : "several sheets hold numbers; name one with the sheet setting");
        }
        return readings.stream()
                .max(Comparator.comparingDouble(matrix -> matrix.count(true) / (1.0 + matrix.count(false))))
                .orElseThrow();
    }

    private long count(boolean numbers) {
        return rows.stream()
                .flatMap(row -> row.cells().stream())
                .limit(CELLS_COUNTED)
                .filter(cell -> !cell.isEmpty() && isNumber(cell) == numbers)
                .count();
    }

    /** The first few hundred. */
    public List<Entry> rows() {
        return rows;
    }

    /** Visits every row, as a stream. */
    public void forEach(Consumer<Entry> visitor) {
        source.scan(line -> {
            visitor.accept(new Entry(line));
            return true;
        });
    }

    public int whole(Entry row, int column, int most) {
        double value = number(row, column);
        if (value != Math.rint(value) || value < 0 || value > most) {
            throw fault(
                    row.line(),
                    "column " + (column + 1) + ": " + Fault.quote(row.cell(column))
                            + " should be a whole number from 0 to " + most + "; correct it");
        }
        return (int) value;
    }

    /** Whether some row has one of these headings. */
    public boolean hasHeading(List<String> headings) {
        List<String> keys = headings.stream().map(Table::key).toList();
        return rows.stream()
                .limit(50)
                .anyMatch(row -> row.cells().size() < 30
                        && row.cells().stream().noneMatch(this::isNumber)
                        && row.cells().stream().map(Table::key).anyMatch(keys::contains));
    }

    public boolean isNumber(String cell) {
        return DecimalMark.isNumber(cell);
    }

    public double number(Entry row, int column) {
        return DecimalMark.read(
                row.cell(column),
                row.line.typed().get(column) ? DecimalMark.POINT : mark.orElse(null),
                source.isCommaSeparated(),
                problem -> {
                    throw fault(row.line(), "column " + (column + 1) + ": " + problem);
                });
    }

    public InvalidInputException fault(int line, String message) {
        return file.fault(line, message);
    }

    public String description() {
        return source.description();
    }
}
