package org.ballast.formats.economy.returns;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ballast.engine.Words;
import org.ballast.formats.Fault;
import org.ballast.formats.InputFile;
import org.ballast.formats.table.CellGrid;
import org.ballast.formats.table.GridCell;
import org.ballast.formats.table.Line;
import org.ballast.formats.table.Table;

/**
 * Correlations in a sheet, whole or as either triangle. A column is known by its heading, or else by the diagonal.
 *
 * @param rows by the {@link Table#key} of their labels
 * @param columns likewise
 */
record CorrelationTable(CellGrid grid, Map<String, Line> rows, Map<String, Integer> columns) {
    /** The two entries for a pair may have been rounded in different directions. */
    private static final double ROUNDING = 0.0101;

    private static final Pattern BLANK = Pattern.compile("\\p{Pd}*|\\.");

    /** Those in the rows of a table of assumptions, whose own figures are in the columns given. */
    static Optional<CorrelationTable> beside(AssumptionLayout layout, Set<Integer> taken) {
        Map<String, Line> rows = new LinkedHashMap<>();
        layout.rows().forEach((label, line) -> rows.put(Table.key(label), line));
        return of(layout.grid(), layout.above(), rows, taken);
    }

    /** Those in lines of their own, which may list other assets too. */
    static Optional<CorrelationTable> among(CellGrid grid, List<Line> lines, List<String> labels) {
        Set<String> keys = labels.stream().map(Table::key).collect(Collectors.toSet());
        int column = AssumptionLayout.bestColumn(
                lines, cells -> cells.map(Table::key).filter(keys::contains).count());
        List<Integer> named = IntStream.range(0, lines.size())
                .filter(i -> keys.contains(Table.key(lines.get(i).cell(column))))
                .boxed()
                .toList();
        if (named.size() < 2) {
            return Optional.empty();
        }
        Map<String, Line> rows = new LinkedHashMap<>();
        for (Line line : lines.subList(named.get(0), named.get(named.size() - 1) + 1)) {
            String key = Table.key(line.cell(column));
            if ((keys.contains(key) || AssumptionLayout.holdsFigures(line)) && rows.put(key, line) != null) {
                throw grid.fault(
                        new GridCell(line, column),
                        Fault.quote(line.cell(column)) + " has a second row of correlations; remove one");
            }
        }
        return of(grid, lines.subList(0, named.get(0)), rows, Set.of());
    }

    /** Those on whichever of a file's sheets has them. */
    static Optional<CorrelationTable> onOneOf(InputFile file, List<CellGrid> grids, List<String> labels) {
        List<CorrelationTable> found = grids.stream()
                .flatMap(grid -> among(grid, grid.rows(), labels).stream())
                .toList();
        if (found.size() > 1) {
            throw file.fault(
                    0,
                    "both " + found.get(0).grid().description() + " and "
                            + found.get(1).grid().description()
                            + " could hold the correlations; name one with correlations: {sheet: ...}");
        }
        return found.stream().findFirst();
    }

    private static Optional<CorrelationTable> of(
            CellGrid grid, List<Line> above, Map<String, Line> rows, Set<Integer> taken) {
        Map<String, Integer> headed = above.stream()
                .map(line -> headed(grid, line, rows.keySet()))
                .max(Comparator.comparingInt(Map::size))
                .orElse(Map.of());
        Map<String, Integer> columns = headed.size() == rows.size()
                ? headed
                : byDiagonal(grid, rows, taken).orElse(headed);
        return columns.isEmpty() ? Optional.empty() : Optional.of(new CorrelationTable(grid, rows, columns));
    }

    private static Map<String, Integer> headed(CellGrid grid, Line line, Set<String> keys) {
        Map<String, Integer> columns = new HashMap<>();
        for (int column = 0; column < line.cells().size(); column++) {
            String key = Table.key(line.cell(column));
            if (keys.contains(key) && columns.put(key, column) != null) {
                throw grid.fault(
                        new GridCell(line, column),
                        Fault.quote(line.cell(column)) + " heads a second column; remove one");
            }
        }
        return columns;
    }

