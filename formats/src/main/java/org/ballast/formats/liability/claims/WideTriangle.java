package org.ballast.formats.liability.claims;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ballast.formats.table.CellGrid;
import org.ballast.formats.table.Line;

/** Finds the cells of a triangle that has a row for each origin, with or without labels along its top and side. */
final class WideTriangle {
    private WideTriangle() {}

    static void read(CellGrid grid, TriangleCells cells) {
        List<Line> rows = grid.rows().stream()
                .filter(row -> row.cells().stream()
                        .anyMatch(cell -> TriangleLabel.of(cell).isPresent() || CellGrid.isNumber(cell)))
                .dropWhile(row ->
                        row.cells().stream().filter(cell -> !cell.isEmpty()).count() < 2)
                .toList();
        if (rows.size() < 2) {
            throw grid.fault(
                    0,
                    "this is not a triangle; give a row for each origin, or columns headed origin, development and amount");
        }
        List<String> top = rows.get(0).cells();
        boolean headed = isSequence(top.subList(1, top.size()));
        if (!headed
                && !top.get(0).isEmpty()
                && !CellGrid.isNumber(top.get(0))
                && TriangleLabel.of(top.get(0)).isEmpty()) {
            throw grid.fault(
                    rows.get(0).number(),
                    "the header should name the development steps in even steps, such as 1, 2, 3 or 12, 24, 36; correct it, and remove any column of totals");
        }
        List<Line> body = rows.subList(headed ? 1 : 0, rows.size());
        int margin = (int) IntStream.range(0, top.size())
                .takeWhile(c -> body.stream().allMatch(row -> row.cell(c).isEmpty()))
                .count();
        List<String> side = body.stream().map(row -> row.cell(margin)).toList();
        boolean labelled = isSequence(side) && (headed || isInOrder(side));
        if (!labelled && headed && !isSequence(top.subList(margin, top.size()))) {
            throw grid.fault(
                    body.get(0).number(),
                    "the first column should name the origins in even steps, such as 2019, 2020, 2021; correct it, and remove any row of totals");
        }
        for (int r = 0; r < body.size(); r++) {
            Line row = body.get(r);
            int first = margin + (labelled ? 1 : 0);
            for (int c = first; c < row.cells().size(); c++) {
                if (!row.cell(c).isEmpty() && !row.cell(c).matches("(?i)na|n/a|nan")) {
                    cells.add(
                            row.number(),
                            labelled ? side.get(r) : Integer.toString(r + 1),
                            headed ? rows.get(0).cell(c) : Integer.toString(c - first + 1),
                            grid.number(row, c));
                }
            }
        }
    }

    /** Whether labels are dates or small whole numbers in even steps, in any order, as amounts hardly could be. */
    private static boolean isSequence(List<String> labels) {
        List<TriangleLabel> periods = labels.stream()
                .dropWhile(String::isEmpty)
                .map(TriangleLabel::of)
                .flatMap(Optional::stream)
                .toList();
        int[] sorted = periods.stream().mapToInt(TriangleLabel::months).sorted().toArray();
        if (sorted.length < 2
                || sorted.length < labels.stream().dropWhile(String::isEmpty).count()) {
            return false;
        }
        int gap = sorted[1] - sorted[0];
        boolean usual = periods.get(0).isDate() ? gap == 3 || gap == 12 : gap == 1 || gap == 3 || gap == 12;
        return usual && IntStream.range(1, sorted.length).allMatch(i -> sorted[i] - sorted[i - 1] == gap);
    }

    /** With no header to confirm it, a column is taken for labels only if they are dates or run one way. */
    private static boolean isInOrder(List<String> labels) {
        List<TriangleLabel> read =
                labels.stream().map(TriangleLabel::of).flatMap(Optional::stream).toList();
        return read.get(0).isDate()
                || IntStream.range(1, read.size())
                                .map(i -> read.get(i).months() - read.get(i - 1).months())
                                .distinct()
                                .count()
                        == 1;
    }
}
