package org.ballast.formats.output;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.ballast.engine.Words;
import org.ballast.formats.output.exhibit.Cell;
import org.ballast.formats.output.exhibit.Exhibit;
import org.ballast.formats.output.exhibit.Labels;
import org.ballast.formats.output.exhibit.Phrases;
import org.ballast.formats.output.result.MixDocument;
import org.ballast.formats.output.result.ResultDocument;
import org.ballast.formats.output.result.StudyNotes;
import org.ballast.formats.settings.UsedSettings;

/** A study's settings in words, for a reader who has not seen its file. {@link Provenance} lists them exactly. */
final class AssumptionTables {
    private static final int LONGEST_LIST = 8;
    private static final int MOST_ITEMS = 12;
    private static final MathContext DIGITS = new MathContext(4);

    /** Their values are the user's own text. */
    private static final Set<String> VERBATIM = Set.of("column", "sheet", "date");

    private final ResultDocument result;
    private final Labels labels;
    private final Set<String> defaults;
    private final Set<String> rates;

    AssumptionTables(ResultDocument result) {
        this.result = result;
        labels = result.labels();
        defaults = Set.copyOf(result.studyNotes().map(StudyNotes::defaults).orElse(List.of()));
        rates = Set.copyOf(result.studyNotes().map(StudyNotes::rates).orElse(List.of()));
    }

    List<Exhibit> all() {
        return Stream.of(
                        table("The liabilities", List.of("liabilities")),
                        table("The economy and the assets", List.of("economy")),
                        table(
                                "The aims, and what may be held",
                                List.of("objectives", "constraints", "held", "strategy")),
                        table("The method", List.of("scenarios", "search", "sensitivities")))
                .filter(Exhibit::hasRows)
                .toList();
    }

    private Exhibit table(String title, List<String> keys) {
        List<List<Cell>> rows = new ArrayList<>();
        for (String key : keys) {
            JsonNode section = result.study().path(key);
            if (keys.size() == 1) {
                section.forEachEntry(
                        (inner, value) -> addRows(rows, key(inner, value), UsedSettings.child(key, inner), value));
            } else {
                addRows(rows, key(key, section), key, section);
            }
        }
        String note = result.studyNotes().isPresent()
                ? "A star marks a default, which the study does not give itself."
                : "Defaults are included. Rates are fractions: 0.05 is 5%.";
        return new Exhibit(
                title,
                note + " Any amounts are in " + labels.money().unit() + ".",
                List.of("assumption", "setting"),
                rows);
    }

    /** A section's plain values share a row, and each section within it has rows of its own. */
    private void addRows(List<List<Cell>> rows, String name, String path, JsonNode node) {
        if (isPlain(node)) {
            if (isShown(node)) {
                rows.add(Exhibit.row(Phrases.capital(name), Cell.of(value(path, node))));
            }
        } else if (node.isArray()) {
            for (int i = 0; i < node.size(); i++) {
                JsonNode item = node.get(i);
                String own = item.path("name").asText("");
                addRows(
                        rows,
                        own.isEmpty()
                                ? name + " " + (i + 1)
                                : name + ": "
                                        + (path.equals("objectives") ? labels.objective(own) : Phrases.spaced(own)),
                        path + "[" + i + "]",
                        item);
            }
        } else {
            List<String> parts = node.propertyStream()
                    .filter(each -> isPlain(each.getValue())
                            && isShown(each.getValue())
                            && !each.getKey().matches("name|label|.*\\.sha256"))
                    .map(each -> key(each.getKey(), each.getValue()) + ": "
                            + value(UsedSettings.child(path, each.getKey()), each.getValue()))
                    .toList();
            // A variation that replaces a whole economy changes dozens of settings.
            String plain = path.endsWith(".change") && parts.size() > LONGEST_LIST
                    ? String.join("; ", parts.subList(0, 2)) + "; and " + (parts.size() - 2) + " more, in the appendix"
                    : String.join("; ", parts);
            if (!plain.isEmpty()) {
                rows.add(Exhibit.row(Phrases.capital(name), Cell.of(plain)));
            }
            node.forEachEntry((key, value) -> {
                if (!isPlain(value)) {
                    addRows(rows, name + ": " + key(key, value), UsedSettings.child(path, key), value);
                }
            });
        }
    }

    /** Whether it is said in a phrase: a value, a file, a list, or a table that is left to the appendix. */
    private static boolean isPlain(JsonNode node) {
        return node.isArray()
                ? !node.path(0).isObject() || node.size() > MOST_ITEMS
                : !node.isObject() || node.has("sha256");
    }

    private static boolean isShown(JsonNode node) {
        return node.isValueNode() ? !node.isNull() : !node.isEmpty();
    }

    private String key(String key, JsonNode value) {
        // A flag or a list may share its key with an asset, as index_linked does.
        boolean isAsset = labels.assets().containsKey(key) && !value.isBoolean() && !value.isArray();
        return isAsset ? labels.asset(key) : SettingWords.of(key).replace(".", " ");
    }

    private String value(String path, JsonNode node) {
        if (node.isObject()) {
            return node.path("name").asText();
        }
        if (node.path(0).isContainerNode()) {
            return "a table, in the appendix";
        }
        if (!node.isArray()) {
            return single(path, node) + (defaults.contains(path) ? "*" : "");
        }
        List<String> items = node.valueStream().map(item -> single(path, item)).toList();
        return items.size() > 2 && Set.copyOf(items).size() == 1
                ? items.get(0) + ", " + items.size() + " times"
                : items.size() <= LONGEST_LIST
                        ? String.join(", ", items)
                        : String.join(", ", items.subList(0, 3)) + ", …, " + items.get(items.size() - 1) + " ("
                                + items.size() + " in all)";
    }

    private String single(String path, JsonNode node) {
        String key = path.substring(path.lastIndexOf('.') + 1);
        if (node.isBoolean()) {
            return node.asBoolean() ? "yes" : "no";
        }
        if (node.isNumber()) {
            double value = node.asDouble();
            return rates.contains(path)
                    ? Words.percent(new BigDecimal(value).round(DIGITS).doubleValue())
                    : node.isIntegralNumber() && !key.endsWith("count") ? node.asText() : Words.number(value);
        }
        String text = node.asText("n/a");
        if (key.equals("figure") && result instanceof MixDocument search) {
            return Phrases.inSentence(search.figure(text).label());
        }
        return VERBATIM.contains(key)
                ? text
                : labels.assets().containsKey(text) && !key.equals("type") ? labels.asset(text) : SettingWords.of(text);
    }
}
