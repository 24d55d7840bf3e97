package org.ballast.formats.rates;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ballast.formats.table.CellGrid;
import org.ballast.formats.table.Line;
import org.ballast.formats.table.Table;

/** Parses the Society of Actuaries' CSV: lines of labelled facts, and for each table a line of column numbers and a line for each age. */
final class SocietySheet {
    private static final String COLUMN_NUMBERS = "row\\column";

    private SocietySheet() {}

    static boolean isIn(CellGrid grid) {
        return margin(grid).isPresent();
    }

    private static Optional<Integer> margin(CellGrid grid) {
        return grid.rows().stream()
                .map(row -> row.cells().stream().map(Table::key).toList().indexOf(COLUMN_NUMBERS))
                .filter(column -> column >= 0)
                .findFirst();
    }

    static void parse(RateFile rates, CellGrid grid) {
        rates.layout = "the Society of Actuaries' layout, " + grid.description();
        int margin = margin(grid).orElseThrow();
        List<Integer> columns = new ArrayList<>();
        grid.forEach(line -> {
            Line row = line.from(margin);
            String label = Table.key(row.cell(0));
            if (label.startsWith("table_#")) {
                rates.newPart();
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
        RatePart part = rates.parts.get(rates.parts.size() - 1);
        if (label.startsWith("scaling_factor")) {
            part.scaling = grid.whole(row, 1, 12);
        } else if (label.startsWith("table_description")) {
            part.description = row.cell(1);
        } else if (label.endsWith(">id:")) {
            row.cells().stream().skip(1).map(Table::key).forEach(part.axes::add);
        } else if (label.equals(COLUMN_NUMBERS)) {
            IntStream.range(1, row.cells().size()).forEach(c -> columns.add(grid.whole(row, c, 9999)));
        } else if (!columns.isEmpty() && row.cells().size() > 1) {
            if (row.cells().size() > columns.size() + 1) {
                throw grid.fault(row.number(), "the row has more rates than the table has columns; correct it");
            }
            int age = grid.whole(row, 0, 9999);
            IntStream.range(1, row.cells().size())
                    .filter(c -> !row.cell(c).isEmpty())
                    .forEach(c -> rates.put(part, row.number(), columns.get(c - 1), age, grid.number(row, c)));
        }
    }
}
