package org.ballast.formats.table;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.ballast.formats.Fault;
import org.ballast.formats.Faults;
import org.ballast.formats.InputFile;
import org.ballast.formats.InvalidInputException;

/** A file as bare rows of cells, for a layout that may have no header. */
public final class CellGrid {
    public static final int MAX_ROWS = 300;
    private static final int CELLS_COUNTED = 2000;

    private final InputFile file;
    private final CellSource source;
    private final List<Line> rows = new ArrayList<>();
    private final Optional<DecimalMark> mark;

    private CellGrid(InputFile file, CellSource source, TableOptions options) {
        this.file = file;
        this.source = source;
        new Faults().attempt(() -> {
            source.scan(line -> rows.add(line) && rows.size() < MAX_ROWS);
            return rows;
        });
        mark = options.decimal()
                .or(() -> rows.stream()
                        .flatMap(row -> IntStream.range(0, row.cells().size())
                                .filter(c -> !row.typed().get(c))
                                .mapToObj(c -> DecimalMark.shownBy(row.cell(c))))
                        .flatMap(Optional::stream)
                        .findFirst());
    }

    /** The first rows of the sheet named, or of the text cut at the separator that leaves the fewest cells unreadable. */
    public static CellGrid read(InputFile file, TableOptions options) {
        return read(file, options, DecimalMark::isNumber);
    }

    /** The same, where the test says which cells are readable. */
    public static CellGrid read(InputFile file, TableOptions options, Predicate<String> readable) {
        boolean workbook = SheetCells.isWorkbook(file);
        List<CellGrid> readings = (workbook ? SheetCells.of(file, options.sheet()) : TextCells.of(file))
                .stream()
                        .map(source -> new CellGrid(file, source, options))
                        .filter(grid -> grid.count(DecimalMark::isNumber) > 0)
                        .toList();
        if (readings.isEmpty() || (workbook && readings.size() > 1)) {
            throw file.fault(
                    0,
                    readings.isEmpty()
                            ? "there are no numbers in it; check the file"
                            : "several sheets hold numbers; name one with the sheet setting");
        }
        return readings.stream()
                .max(Comparator.comparingDouble(grid -> grid.count(readable) / (1.0 + grid.count(readable.negate()))))
                .orElseThrow();
    }

    /** The same, but a cell that a workbook shows as 5% reads so, as it would in the sheet saved as text, and not as 0.05. */
    public CellGrid withPercentSigns() {
        return new CellGrid(file, source.withPercentSigns(), new TableOptions(Optional.empty(), mark));
    }

    /** The names of a workbook's sheets. Text has none. */
    public static List<String> sheets(InputFile file) {
        return SheetCells.isWorkbook(file) ? SheetCells.names(file) : List.of();
    }

    private long count(Predicate<String> wanted) {
        return rows.stream()
                .flatMap(row -> row.cells().stream())
                .limit(CELLS_COUNTED)
                .filter(cell -> !cell.isEmpty() && wanted.test(cell))
                .count();
    }

    /** The first few hundred. */
    public List<Line> rows() {
        return rows;
    }

    /** Visits every row, as a stream. */
    public void forEach(Consumer<Line> visitor) {
        source.scan(line -> {
            visitor.accept(line);
            return true;
        });
    }

    public int whole(Line row, int column, int most) {
        double value = number(row, column);
        if (value != Math.rint(value) || value < 0 || value > most) {
            throw fault(
                    row.number(),
                    "column " + (column + 1) + ": " + Fault.quote(row.cell(column))
                            + " should be a whole number from 0 to " + most + "; correct it");
        }
        return (int) value;
    }

    public static boolean isNumber(String cell) {
        return DecimalMark.isNumber(cell);
    }

    public double number(Line row, int column) {
        return DecimalMark.read(
                row.cell(column),
                row.typed().get(column) ? DecimalMark.POINT : mark.orElse(null),
                source.isCommaSeparated(),
                problem -> {
                    throw fault(row.number(), "column " + (column + 1) + ": " + problem);
                });
    }

    /** The day from which a date held as a number counts, which a workbook can choose. */
    public LocalDate dayZero() {
        return source.dayZero();
    }

    public InvalidInputException fault(int line, String message) {
        return file.fault(line, message);
    }

    public InvalidInputException fault(GridCell cell, String message) {
        return fault(cell.row().number(), "cell " + cell.name() + ": " + message);
    }

    public double number(GridCell cell) {
        if (!isNumber(cell.text())) {
            throw fault(
                    cell,
                    cell.text().isEmpty()
                            ? "it is blank; give a number"
                            : Fault.quote(cell.text()) + " is not a number; correct it");
        }
        return number(cell.row(), cell.column());
    }

    public String description() {
        return source.description();
    }
}
