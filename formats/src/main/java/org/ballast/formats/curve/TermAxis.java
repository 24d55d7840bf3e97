package org.ballast.formats.curve;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ballast.engine.curve.YieldCurve;
import org.ballast.formats.table.CellGrid;
import org.ballast.formats.table.Line;

/**
 * The row or the column of a table that holds the terms.
 *
 * @param row the place, among the rows that are not blank, of the first term or of the row under their heading
 * @param column the place of the first term in its row
 * @param score how much more like terms than like rates its cells are
 */
record TermAxis(Direction direction, int row, int column, int score) {
    private static final int ROWS_SEARCHED = 50;
    private static final int COLUMNS_SEARCHED = 10;
    /** A heading such as Term outweighs any count of cells. */
    private static final int HEADED = 10_000;

    /** The choices of the setting {@code terms}. */
    enum Direction {
        ACROSS,
        DOWN
    }

    static TermAxis find(CellGrid grid, Optional<Direction> given) {
        List<Line> rows = grid.rows();
        List<TermAxis> axes = Stream.concat(
                        IntStream.range(0, COLUMNS_SEARCHED).mapToObj(column -> down(rows, column)),
                        IntStream.range(0, Math.min(rows.size() - 1, ROWS_SEARCHED))
                                .mapToObj(row -> across(rows, row)))
                .flatMap(Optional::stream)
                .filter(axis -> given.map(axis.direction::equals).orElse(true))
                .sorted(Comparator.comparingInt(TermAxis::score).reversed())
                .toList();
        if (axes.isEmpty() || (axes.get(0).score < 1 && given.isEmpty())) {
            throw grid.fault(
                    0,
                    "no row or column looks like the terms of a curve; write them as 1, 2, 5 or 6M, 10Y with the rates"
                            + " beside or below them, and head a column of them 'term'");
        }
        TermAxis best = axes.get(0);
        if (axes.stream().anyMatch(axis -> axis.score == best.score && axis.direction != best.direction)) {
            throw grid.fault(
                    rows.get(best.row).number(),
                    "the terms could run across or down from here; set terms: across or terms: down");
        }
        return best;
    }

    private static Optional<TermAxis> across(List<Line> rows, int row) {
        List<String> cells = rows.get(row).cells();
        return firstTerm(cells)
                .filter(column -> hasSeveralCells(rows.get(row)))
                .map(column ->
                        new TermAxis(Direction.ACROSS, row, column, scoreOf(cells.subList(column, cells.size()))));
    }

    private static Optional<TermAxis> down(List<Line> rows, int column) {
        List<String> cells = rows.stream().map(row -> row.cell(column)).toList();
        int heading = IntStream.range(0, Math.min(rows.size(), ROWS_SEARCHED))
                .filter(row -> TermSpelling.isHeading(cells.get(row))
                        && hasSeveralCells(rows.get(row))
                        && rows.get(row).cells().stream()
                                .allMatch(cell -> TermSpelling.years(cell).isEmpty()))
                .findFirst()
                .orElse(-1);
        List<String> below = cells.subList(heading + 1, cells.size());
        return firstTerm(below)
                .map(first -> new TermAxis(
                        Direction.DOWN,
                        heading < 0 ? first : heading + 1,
                        column,
                        scoreOf(below) + (heading < 0 ? 0 : HEADED)))
                .filter(axis -> rows.stream().skip(axis.row).anyMatch(TermAxis::hasSeveralCells));
    }

    private static boolean hasSeveralCells(Line row) {
        return row.cells().stream().filter(cell -> !cell.isEmpty()).count() > 1;
    }

    private static Optional<Integer> firstTerm(List<String> cells) {
        return IntStream.range(0, cells.size())
                .filter(place -> TermSpelling.years(cells.get(place)).orElse(Double.NaN) <= 12 * YieldCurve.MAX_TERM)
                .boxed()
                .findFirst();
    }

    /** Terms are round and differ from each other. */
    private static int scoreOf(List<String> cells) {
        Set<Double> seen = new HashSet<>();
        int score = 0;
        for (String cell : cells) {
            double years = TermSpelling.years(cell).orElse(Double.NaN);
            if (years <= YieldCurve.MAX_TERM) {
                score += TermSpelling.isRound(cell) && seen.add(years) ? 1 : -1;
            }
        }
        return score;
    }
}
