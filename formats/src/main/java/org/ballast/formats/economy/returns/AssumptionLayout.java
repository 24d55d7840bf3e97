package org.ballast.formats.economy.returns;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ballast.formats.Fault;
import org.ballast.formats.table.CellGrid;
import org.ballast.formats.table.GridCell;
import org.ballast.formats.table.Line;
import org.ballast.formats.table.Table;

/**
 * Where a table of assumptions stands in a sheet.
 *
 * @param above the lines before its first asset
 * @param rows those of its assets, by name
 * @param below the lines after it, which may hold correlations
 */
record AssumptionLayout(CellGrid grid, List<Line> above, Map<String, Line> rows, List<Line> below) {
    static final Pattern SD =
            words("sd|s\\.d|(std?)?dev|deviations?|std|vol|volatility|volatilities|sigma|risk(?! ?(premi|free))");
    static final Pattern CORRELATIONS = words("corr|correl|correlations?");

    static Pattern words(String alternatives) {
        return Pattern.compile("(?<!\\p{L})(" + alternatives + ")(?!\\p{L})");
    }

    static boolean says(String text, Pattern words) {
        return words.matcher(Table.key(text).replace('_', ' ')).find();
    }

    /** The table whose header has a cell that passes the test, if there is one. */
    static Optional<AssumptionLayout> find(CellGrid grid, Predicate<String> headsSd) {
        List<Line> lines =
                grid.rows().stream().filter(line -> !line.isComment()).toList();
        boolean headed = false;
        for (int first = 0; first < lines.size(); first++) {
            Line line = lines.get(first);
            if (headed && holdsFigures(line)) {
                return Optional.of(from(grid, lines, first));
            }
            headed |= filled(line) > 1 && line.cells().stream().skip(1).anyMatch(headsSd);
        }
        return Optional.empty();
    }

    private static AssumptionLayout from(CellGrid grid, List<Line> lines, int first) {
        Set<String> seen = new HashSet<>();
        int last = first;
        for (int end = first; end < lines.size() && !beginsCorrelations(lines.get(end), seen); end++) {
            if (holdsFigures(lines.get(end))) {
                last = end;
                lines.get(end).cells().stream()
                        .filter(AssumptionLayout::isLabel)
                        .map(Table::key)
                        .forEach(seen::add);
            }
        }
        if (last == lines.size() - 1 && grid.rows().size() == CellGrid.MAX_ROWS) {
            throw grid.fault(0, "the table passes the limit of " + (CellGrid.MAX_ROWS - 1) + " rows; remove some");
        }
        // A line with a single cell heads a group of assets.
        List<Line> assets = lines.subList(first, last + 1).stream()
                .filter(line -> filled(line) > 1)
                .toList();
        return new AssumptionLayout(
                grid, lines.subList(0, first), byName(grid, assets), lines.subList(last + 1, lines.size()));
    }

    private static boolean beginsCorrelations(Line line, Set<String> names) {
        return !holdsFigures(line)
                && (line.cells().stream().anyMatch(cell -> says(cell, CORRELATIONS))
                        || line.cells().stream()
                                        .map(Table::key)
                                        .filter(names::contains)
                                        .count()
                                > 1
                        || line.cells().stream().filter(CellGrid::isNumber).count() > 1);
    }

    /** The names are in the column with the most different labels, since a column of groups repeats its own. */
    private static Map<String, Line> byName(CellGrid grid, List<Line> assets) {
        int column = bestColumn(
                assets,
                cells -> cells.filter(AssumptionLayout::isLabel).distinct().count());
        Map<String, Line> rows = new LinkedHashMap<>();
        Set<String> keys = new HashSet<>();
        for (Line line : assets) {
            GridCell name = new GridCell(line, column);
            if (!isLabel(name.text())) {
                throw grid.fault(name, "the asset has no name; give it one");
            }
            if (!keys.add(Table.key(name.text()))) {
                throw grid.fault(name, Fault.quote(name.text()) + " has a second row; rename or remove one");
            }
            rows.put(name.text().replaceAll("[\\h\\s]+", " "), line);
        }
        return rows;
    }

    /** The first column whose cells have the highest score. */
    static int bestColumn(List<Line> lines, ToLongFunction<Stream<String>> score) {
        return IntStream.range(0, width(lines))
                .boxed()
                .max(Comparator.comparingLong(
                        column -> score.applyAsLong(lines.stream().map(line -> line.cell(column)))))
                .orElse(0);
    }

    static int width(Collection<Line> lines) {
        return lines.stream().mapToInt(line -> line.cells().size()).max().orElse(0);
    }

    /** Whether it has numbers, other than 1, 2, 3... at the head of columns. */
    static boolean holdsFigures(Line line) {
        List<String> numbers = line.cells().stream().filter(CellGrid::isNumber).toList();
        boolean numbering = numbers.size() > 1
                && IntStream.range(0, numbers.size())
                        .allMatch(i -> numbers.get(i).matches("\\(?" + (i + 1) + "([.,]0*)?\\)?"));
        return !numbers.isEmpty() && !numbering && filled(line) > 1;
    }

    private static boolean isLabel(String cell) {
        return cell.chars().anyMatch(Character::isLetter) && !CellGrid.isNumber(cell);
    }

    private static long filled(Line line) {
        return line.cells().stream().filter(cell -> !cell.isEmpty()).count();
    }

    /** What stands over each column that has figures, titles apart. Columns headed by an asset are left out. */
    Map<Integer, String> headings() {
        Set<String> names = rows.keySet().stream().map(Table::key).collect(Collectors.toSet());
        Map<Integer, String> headings = new TreeMap<>();
        for (int c = 0; c < width(rows.values()); c++) {
            int column = c;
            List<String> over = above.stream()
                    .filter(line -> filled(line) > 1)
                    .map(line -> line.cell(column))
                    .toList();
            if (over.stream().map(Table::key).noneMatch(names::contains)
                    && rows.values().stream().anyMatch(line -> CellGrid.isNumber(line.cell(column)))) {
                headings.put(column, String.join(" ", over).strip());
            }
        }
        return headings;
    }
}
