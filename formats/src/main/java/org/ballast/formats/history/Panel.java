package org.ballast.formats.history;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ballast.formats.Fault;
import org.ballast.formats.table.Row;
import org.ballast.formats.table.Table;

/** Tells apart the histories of a table that stacks several, such as one for each country. */
final class Panel {
    /** Headings, as {@link Table#key} gives them, of a column that says whose history a row belongs to. */
    private static final Pattern HEADING = Pattern.compile(
            "(country|location|region|entity|ref_area|geo|iso|iso3|currency|fund|asset|ticker|series|indicator)(_(name|code|id))?");

    private Panel() {}

    /** The remedy for two rows that have the same date, if some column of words tells them apart. */
    static Optional<String> choiceBetween(Table table, DateColumn dates, Row one, Row other) {
        return IntStream.range(0, table.columns().size())
                .filter(c -> !dates.includes(c)
                        && one.has(c)
                        && other.has(c)
                        && !one.text(c).equalsIgnoreCase(other.text(c)))
                .filter(c -> isHeaded(table, c) || (!one.isNumber(c) && !other.isNumber(c)))
                .mapToObj(c -> choice(table, c, one, other))
                .findFirst();
    }

    /** The same for rows of different histories, whatever their dates. */
    static Optional<String> choiceAmong(Table table, List<Row> rows) {
        return IntStream.range(0, table.columns().size())
                .filter(c -> isHeaded(table, c)
                        && !rows.get(0).isNumber(c)
                        && rows.get(0).has(c))
                .boxed()
                .flatMap(c -> rows.stream()
                        .filter(row -> row.has(c)
                                && !row.text(c).equalsIgnoreCase(rows.get(0).text(c)))
                        .limit(1)
                        .map(row -> choice(table, c, rows.get(0), row)))
                .findFirst();
    }

    private static boolean isHeaded(Table table, int column) {
        return HEADING.matcher(table.columns().get(column)).matches();
    }

    private static String choice(Table table, int column, Row one, Row other) {
        return "the table holds both " + Fault.quote(one.text(column)) + " and " + Fault.quote(other.text(column))
                + ", so choose one, as with only: {" + table.columns().get(column) + ": "
                + Fault.quote(one.text(column)) + "}";
    }
}
