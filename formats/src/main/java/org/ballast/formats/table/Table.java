package org.ballast.formats.table;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.ballast.formats.Fault;
import org.ballast.formats.Faults;
import org.ballast.formats.InputFile;
import org.ballast.formats.InvalidInputException;
import org.ballast.formats.Spelling;
import org.jspecify.annotations.Nullable;

/** A table whose header has been found. Titles above it, blank rows, and remarks and a total below it are passed over. */
public final class Table {
    private static final int ROWS_SEARCHED = 50;

    final InputFile file;
    /** Null if no cell shows it, when a cell that depends on it is refused. */
    final @Nullable DecimalMark mark;

    final boolean commaSeparated;

    private final CellSource source;
    private final Line header;
    private final List<String> keys;
    /** The line of a total at the foot, once the rows have been read; otherwise 0. */
    private int totalLine;

    private Table(InputFile file, CellSource source, Line header, TableOptions options) {
        this.file = file;
        this.source = source;
        this.header = header;
        keys = header.cells().stream().map(Table::key).toList();
        commaSeparated = source.isCommaSeparated();
        mark = options.decimal().or(this::markShown).orElse(null);
    }

    /**
     * Opens a table at the first row that holds any of the given columns, preferring one that holds more of them.
     *
     * @throws InvalidInputException if there is none, or if two sheets have one
     */
    public static Table open(InputFile file, TableOptions options, Collection<String> columns) {
        Set<String> wanted = columns.stream().map(Table::key).collect(Collectors.toSet());
        boolean workbook = SheetCells.isWorkbook(file);
        if (!workbook && options.sheet().isPresent()) {
            throw file.fault(0, "this is not a workbook, so it has no sheets; remove the sheet setting");
        }
        List<Header> found = new ArrayList<>();
        for (CellSource source : workbook ? SheetCells.of(file, options.sheet()) : TextCells.of(file)) {
            Header.in(source, wanted, workbook).ifPresent(found::add);
        }
        found.sort(Comparator.comparingLong(Header::matches).reversed());
        if (found.isEmpty()) {
            throw file.fault(
                    0,
                    "none of its first " + ROWS_SEARCHED
                            + " rows is a header; add a row that names the columns, such as "
                            + String.join(", ", columns));
        }
        if (workbook
                && found.size() > 1
                && found.get(1).matches() == found.get(0).matches()) {
            throw file.fault(
                    0,
                    "both " + found.get(0).source().description() + " and "
                            + found.get(1).source().description()
                            + " hold such a table; name one with the sheet setting");
        }
        return new Table(file, found.get(0).source(), found.get(0).line(), options);
    }

    private record Header(CellSource source, Line line, long matches) {
        static Optional<Header> in(CellSource source, Set<String> wanted, boolean workbook) {
            List<Header> rows = new ArrayList<>();
            try {
                source.scan(line -> rows.add(new Header(
                                source,
                                line,
                                line.cells().stream()
                                        .map(Table::key)
                                        .distinct()
                                        .filter(wanted::contains)
                                        .count()))
                        && rows.size() < ROWS_SEARCHED);
            } catch (InvalidInputException e) {
                // Text cut at the wrong separator need not parse. Under the right one, reading the rows will say so.
                if (workbook) {
                    throw e;
                }
            }
            return rows.stream().filter(row -> row.matches() > 0).max(Comparator.comparingLong(Header::matches));
        }
    }

    /** A heading in lower case with underscores, so that "Sum Assured" is sum_assured. */
    public static String key(String heading) {
        return heading.strip().toLowerCase(Locale.ROOT).replaceAll("[\\h\\s_-]+", "_");
    }