    /** The diagonal with the most ones, if they are most of it: a slip in the rest is then named by its cell. */
    private static Optional<Map<String, Integer>> byDiagonal(
            CellGrid grid, Map<String, Line> rows, Set<Integer> taken) {
        List<String> keys = List.copyOf(rows.keySet());
        List<Line> lines = List.copyOf(rows.values());
        ToLongFunction<Integer> ones = start -> IntStream.range(0, lines.size())
                .filter(i -> !taken.contains(start + i) && isOne(grid, new GridCell(lines.get(i), start + i)))
                .count();
        return IntStream.range(0, AssumptionLayout.width(lines))
                .boxed()
                .max(Comparator.comparingLong(ones))
                .filter(start -> 2 * ones.applyAsLong(start) > lines.size())
                .map(start ->
                        IntStream.range(0, keys.size()).boxed().collect(Collectors.toMap(keys::get, i -> start + i)));
    }

    private static boolean isOne(CellGrid grid, GridCell cell) {
        return CellGrid.isNumber(cell.text()) && Set.of(1.0, 100.0).contains(grid.number(cell));
    }

    /** The whole matrix, in the order of these labels. */
    double[][] matrix(List<String> labels) {
        for (String label : labels) {
            if (!rows.containsKey(Table.key(label))) {
                throw grid.fault(
                        0,
                        "the correlations have no row for " + Fault.quote(label)
                                + "; add one, or spell it alike in both places");
            }
        }
        boolean inPercent = labels.stream()
                .flatMap(label -> cell(label, label).stream())
                .anyMatch(cell -> grid.number(cell) == 100);
        double[][] matrix = new double[labels.size()][labels.size()];
        for (int i = 0; i < labels.size(); i++) {
            Optional<GridCell> diagonal = cell(labels.get(i), labels.get(i));
            if (diagonal.isPresent() && Math.abs(value(diagonal.get(), inPercent) - 1) > 1e-9) {
                throw grid.fault(
                        diagonal.get(),
                        "the correlation of " + Fault.quote(labels.get(i)) + " with itself is "
                                + Fault.quote(diagonal.get().text())
                                + "; put 1 there, or check the order of the columns");
            }
            matrix[i][i] = 1;
            for (int j = 0; j < i; j++) {
                matrix[i][j] = pair(labels.get(i), labels.get(j), inPercent);
                matrix[j][i] = matrix[i][j];
            }
        }
        return matrix;
    }

    private double pair(String one, String other, boolean inPercent) {
        List<GridCell> cells = Stream.concat(cell(one, other).stream(), cell(other, one).stream())
                .toList();
        String pair = Fault.quote(other) + " and " + Fault.quote(one);
        if (cells.isEmpty()) {
            throw grid.fault(
                    row(one).number(),
                    "there is no correlation for " + pair + "; give it, in a column headed with the asset's name");
        }
        GridCell mirror = cells.get(cells.size() - 1);
        double first = value(cells.get(0), inPercent);
        double second = value(mirror, inPercent);
        if (Math.abs(first - second) > ROUNDING) {
            throw grid.fault(
                    cells.get(0),
                    "the correlation of " + pair + " is " + Words.number(first) + " here and " + Words.number(second)
                            + " in cell " + mirror.name() + "; make them equal, or leave one triangle blank");
        }
        return (first + second) / 2;
    }

    private Line row(String label) {
        return requireNonNull(rows.get(Table.key(label)));
    }

    private Optional<GridCell> cell(String row, String column) {
        return Optional.ofNullable(columns.get(Table.key(column)))
                .map(place -> new GridCell(row(row), place))
                .filter(cell -> !BLANK.matcher(cell.text()).matches());
    }

    private double value(GridCell cell, boolean inPercent) {
        double value = grid.number(cell) / (inPercent && !cell.text().contains("%") ? 100 : 1);
        if (Math.abs(value) > 1 + 1e-9) {
            throw grid.fault(cell, Fault.quote(cell.text()) + " cannot be a correlation; give one from -1 to 1");
        }
        return value;
    }
}
