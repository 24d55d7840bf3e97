package org.ballast.formats.liability.claims;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ballast.engine.liability.claims.Triangle;
import org.ballast.formats.InvalidInputException;
import org.ballast.formats.table.CellGrid;
import org.ballast.formats.table.Line;

/** Finds the cells of a triangle that has a row for each origin, with or without labels along its top and side. */
final class WideTriangle {
    /** Enough for the largest triangle and its titles, and to say that a larger one is too large. */
    private static final int MAX_ROWS = 5 * Triangle.MAX_SIDE;

    private final CellGrid grid;
    private final TriangleCells cells;

    private WideTriangle(CellGrid grid, TriangleCells cells) {
        this.grid = grid;
        this.cells = cells;
    }

    static Triangle read(CellGrid grid, TriangleCells cells) {
        new WideTriangle(grid, cells).read();
        return cells.triangle(Optional.of("keep one triangle in a file or sheet, with one row for each origin"));
    }

    private void read() {
        List<Line> all = new ArrayList<>();
        grid.forEach(row -> {
            if (all.size() > MAX_ROWS || row.cells().size() > MAX_ROWS) {
                throw notATriangle();
            }
            if (figures(row) > 0) {
                all.add(row);
            }
        });
        // A title may hold a date or a code, but not as many as the triangle's first row.
        long least = all.stream().anyMatch(row -> figures(row) > 3) ? 3 : 2;
        List<Line> rows = all.stream().dropWhile(row -> figures(row) < least).toList();
        if (rows.size() < 2) {
            throw notATriangle();
        }
        Line top = rows.get(0);
        List<Integer> labelled = IntStream.range(0, top.cells().size())
                .filter(c -> cells.parser.isLabel(top.cell(c)))
                .boxed()
                .toList();
        List<Line> body = rows.subList(1, rows.size());
        // The corner may hold anything, and a header that lacks one is a cell shorter than the rows.
        int corner = margin(rows);
        List<Integer> beyondCorner = labelled.stream().filter(c -> c > corner).toList();
        boolean cornerIsStep = labelled.contains(corner)
                && isEven(labelled.stream().map(top::cell).toList());
        if (cornerIsStep && !hasOrigins(body, corner, false)) {
            int right = IntStream.range(corner, top.cells().size())
                    .filter(c ->
                            !labelled.contains(c) && !TriangleAxis.isSummary(top.cell(c)) && hasOrigins(body, c, false))
                    .findFirst()
                    .orElse(-1);
            readHeaded(top, labelled, body, right);
        } else if (cornerIsStep
                && body.stream()
                        .anyMatch(row -> row.cells().size() > top.cells().size())) {
            List<String> shifted = new ArrayList<>(top.cells());
            shifted.add(corner, "");
            readHeaded(
                    new Line(top.number(), shifted, new BitSet()),
                    labelled.stream().map(c -> c + 1).toList(),
                    body,
                    corner);
        } else if (isEven(beyondCorner.stream().map(top::cell).toList()) && figures(top) <= beyondCorner.size() + 1) {
            readHeaded(top, beyondCorner, body, originColumn(body, corner, beyondCorner.get(0)));
        } else {
            readBare(rows, corner);
        }
    }

    private InvalidInputException notATriangle() {
        return grid.fault(
                0,
                "this is not a triangle; give a row for each origin, up to " + Triangle.MAX_SIDE
                        + ", or columns headed origin, development and amount");
    }

    private long figures(Line row) {
        return row.cells().stream()
                .filter(cell -> CellGrid.isNumber(cell) || cells.parser.isLabel(cell))
                .limit(MAX_ROWS)
                .count();
    }

    /** The first column with anything in it. */
    private static int margin(List<Line> rows) {
        return IntStream.iterate(0, c -> c + 1)
                .filter(c -> rows.stream().anyMatch(row -> !row.cell(c).isEmpty()))
                .findFirst()
                .orElseThrow();
    }

    /** Of the columns before the amounts, the one with dates rather than the one that numbers the rows. */
    private int originColumn(List<Line> body, int from, int to) {
        return IntStream.range(from, to)
                .boxed()
                .filter(c -> hasOrigins(body, c, true))
                .max(Comparator.comparing(
                        c -> cells.parser.readings(side(body, c)).get(0).isDated()))
                .orElseGet(() -> IntStream.range(from, to)
                        .filter(c -> body.stream().anyMatch(row -> !row.cell(c).isEmpty()))
                        .findFirst()
                        .orElse(-1));
    }

