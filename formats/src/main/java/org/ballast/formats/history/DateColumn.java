package org.ballast.formats.history;

import java.util.List;
import org.ballast.formats.settings.Section;
import org.ballast.formats.table.Row;
import org.ballast.formats.table.Table;

/** Where a table keeps its dates. */
final class DateColumn {
    /** Headings that mark a header row. The last two stand over the dates of the ONS and the RBA. */
    static final List<String> HEADINGS = List.of(
            "date", "observation_date", "date_changed", "period", "year", "quarter", "month", "cdid", "series_id");

    private final Table table;
    private final List<Integer> columns;
    private final DateParser parser;

    DateColumn(Table table, Section settings, List<String> named) {
        this.table = table;
        columns = named.isEmpty()
                ? usual(table)
                : named.stream().map(table::require).toList();
        parser = new DateParser(
                settings, table.dayZero(), table::fault, ", or name the column of dates with the setting date");
    }

    private static List<Integer> usual(Table table) {
        List<String> headings = table.columns();
        for (List<String> names : List.of(
                List.of("date"),
                List.of("observation_date"),
                List.of("date_changed"),
                List.of("year", "month", "day"),
                List.of("year", "month"),
                List.of("year", "quarter"),
                List.of("year", "qtr"),
                List.of("year", "period"),
                List.of("period"),
                List.of("quarter"),
                List.of("month"),
                List.of("year"))) {
            if (headings.containsAll(names)) {
                return names.stream().map(table::require).toList();
            }
        }
        return List.of(table.firstColumn());
    }

    boolean includes(int column) {
        return columns.contains(column);
    }

    /** Whether its heading says that it lists only the days on which a rate changed. */
    boolean isOfChanges() {
        return table.columns().get(columns.get(0)).contains("change");
    }

    DateParser.Cell cell(Row row) {
        StringBuilder text = new StringBuilder();
        for (int column : columns) {
            String heading = table.columns().get(column);
            String mark = !row.text(column).matches("\\d\\d?") || columns.size() != 2
                    ? ""
                    : heading.startsWith("q") ? "Q" : heading.equals("month") ? "M" : "";
            text.append(' ').append(mark).append(row.text(column));
        }
        String joined = text.toString().strip();
        return new DateParser.Cell(row.line(), joined);
    }

    /** The period of each cell. */
    List<Period> read(List<DateParser.Cell> cells) {
        return parser.read(cells);
    }
}
