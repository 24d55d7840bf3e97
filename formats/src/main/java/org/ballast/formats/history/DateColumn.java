package org.ballast.formats.history;

import java.util.List;
import java.util.stream.Stream;
import org.ballast.formats.Fault;
import org.ballast.formats.InvalidInputException;
import org.ballast.formats.settings.Section;
import org.ballast.formats.settings.Setting;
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

    DateColumn(Table table, Section settings, List<String> named, int values) {
        this.table = table;
        columns = named.isEmpty()
                ? usual(table, values)
                : named.stream().map(table::require).toList();
        parser = new DateParser(
                settings, table.dayZero(), table::fault, ", or name the column of dates with the setting date");
    }

    /** The headings that the setting date gives. */
    static List<String> named(Section settings) {
        return settings.has("date") ? settings.get("date").someItems(3, Setting::text) : List.of();
    }

    private static List<Integer> usual(Table table, int values) {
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
                return names.stream()
                        .map(name -> nearest(headings, name, values))
                        .toList();
            }
        }
        int first = table.firstColumn();
        return Stream.of("time_period", "time")
                .filter(name ->
                        headings.contains(name) && !headings.get(first).matches(".*(da(te|y)|year|month|quarter).*|"))
                .map(name -> List.of(nearest(headings, name, values)))
                .findFirst()
                .orElse(List.of(first));
    }

    /** Tables that stand side by side each have their dates on their left. */
    private static int nearest(List<String> headings, String name, int values) {
        int left = headings.subList(0, values).lastIndexOf(name);
        return left >= 0 ? left : headings.indexOf(name);
    }

    /** Whether its heading says that it only numbers the rows. */
    boolean isNumbering() {
        return table.columns()
                .get(columns.get(0))
                .matches("(.*_)?(id|no\\.?|n|number|index|row|scenario|sim(ulation)?|trial|run|path)");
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

    /** The refusal of a row whose date an earlier one has. */
    InvalidInputException repeated(Row earlier, Row row) {
        return table.fault(
                row.line(),
                Fault.quote(cell(row).text()) + " already has another value, on line " + earlier.line() + "; "
                        + Panel.choiceBetween(table, this, earlier, row)
                                .orElse("remove one, or name the columns of the date with the setting date"));
    }

    /** The period of each cell. */
    List<Period> read(List<DateParser.Cell> cells) {
        return parser.read(cells);
    }
}
