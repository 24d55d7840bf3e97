package org.ballast.formats.curve;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ballast.engine.Words;
import org.ballast.formats.history.DateParser;
import org.ballast.formats.table.CellGrid;
import org.ballast.formats.table.GridCell;
import org.ballast.formats.table.Line;
import org.ballast.formats.table.Table;

/** The curves that a table lists, whichever way its terms run. */
final class CurveTable {
    private static final int MAX_CELLS = 2_000_000;

    final CellGrid grid;
    final TermAxis axis;
    final Publisher publisher;
    /** The rows above the first rates. */
    private final List<Line> headings;

    /** The place of the column headed date, or -1. */
    private final int dateColumn;

    private final List<Line> body = new ArrayList<>();

    CurveTable(CellGrid grid, TermAxis axis) {
        this.grid = grid;
        this.axis = axis;
        headings = grid.rows().subList(0, axis.row() + (isAcross() ? 1 : 0));
        publisher = Publisher.of(headings);
        dateColumn = headings.isEmpty()
                ? -1
                : header().cells().stream().map(Table::key).toList().indexOf("date");
        int lastHeading = headings.isEmpty() ? 0 : header().number();
        int[] cells = {0};
        grid.forEach(row -> {
            cells[0] += row.cells().size();
            if (cells[0] > MAX_CELLS) {
                throw grid.fault(
                        row.number(),
                        "the file passes the limit of " + Words.number(MAX_CELLS) + " cells; keep fewer curves in it");
            }
            if (row.number() > lastHeading && !row.isComment()) {
                body.add(row);
            }
        });
    }

    private boolean isAcross() {
        return axis.direction() == TermAxis.Direction.ACROSS;
    }

    private Line header() {
        return headings.get(headings.size() - 1);
    }

    /** The text beside or above the terms, which may give their unit. */
    String termHeading() {
        return headings.isEmpty() ? "" : header().cell(axis.column() - (isAcross() ? 1 : 0));
    }

    /** The text above the rates that belongs to no one curve. */
    String titles() {
        return headings.stream()
                .filter(row -> isAcross() || !row.equals(header()))
                .flatMap(row -> row.cells().stream())
                .collect(Collectors.joining(" "));
    }

    /** Those that have a rate. A holiday's row has none. */
    List<ListedCurve> curves() {
        return (isAcross() ? rows() : columns())
                .stream()
                        .filter(curve -> curve.rates().stream().anyMatch(rate -> CellGrid.isNumber(rate.text())))
                        .toList();
    }

    private List<ListedCurve> rows() {
        int width = header().cells().size();
        List<GridCell> terms = cellsOf(header(), width);
        List<ListedCurve> curves = new ArrayList<>();

        for (Line row : body) {
            List<GridCell> rates = cellsOf(row, width);
            if (row.cells().size() > width && CellGrid.isNumber(row.cell(width))) {
                throw grid.fault(
                        row.number(),
                        "cell " + new GridCell(row, width).name()
                                + " has no term above it; add the term, or quote any cell that holds the separator");
            }
            Optional<DateParser.Cell> date = dateColumn >= 0
                    ? Optional.of(new DateParser.Cell(row.number(), row.cell(dateColumn)))
                    : dateIn(row, axis.column() - 1);
            String name = IntStream.range(0, axis.column())
                    .filter(column -> date.isEmpty() || column != (dateColumn >= 0 ? dateColumn : axis.column() - 1))
                    .mapToObj(row::cell)
                    .collect(Collectors.joining(" "));
            // The Bank's sheets have a second row of terms, and a row of leftover formulas.
            if (date.isPresent() || publisher != Publisher.BANK_OF_ENGLAND) {
                curves.add(new ListedCurve(name.strip(), date, terms, rates));
            }
        }
        return curves;
    }

    private List<GridCell> cellsOf(Line row, int width) {
        return IntStream.range(axis.column(), width)
                .filter(column -> column != dateColumn)
                .filter(column ->
                        TermSpelling.years(header().cell(column)).isPresent() || CellGrid.isNumber(row.cell(column)))
                .mapToObj(column -> new GridCell(row, column))
                .toList();
    }

    private List<ListedCurve> columns() {

        Map<String, List<Line>> byDate = new LinkedHashMap<>();
        for (Line row : body) {
            boolean isNote = TermSpelling.years(row.cell(axis.column())).isEmpty()
                    && row.cells().stream().noneMatch(CellGrid::isNumber);
            if (!isNote) {
                byDate.computeIfAbsent(row.cell(dateColumn), unused -> new ArrayList<>())
                        .add(row);
            }
        }
        int width = body.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
        List<ListedCurve> curves = new ArrayList<>();
        for (List<Line> rows : byDate.values()) {
            for (int column = 0; column < width; column++) {
                if (column != dateColumn && column != axis.column()) {
                    curves.add(column(rows, column));
                }
            }
        }
        return curves;
    }

    private ListedCurve column(List<Line> rows, int column) {
        List<GridCell> terms = cellsIn(rows, axis.column());
        List<GridCell> rates = cellsIn(rows, column);
        for (int above = 1; above < headings.size(); above++) {
            Line codes = headings.get(above);
            Optional<DateParser.Cell> date =
                    Publisher.eiopaDate(codes.cell(column)).map(text -> new DateParser.Cell(codes.number(), text));
            if (date.isPresent()) {
                return new ListedCurve(headings.get(above - 1).cell(column), date, terms, rates);
            }
        }
        String name = headings.isEmpty() ? "" : header().cell(column);
        if (isRate(name)) {
            // What looked like a header is the first row of rates, with a term that cannot be read.
            List<Line> all = Stream.concat(Stream.of(header()), rows.stream()).toList();
            return new ListedCurve("", Optional.empty(), cellsIn(all, axis.column()), cellsIn(all, column));
        }
        if (dateColumn >= 0) {
            Line first = rows.get(0);
            return new ListedCurve(
                    name, Optional.of(new DateParser.Cell(first.number(), first.cell(dateColumn))), terms, rates);
        }
        Optional<DateParser.Cell> date = name.isEmpty() ? Optional.empty() : dateIn(header(), column);
        return new ListedCurve(date.isPresent() ? "" : name, date, terms, rates);
    }

    private static List<GridCell> cellsIn(List<Line> rows, int column) {
        return rows.stream().map(row -> new GridCell(row, column)).toList();
    }

    private static Optional<DateParser.Cell> dateIn(Line row, int column) {
        return Optional.of(new DateParser.Cell(row.number(), row.cell(column)))
                .filter(cell -> cell.looksLikeDate() && row.cell(column).length() > 3 && !isRate(row.cell(column)));
    }

    /** Whether it is a number, and too small to be a year or a spreadsheet's count of days. */
    private static boolean isRate(String cell) {
        return CellGrid.isNumber(cell) && !cell.matches("\\d{4}.*");
    }
}
