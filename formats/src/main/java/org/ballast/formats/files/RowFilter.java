package org.ballast.formats.files;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.ballast.formats.settings.Section;
import org.ballast.formats.settings.Setting;
import org.ballast.formats.table.Row;
import org.ballast.formats.table.Table;

/** Reads {@code only}: for each column named, the values that a row must have one of. */
public final class RowFilter {
    private final Map<Integer, Set<String>> wanted = new LinkedHashMap<>();

    public RowFilter(Section only, Table table) {
        only.keys()
                .forEach(heading -> wanted.put(
                        table.require(heading),
                        only.get(heading).someItems(1000).stream()
                                .map(Setting::text)
                                .map(Table::key)
                                .collect(Collectors.toSet())));
    }

    public Set<Integer> columns() {
        return wanted.keySet();
    }

    public boolean keeps(Row row) {
        return wanted.entrySet().stream()
                .allMatch(filter -> filter.getValue().contains(Table.key(row.text(filter.getKey()))));
    }
}
