package org.ballast.formats.settings;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.ballast.formats.settings.SettingObserver.Request;

/** Makes a JSON Schema from every recording of each place. A place is a dotted path that includes selectors' words. */
final class SchemaWriter {
    private static final JsonNodeFactory JSON = JsonNodeFactory.instance;

    /** The places that a reader allows and that no recording saw read. */
    final Set<String> unread = new TreeSet<>();

    final Set<String> unusedDescriptions = new TreeSet<>();

    private final ObjectNode schema;
    private final JsonNode descriptions;
    private final Set<String> hiddenWords;
    private final Map<String, List<RecordedSetting>> shared = new TreeMap<>();

    /** A description is keyed by the end of its places' paths, and the longest that fits is used. */
    SchemaWriter(ObjectNode preamble, JsonNode descriptions, Set<String> hiddenWords) {
        schema = preamble;
        this.descriptions = descriptions;
        this.hiddenWords = hiddenWords;
        descriptions.fieldNames().forEachRemaining(unusedDescriptions::add);
    }

    ObjectNode write(List<RecordedSetting> roots) {
        schema.setAll(value(roots, ""));
        shared.forEach((name, all) -> schema.withObject("/definitions").set(name, forms(all, name)));
        // An included file may hold any of the economy's keys, its model too.
        ObjectNode economy = JSON.objectNode().put("type", "object");
        economy.putObject("properties")
                .set("include", described(JSON.objectNode().put("type", "string"), "economy.include"));
        economy.putObject("if").putArray("required").add("include");
        economy.set("else", schema.at("/properties/economy"));
        schema.withObject("/properties").set("economy", economy);
        return schema;
    }

    private ObjectNode value(List<RecordedSetting> all, String place) {
        Optional<String> name =
                all.stream().flatMap(each -> each.sharedName.stream()).findFirst();
        name.ifPresent(
                key -> shared.computeIfAbsent(key, unused -> new ArrayList<>()).addAll(all));
        return described(name.map(ScalarSchema::reference).orElseGet(() -> forms(all, place)), place);
    }

    private ObjectNode described(ObjectNode value, String place) {
        for (String end = place; !end.isEmpty(); end = end.replaceFirst("[^.]*\\.?", "")) {
            if (descriptions.has(end)) {
                unusedDescriptions.remove(end);
                return JSON.objectNode()
                        .put("description", descriptions.get(end).asText())
                        .setAll(value);
            }
        }
        return value;
    }

    /** Each form that it may take: a single value, a list or a section. */
    private ObjectNode forms(List<RecordedSetting> all, String place) {
        List<ObjectNode> forms =
                new ArrayList<>(ScalarSchema.of(all, hiddenWords).stream().toList());
        List<RecordedSetting> lists = those(all, each -> each.was(Request.LIST));
        if (!lists.isEmpty()) {
            ObjectNode item = forms(
                    lists.stream()
                            .flatMap(list -> list.children.values().stream())
                            .toList(),
                    place);
            if (item.has("properties") || item.has("anyOf")) {
                // It is named, since it stands both in a list and alone.
                String name = place;
                while (schema.path("definitions").has(name) || shared.containsKey(name)) {
                    name += ".rows";
                }
                schema.withObject("/definitions").set(name, item);
                item = ScalarSchema.reference(name);
            }
            forms.add(JSON.objectNode().put("type", "array").set("items", item));
            forms.add(item);
        }
        List<RecordedSetting> sections = those(all, each -> each.was(Request.SECTION));
        if (!sections.isEmpty()) {
            forms.add(section(sections, place));
        }
        if (forms.isEmpty()) {
            unread.add(place);
            return JSON.objectNode();
        }
        return anyOf(forms);
    }

