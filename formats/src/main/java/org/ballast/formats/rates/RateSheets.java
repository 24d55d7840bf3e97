package org.ballast.formats.rates;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ballast.engine.mortality.Mortality;
import org.ballast.formats.table.CellGrid;
import org.ballast.formats.table.Line;
import org.ballast.formats.table.Table;
import org.ballast.formats.table.TableOptions;

/** Parses rates from CSV or XLSX: the Society of Actuaries' layout, or a plain table of ages and rates. */
final class RateSheets {
    private static final Map<String, List<String>> USUAL_HEADINGS = Map.of(
            "age", List.of("age", "x"), "rate", List.of("rate", "q", "qx", "q_x", "q(x)", "mortality", "improvement"));

    private RateSheets() {}

    static void parse(RateFile rates, TableOptions options, Map<String, String> given, double per) {
        CellGrid grid = CellGrid.read(rates.file, options);
        if (grid.rows().stream().anyMatch(row -> Table.key(row.cell(0)).equals("row\\column"))) {
            society(rates, grid);
            return;
        }
        Function<String, List<String>> headings = field -> given.containsKey(field)
                ? List.of(requireNonNull(given.get(field)))
                : requireNonNull(USUAL_HEADINGS.get(field));
        Table table = Table.open(
                rates.file,
                options,
                Stream.of("age", "rate")
                        .flatMap(field -> headings.apply(field).stream())
                        .toList());
        int age = table.requireField("age", headings.apply("age"));
        int rate = table.requireField("rate", headings.apply("rate"));
        RateFile.Part part = new RateFile.Part();
        part.axes.add("age");
        rates.parts.add(part);
        rates.layout = table.description() + ", rates from " + table.columns().get(rate);
        table.forEach(row -> {
            int at = row.whole(age, 0, Mortality.OLDEST);
            double value = row.has(rate) ? row.number(rate, -1e9, 1e9) : Double.NaN;
            if (row.isSound() && row.has(rate)) {
                rates.put(row.line(), 0, at, value / per);
            }
        });
    }

    /** Lines of labelled facts, and for each table a line of column numbers followed by a line for each age. */
    private static void society(RateFile rates, CellGrid grid) {
        rates.layout = "the Society of Actuaries' layout, " + grid.description();
        List<Integer> columns = new ArrayList<>();
        grid.forEach(row -> {
            String label = Table.key(row.cell(0));
            if (label.startsWith("table_#")) {
                rates.parts.add(new RateFile.Part());
                columns.clear();
            } else if (label.startsWith("table_name")) {
                rates.name = row.cell(1);
            } else if (label.startsWith("content_type")) {
                rates.contentTypeLine = row.number();
                rates.contentType = row.cell(1);
            } else if (!rates.parts.isEmpty()) {
                inTable(rates, grid, row, label, columns);
            }
        });
    }

    private static void inTable(RateFile rates, CellGrid grid, Line row, String label, List<Integer> columns) {
        RateFile.Part part = rates.parts.get(rates.parts.size() - 1);
        if (label.startsWith("scaling_factor")) {
            part.scaling = grid.whole(row, 1, 12);
        } else if (label.endsWith(">id:")) {
            row.cells().stream().skip(1).map(Table::key).forEach(part.axes::add);
        } else if (label.equals("row\\column")) {
            IntStream.range(1, row.cells().size()).forEach(c -> columns.add(grid.whole(row, c, 9999)));
        } else if (!columns.isEmpty() && row.cells().size() > 1) {
            if (row.cells().size() > columns.size() + 1) {
                throw grid.fault(row.number(), "the row has more rates than the table has columns; correct it");
            }
            int age = grid.whole(row, 0, 9999);
            IntStream.range(1, row.cells().size())
                    .filter(c -> !row.cell(c).isEmpty())
                    .forEach(c -> rates.put(row.number(), columns.get(c - 1), age, grid.number(row, c)));
        }
    }
}
