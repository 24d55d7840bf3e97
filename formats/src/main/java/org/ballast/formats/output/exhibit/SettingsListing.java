package org.ballast.formats.output.exhibit;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import org.ballast.engine.Words;

/** Every value in a tree, by its path. */
public final class SettingsListing {
    private final DoubleFunction<String> spelling;
    private final List<List<Cell>> rows = new ArrayList<>();

    private SettingsListing(DoubleFunction<String> spelling, JsonNode tree) {
        this.spelling = spelling;
        if (!tree.isMissingNode()) {
            add("", tree);
        }
    }

    /** With numbers to six digits. */
    public static Exhibit rounded(String title, String heading, JsonNode tree) {
        return new Exhibit(title, "", List.of(heading, "value"), new SettingsListing(Words::number, tree).rows);
    }

    /** With numbers as a study file must give them to get the same result. */
    public static Exhibit exact(String title, String note, JsonNode tree) {
        return new Exhibit(
                title, note, List.of("setting", "value"), new SettingsListing(CellFormats::plain, tree).rows);
    }

    private void add(String path, JsonNode node) {
        if (node.isObject()) {
            node.properties()
                    .forEach(entry ->
                            add(path.isEmpty() ? entry.getKey() : path + "." + entry.getKey(), entry.getValue()));
        } else if (node.isArray() && node.path(0).isContainerNode()) {
            for (int i = 0; i < node.size(); i++) {
                add(path + "[" + i + "]", node.get(i));
            }
        } else if (!node.isArray()) {
            rows.add(Exhibit.row(
                    path, node.isNumber() ? new Cell(text(node), node.asDouble(), "General") : Cell.of(text(node))));
        } else if (!node.isEmpty()) {
            rows.add(
                    Exhibit.row(path, Cell.of(node.valueStream().map(this::text).collect(Collectors.joining("; ")))));
        }
    }

    private String text(JsonNode value) {
        return value.isDouble() ? spelling.apply(value.asDouble()) : value.asText("n/a");
    }
}
