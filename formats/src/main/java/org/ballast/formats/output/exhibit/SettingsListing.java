package org.ballast.formats.output.exhibit;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import org.ballast.engine.Words;
import org.ballast.formats.settings.UsedSettings;

/** Every value in a tree, by its path. */
public final class SettingsListing {
    private final DoubleFunction<String> spelling;
    private final List<List<Cell>> rows = new ArrayList<>();

    private SettingsListing(DoubleFunction<String> spelling, JsonNode tree) {
        this.spelling = spelling;
        if (!tree.isMissingNode()) {
            UsedSettings.walk("", tree, this::add);
        }
    }

    /** With numbers to six digits. */
    public static Exhibit rounded(String title, String note, JsonNode tree) {
        return new Exhibit(title, note, List.of("figure", "value"), new SettingsListing(Words::number, tree).rows);
    }

    /** With numbers as a study file must give them to get the same result. */
    public static Exhibit exact(String title, String note, JsonNode tree) {
        return new Exhibit(
                title, note, List.of("setting", "value"), new SettingsListing(CellFormats::plain, tree).rows);
    }

    private void add(String path, JsonNode node) {
        if (node.isValueNode()) {
            rows.add(Exhibit.row(
                    path, node.isNumber() ? new Cell(text(node), node.asDouble(), "General") : Cell.of(text(node))));
        } else if (node.path(0).isValueNode()) {
            rows.add(
                    Exhibit.row(path, Cell.of(node.valueStream().map(this::text).collect(Collectors.joining("; ")))));
        }
    }

    private String text(JsonNode value) {
        return value.isDouble() ? spelling.apply(value.asDouble()) : value.asText("n/a");
    }
}