    private ObjectNode section(List<RecordedSetting> all, String place) {
        List<RecordedSetting> selected = those(all, each -> each.selector.isPresent());
        if (selected.isEmpty()) {
            return keys(all, place, "");
        }
        String selector = selected.get(0).selector.orElseThrow();
        ObjectNode section = JSON.objectNode().put("type", "object");
        ObjectNode word = value(children(selected, selector), place + "." + selector);
        section.putObject("properties").set(selector, word);
        Map<ObjectNode, ArrayNode> wordsByKeys = new LinkedHashMap<>();
        Set<ObjectNode> byDefault = new LinkedHashSet<>();
        for (JsonNode each : word.path("enum")) {
            List<RecordedSetting> variant = those(selected, one -> one.variant().equals(Optional.of(each.asText())));
            ObjectNode keys = keys(variant, place + "." + each.asText(), selector);
            wordsByKeys.computeIfAbsent(keys, unused -> JSON.arrayNode()).add(each);
            if (children(variant, selector).stream().anyMatch(one -> one.standard.equals(Optional.of(each.asText())))) {
                byDefault.add(keys);
            }
        }
        ArrayNode cases = section.putArray("allOf");
        wordsByKeys.forEach((keys, words) -> {
            ObjectNode rule = cases.addObject();
            rule.putObject("if").putArray("required").add(selector);
            rule.withObject("/if/properties").putObject(selector).set("enum", words);
            rule.set("then", keys);
        });
        if (byDefault.isEmpty()) {
            section.putArray("required").add(selector);
        } else {
            ObjectNode rule = cases.addObject();
            rule.putObject("if").putArray("required").add(selector);
            rule.set("else", anyOf(List.copyOf(byDefault)));
        }
        return section;
    }

    private ObjectNode keys(List<RecordedSetting> all, String place, String selector) {
        ObjectNode section = JSON.objectNode();
        // YAML gives null for a section with nothing under it.
        section.putArray("type").add("object").add("null");
        List<RecordedSetting> fixed = those(all, each -> !each.hasOwnKeys());
        if (fixed.isEmpty()) {
            // A listed mix has a name among its weights.
            if (all.stream().anyMatch(each -> each.allowedKeys.contains("name"))) {
                section.putObject("properties").set("name", value(children(all, "name"), place + ".name"));
            }
            List<RecordedSetting> entries = all.stream()
                    .flatMap(each -> each.children.entrySet().stream())
                    .filter(entry -> !entry.getKey().equals("name"))
                    .map(Map.Entry::getValue)
                    .toList();
            return section.set("additionalProperties", value(entries, place + ".*"));
        }
        section.put("additionalProperties", false);
        for (String key : fixed.stream()
                .flatMap(each -> each.allowedKeys.stream())
                .distinct()
                .toList()) {
            JsonNode value = key.equals(selector)
                    ? JSON.booleanNode(true)
                    : value(children(fixed, key), place.isEmpty() ? key : place + "." + key);
            section.withObject("/properties").set(key, value);
            if (!key.equals(selector) && isRequired(children(fixed, key))) {
                section.withArray("/required").add(key);
            }
        }
        return section;
    }

    /** No reader asked whether it was there, no sound study lacks it, and nothing can be read from its absence. */
    private static boolean isRequired(List<RecordedSetting> all) {
        return all.stream()
                        .noneMatch(each -> each.was(Request.WHETHER_GIVEN)
                                || (each.reading.sound && each.written().isMissingNode()))
                && all.stream().anyMatch(SchemaWriter::needsValue);
    }

    private static boolean needsValue(RecordedSetting setting) {
        return !setting.was(Request.WHETHER_GIVEN)
                && (setting.isScalar()
                        || setting.was(Request.SOME_ITEMS)
                        || (!setting.was(Request.LIST)
                                && setting.children.values().stream().anyMatch(SchemaWriter::needsValue)));
    }

    private static ObjectNode anyOf(List<ObjectNode> forms) {
        return forms.size() == 1
                ? forms.get(0)
                : JSON.objectNode().set("anyOf", JSON.arrayNode().addAll(forms));
    }

    private static List<RecordedSetting> children(List<RecordedSetting> sections, String key) {
        return sections.stream().map(section -> section.child(key)).toList();
    }

    private static List<RecordedSetting> those(List<RecordedSetting> all, Predicate<RecordedSetting> test) {
        return all.stream().filter(test).toList();
    }
}