    /** A heading's letters and digits in lower case, so that "Accident Year" and "AccidentYear" are alike. */
    public static String letters(String heading) {
        return heading.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d]", "");
    }

    private Optional<DecimalMark> markShown() {
        List<DecimalMark> shown = new ArrayList<>();
        source.scan(line -> {
            for (int c = 0; line.number() > header.number() && c < line.cells().size(); c++) {
                if (!line.typed().get(c)) {
                    DecimalMark.shownBy(line.cell(c)).ifPresent(shown::add);
                }
            }
            return shown.isEmpty();
        });
        return shown.stream().findFirst();
    }

    public boolean isInCodePage() {
        return !SheetCells.isWorkbook(file) && file.isInCodePage();
    }

    /** The headings, as {@link #key} gives them. */
    public List<String> columns() {
        return keys;
    }

    /** The place of a column, or -1. */
    public int find(String name) {
        int column = keys.indexOf(key(name));
        if (column != keys.lastIndexOf(key(name))) {
            throw headerFault("two columns are headed " + Fault.quote(name) + "; rename or remove one");
        }
        return column;
    }

    public int require(String name) {
        int column = find(name);
        if (column < 0) {
            throw headerFault("there is no column " + Fault.quote(name) + "; " + Spelling.advice(name, keys));
        }
        return column;
    }

    /** The refusal of a table in which no column was found for a field. */
    public InvalidInputException missing(String field) {
        return headerFault("no column gives the " + field + "; name one of " + String.join(", ", keys)
                + " under columns: {" + field + ": ...}");
    }

    /** The name of its file. */
    public String name() {
        return file.name();
    }

    public InvalidInputException headerFault(String message) {
        return fault(header.number(), message);
    }

    public InvalidInputException fault(int line, String message) {
        return file.fault(line, message);
    }

    /** The day from which a date held as a number counts, which a workbook can choose. */
    public LocalDate dayZero() {
        return source.dayZero();
    }

    /** The place of the first column with anything under the header. */
    public int firstColumn() {
        int[] first = {keys.size() - 1};
        source.scan(line -> {
            for (int c = 0; line.number() > header.number() && !line.isRemark() && c < first[0]; c++) {
                first[0] = line.cell(c).isEmpty() ? first[0] : c;
            }
            return first[0] > 0;
        });
        return first[0];
    }

    String heading(int column) {
        return header.cell(column);
    }

    /** Reads every row, and then reports together the faults of all of them. Returns the number of rows. */
    public int forEach(Consumer<Row> reader) {
        Faults faults = new Faults();
        List<Line> remarks = new ArrayList<>();
        int[] count = {0};
        Consumer<Line> read = line -> {
            Row row = new Row(this, line, faults);
            if (row.fitsHeader()) {
                reader.accept(row);
            }
            count[0]++;
        };
        // A row labelled Total is one only if it is the last, and no other has that label.
        List<Line> held = new ArrayList<>();
        int[] totals = {0};
        source.scan(line -> {
            if (line.number() <= header.number() || line.isComment()) {
                return true;
            }
            if (keys.size() > 1 && line.isRemark()) {
                return remarks.add(line);
            }
            remarks.forEach(remark -> faults.add(new Fault(
                    file.name(),
                    remark.number(),
                    "this row among the data holds only " + Fault.quote(String.join("", remark.cells()))
                            + "; complete it or remove it")));
            remarks.clear();
            held.forEach(read);
            held.clear();
            if (line.isTotal() && totals[0]++ == 0 && count[0] > 0) {
                return held.add(line);
            }
            read.accept(line);
            return true;
        });
        totalLine = held.isEmpty() ? 0 : held.get(0).number();
        faults.throwIfAny();
        if (count[0] == 0) {
            throw headerFault("there are no rows under the header; add some");
        }
        return count[0];
    }

    /** The same, for a reader that can itself tell data from the notes among it, and checks {@link Row#fitsHeader}. */
    public void forEachIncludingRemarks(Consumer<Row> reader) {
        Faults faults = new Faults();
        source.scan(line -> {
            if (line.number() > header.number() && !line.isComment()) {
                reader.accept(new Row(this, line, faults));
            }
            return true;
        });
        faults.throwIfAny();
    }

    /** How the table was read, for a person to check. */
    public String description() {
        return source.description() + (mark == DecimalMark.COMMA ? ", decimal commas" : "") + ", header on line "
                + header.number() + (totalLine > 0 ? ", leaving out the total on line " + totalLine : "");
    }
}
