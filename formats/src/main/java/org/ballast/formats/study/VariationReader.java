package org.ballast.formats.study;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ballast.engine.study.MixStudy;
import org.ballast.formats.Fault;
import org.ballast.formats.Faults;
import org.ballast.formats.settings.Node;
import org.ballast.formats.settings.NodeEdit;
import org.ballast.formats.settings.Section;
import org.ballast.formats.settings.Setting;

/** Reads {@code sensitivities}: each is the study read again with some settings changed. */
final class VariationReader {
    /** A changed study, and the settings that it used. */
    record Variation(MixStudy study, JsonNode settings) {}

    private final MixStudy base;
    private final Node.Mapping root;
    private final JsonNode baseSettings;
    private final BiFunction<String, Node.Mapping, Variation> reader;
    private final Set<String> names = new HashSet<>();

    VariationReader(
            MixStudy base,
            Node.Mapping root,
            JsonNode baseSettings,
            BiFunction<String, Node.Mapping, Variation> reader) {
        this.base = base;
        this.root = root;
        this.baseSettings = baseSettings;
        this.reader = reader;
    }

    List<MixStudy> read(Setting list, Faults faults) {
        return list.items(MixStudy.MAX_VARIATIONS).stream()
                .flatMap(item -> faults.attempt(() -> read(item.section("name", "change"))).stream())
                .toList();
    }

    private MixStudy read(Section item) {
        String name = item.get("name").text();
        if (!names.add(name) || name.equals("base")) {
            item.get("name").reject("the name " + Fault.quote(name) + " is taken; choose another");
        }
        Section change = item.get("change").section();
        Node.Mapping changed = root;
        for (String path : change.keys()) {
            changed = NodeEdit.set(changed, path, change.get(path).node().orElseThrow());
        }
        Variation variation = reader.apply(name, changed);
        MixStudy study = variation.study();
        ObjectNode differences = JsonNodeFactory.instance.objectNode();
        for (String section :
                List.of("economy", "scenarios", "liabilities", "objectives", "constraints", "strategy", "search")) {
            compare(section, baseSettings.path(section), variation.settings().path(section), differences);
        }
        if (differences.isEmpty()) {
            change.whole()
                    .reject(
                            "this changes nothing; give a setting and a new value, such as {economy.parameters.QA: 0.75}");
        }
        if (!study.setup().assets().equals(base.setup().assets())
                || !study.region().rule().equals(base.region().rule())
                || study.setup().objectives().size()
                        != base.setup().objectives().size()) {
            change.whole()
                    .reject(
                            "a variation must keep the study's assets, its strategy and its number of objectives, or the optima cannot be compared; make it a study of its own");
        }
        item.get("change").echo(differences);
        return study;
    }

    private static void compare(String path, JsonNode before, JsonNode after, ObjectNode differences) {
        if (before.isObject() && after.isObject()) {
            Stream.of(after, before)
                    .flatMap(node -> node.properties().stream())
                    .map(Map.Entry::getKey)
                    .distinct()
                    .forEach(key -> compare(path + "." + key, before.path(key), after.path(key), differences));
        } else if (before.isArray() && after.isArray() && before.size() == after.size()) {
            IntStream.range(0, after.size())
                    .forEach(i -> compare(path + "[" + i + "]", before.get(i), after.get(i), differences));
        } else if (!before.equals(after)) {
            differences.set(path, after.isMissingNode() ? differences.nullNode() : after);
        }
    }
}
