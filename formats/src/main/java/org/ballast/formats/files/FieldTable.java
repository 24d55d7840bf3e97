package org.ballast.formats.files;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.ballast.engine.Words;
import org.ballast.formats.settings.Section;
import org.ballast.formats.table.Row;
import org.ballast.formats.table.Table;

/** A table with a row for each policy or member, read under the keys {@code columns}, {@code only} and {@code ignore}. */
public final class FieldTable {
    private final Table table;
    private final RowFilter filter;
    private final List<String> ignored;
    private final StudyFiles files;

    /** The column of each field, or -1. */
    private final Map<String, Integer> columns = new HashMap<>();

    private int skipped;

    public FieldTable(Section section, List<String> fields, StudyFiles files) {
        this.files = files;
        Section mapping = section.get("columns").section().allow(fields);
        Map<String, String> headings = new LinkedHashMap<>();
        fields.forEach(field ->
                headings.put(field, mapping.has(field) ? mapping.get(field).text() : field));
        ignored = section.get("ignore").items(1000, column -> Table.key(column.text()));
        table = files.table(section, headings.values());
        headings.forEach((field, heading) -> columns.put(
                field,
                mapping.has(field) ? table.require(heading) : ignored.contains(field) ? -1 : table.find(heading)));
        filter = new RowFilter(section.get("only").section(), table);
    }

    public Table table() {
        return table;
    }

    /** -1 if the file has no such column. */
    public int column(String field) {
        return requireNonNull(columns.get(field));
    }

    /** The same, but refused if it is needed and missing. */
    public int need(String field, boolean needed, String otherRemedy) {
        if (needed && column(field) < 0) {
            throw table.headerFault("no column gives the " + field + "; name one under columns: {" + field + ": ...}"
                    + otherRemedy + ". The file has " + String.join(", ", table.columns()));
        }
        return column(field);
    }

    /** Reads the rows that match {@code only}, and returns how many did. */
    public int forEach(Consumer<Row> reader) {
        int rows = table.forEach(row -> {
            if (filter.keeps(row)) {
                reader.accept(row);
            } else {
                skipped++;
            }
        });
        if (skipped > 0 && skipped == rows) {
            throw table.headerFault("no row matches 'only'; check its values against the file");
        }
        if (skipped > 0) {
            files.warn(
                    table.name(),
                    Words.number(skipped) + " of " + Words.number(rows)
                            + " rows do not match 'only', and are left out.");
        }
        return rows - skipped;
    }

    /** The places of these fields' columns, and of those that are filtered on or ignored. */
    public IntStream accountedFor(List<String> fields) {
        return IntStream.range(0, table.columns().size())
                .filter(c -> filter.columns().contains(c)
                        || ignored.contains(table.columns().get(c))
                        || fields.stream().anyMatch(field -> column(field) == c));
    }
}
