package org.ballast.formats.settings;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.ballast.formats.settings.RecordedSetting.Range;
import org.ballast.formats.settings.SettingObserver.Request;

/** The schema of a single value: its type, its range or words, and its default. */
final class ScalarSchema {
    private static final JsonNodeFactory JSON = JsonNodeFactory.instance;

    private ScalarSchema() {}

    /** Within allOf, since draft 7 ignores whatever stands beside a reference. */
    static ObjectNode reference(String definition) {
        ObjectNode schema = JSON.objectNode();
        schema.putArray("allOf").addObject().put("$ref", "#/definitions/" + definition);
        return schema;
    }

    static Optional<ObjectNode> of(List<RecordedSetting> recordings, Set<String> hiddenWords) {
        List<RecordedSetting> all =
                recordings.stream().filter(RecordedSetting::isScalar).toList();
        if (all.isEmpty()) {
            return Optional.empty();
        }
        boolean dependent = all.stream().anyMatch(each -> each.was(Request.DEPENDENT));
        List<Range> ranges = all.stream().flatMap(each -> each.ranges.stream()).toList();
        Function<String, JsonNode> typed = JSON::textNode;
        ObjectNode schema;
        if (all.stream().anyMatch(each -> each.was(Request.TEXT))) {
            schema = reference("text");
        } else if (all.stream().anyMatch(each -> each.was(Request.FLAG))) {
            schema = reference("flag");
            typed = text -> JSON.booleanNode(Boolean.parseBoolean(text));
        } else if (ranges.isEmpty()) {
            schema = JSON.objectNode();
            all.stream()
                    .flatMap(each -> each.words.stream())
                    .distinct()
                    .filter(word -> !hiddenWords.contains(word))
                    .forEach(schema.putArray("enum")::add);
        } else {
            // A value that is read twice must pass the first reading.
            schema = reference(all.stream().anyMatch(each -> each.ranges.get(0).whole()) ? "whole" : "number");
            typed = text -> number(Double.parseDouble(text));
            if (!dependent) {
                schema.set(
                        "minimum",
                        number(ranges.stream().mapToDouble(Range::least).min().orElseThrow()));
                schema.set(
                        "maximum",
                        number(ranges.stream().mapToDouble(Range::most).max().orElseThrow()));
            }
        }
        List<String> defaults =
                all.stream().flatMap(each -> each.standard.stream()).distinct().toList();
        if (!dependent && defaults.size() == 1) {
            schema.set("default", typed.apply(defaults.get(0)));
        }
        return Optional.of(schema);
    }

    private static JsonNode number(double value) {
        return value == Math.rint(value) && Math.abs(value) < 1e9
                ? JSON.numberNode((int) value)
                : JSON.numberNode(value);
    }
}
