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
    private static final int LONGEST_BRIEF_LIST = 10;

    private final DoubleFunction<String> spelling;
    private final int longestList;
    private final List<List<Cell>> rows = new ArrayList<>();

    private SettingsListing(DoubleFunction<String> spelling, int longestList, JsonNode tree) {
        this.longestList = longestList;
        this.spelling = spelling;
        if (!tree.isMissingNode()) {
            UsedSettings.walk("", tree, this::add);
        }
    }

    /** With numbers to six digits. */
    public static Exhibit rounded(String title, String note, JsonNode tree) {
        return new Exhibit(
                title,
                note,
                List.of("setting", "value"),
                new SettingsListing(Words::number, Integer.MAX_VALUE, tree).rows);
    }

    /** The same, with only the start of a long list. */
    public static Exhibit brief(String title, String note, JsonNode tree) {
        return new Exhibit(
                title,
                note,
                List.of("figure", "value"),
                new SettingsListing(Words::number, LONGEST_BRIEF_LIST, tree).rows);
    }

    /** With numbers as a study file must give them to get the same result. */
    public static Exhibit exact(String title, String note, JsonNode tree) {
        return new Exhibit(
                title,
                note,
                List.of("setting", "value"),
                new SettingsListing(CellFormats::plain, Integer.MAX_VALUE, tree).rows);
    }

    private void add(String path, JsonNode node) {
        if (node.isValueNode()) {
            rows.add(Exhibit.row(
                    path, node.isNumber() ? new Cell(text(node), node.asDouble(), "General") : Cell.of(text(node))));
        } else if (node.path(0).isValueNode()) {
            boolean cut = node.size() > longestList;
            String items = node.valueStream()
                    .limit(cut ? 2 : longestList)
                    .map(this::text)
                    .collect(Collectors.joining("; "));
            rows.add(Exhibit.row(path, Cell.of(cut ? items + "; and " + (node.size() - 2) + " more" : items)));
        }
    }

    private String text(JsonNode value) {
        return value.isDouble() ? spelling.apply(value.asDouble()) : value.asText("n/a");
    }
}