    /** With a side of -1, the origins are the rows in order. */
    private void readHeaded(Line top, List<Integer> steps, List<Line> body, int side) {
        List<Line> rows = side < 0 ? body : withoutSummaries(body, side);
        boolean transposed = side >= 0
                && cells.parser
                        .readings(steps.stream().map(top::cell).toList())
                        .get(0)
                        .isDated()
                && cells.parser.readings(side(rows, side)).stream().anyMatch(axis -> !axis.isDated());
        for (int r = 0; r < rows.size(); r++) {
            Line row = rows.get(r);
            String label = side < 0 ? Integer.toString(r + 1) : row.cell(side);
            for (int c = 0; c < row.cells().size(); c++) {
                if (steps.contains(c)) {
                    add(row, c, transposed ? top.cell(c) : label, transposed ? label : top.cell(c));
                } else if (c > side && !TriangleCells.isPlaceholder(row.cell(c))) {
                    if (top.cell(c).isEmpty()) {
                        throw grid.fault(
                                row.number(),
                                "column " + (c + 1) + " has no heading; name its development step, or head it Total");
                    }
                    cells.leaveOut("column", top.cell(c));
                }
            }
        }
    }

    private void readBare(List<Line> all, int margin) {
        Line top = all.get(0);
        if (!TriangleAxis.isSummary(top.cell(margin))
                && !CellGrid.isNumber(top.cell(margin))
                && !cells.parser.isLabel(top.cell(margin))
                && !TriangleCells.isPlaceholder(top.cell(margin))) {
            throw grid.fault(
                    top.number(),
                    "the header should name the development steps in even steps, such as 1, 2, 3 or 12, 24, 36, or the columns origin, development and amount; correct it");
        }
        boolean labelled = hasOrigins(all, margin, false);
        List<Line> rows = labelled ? withoutSummaries(all, margin) : all;
        int first = margin + (labelled ? 1 : 0);
        if (!labelled && rows.stream().allMatch(row -> row.cell(margin).matches("(19|20)\\d\\d"))) {
            cells.warn(
                    "its first column looks like years, but they do not follow one another, so it is read as amounts. If they are origins, add a header such as origin,1,2,3.");
        }
        for (int r = 0; r < rows.size(); r++) {
            Line row = rows.get(r);
            for (int c = first; c < row.cells().size(); c++) {
                add(row, c, labelled ? row.cell(margin) : Integer.toString(r + 1), Integer.toString(c - first + 1));
            }
        }
    }

    private void add(Line row, int column, String origin, String development) {
        cells.add(row.number(), origin, development, row.cell(column), () -> grid.number(row, column));
    }

    /** Leaves out totals wherever they stand, and rows under the last origin that are labelled in words. */
    private List<Line> withoutSummaries(List<Line> rows, int side) {
        int last = rows.stream()
                .filter(row -> row.cell(side).matches(".*\\d.*") && !TriangleAxis.isSummary(row.cell(side)))
                .mapToInt(Line::number)
                .max()
                .orElse(Integer.MAX_VALUE);
        List<Line> kept = new ArrayList<>();
        for (Line row : rows) {
            if (row.number() > last || TriangleAxis.isSummary(row.cell(side))) {
                cells.leaveOut("row", row.cell(side).isEmpty() ? "on line " + row.number() : row.cell(side));
            } else {
                kept.add(row);
            }
        }
        return kept;
    }

    /** A column's cells, but for those in words. */
    private static List<String> side(List<Line> rows, int column) {
        return rows.stream()
                .map(row -> row.cell(column))
                .filter(cell -> cell.matches(".*\\d.*") && !TriangleAxis.isSummary(cell))
                .toList();
    }

    /** Whether labels are dates or small whole numbers in even steps, in any order, as amounts hardly could be. */
    private boolean isEven(List<String> labels) {
        return cells.parser.readings(labels).stream()
                .anyMatch(axis ->
                        axis.sorted().length == labels.size() && isUsual(axis.gap()) && axis.skipped().length == 0);
    }

    /**
     * Whether a column names origins. Dates may skip some, but half must follow their neighbours. With no header to
     * confirm it, numbers must run one way in even steps.
     */
    private boolean hasOrigins(List<Line> rows, int column, boolean headed) {
        List<String> labels = side(rows, column);
        return cells.parser.readings(labels).stream().anyMatch(axis -> {
            int gap = axis.gap();
            int[] places = axis.isDated() || headed
                    ? axis.sorted()
                    : labels.stream().mapToInt(axis::place).toArray();
            int[] moves = IntStream.range(1, places.length)
                    .map(i -> places[i] - places[i - 1])
                    .toArray();
            return isUsual(gap)
                    && ((axis.isDated() || headed)
                            ? 2
                                            * Arrays.stream(moves)
                                                    .filter(move -> move == gap)
                                                    .count()
                                    >= moves.length
                            : Arrays.stream(moves).distinct().count() == 1);
        });
    }

    private static boolean isUsual(int gap) {
        return TriangleStep.ofMonths(gap).isPresent();
    }
}
