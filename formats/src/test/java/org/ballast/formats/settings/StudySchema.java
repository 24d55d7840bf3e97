package org.ballast.formats.settings;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import com.networknt.schema.ValidationMessage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ballast.formats.output.Json;

/** Finds the parts of the schema that an editor would apply to each place in a study. */
final class StudySchema {
    private static final JsonSchemaFactory FACTORY = JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V7);

    private final JsonNode root;
    private final IdentityHashMap<JsonNode, JsonSchema> compiled = new IdentityHashMap<>();

    StudySchema(Path file) {
        try {
            root = Json.read(Files.readAllBytes(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Set<ValidationMessage> faults(JsonNode study) {
        return faults(root, study);
    }

    private Set<ValidationMessage> faults(JsonNode part, JsonNode value) {
        return compiled.computeIfAbsent(part, FACTORY::getSchema).validate(value);
    }

    /** From a path as faults give it, such as {@code objectives[0].name}. */
    static JsonPointer pointer(String path) {
        return JsonPointer.compile(
                path.isEmpty() ? "" : "/" + path.replaceAll("[.\\[]", "/").replace("]", ""));
    }

    List<JsonNode> at(JsonNode study, String path) {
        List<JsonNode> parts = new ArrayList<>();
        collect(root, study, pointer(path), parts);
        return parts;
    }

    private void collect(JsonNode part, JsonNode value, JsonPointer rest, List<JsonNode> into) {
        if (!part.isObject()) {
            return;
        }
        if (part.has("$ref")) {
            collect(root.at(part.path("$ref").asText().substring(1)), value, rest, into);
        }
        if (part.has("if")) {
            boolean holds = faults(part.path("if"), value.isMissingNode() ? Json.object() : value)
                    .isEmpty();
            collect(part.path(holds ? "then" : "else"), value, rest, into);
        }
        part.path("allOf").forEach(each -> collect(each, value, rest, into));
        part.path("anyOf").forEach(each -> collect(each, value, rest, into));
        if (rest.matches()) {
            into.add(part);
        } else if (value.isArray()) {
            collect(part.path("items"), value.path(rest.getMatchingIndex()), rest.tail(), into);
        } else {
            String key = rest.getMatchingProperty();
            JsonNode named = part.path("properties").path(key);
            collect(
                    named.isMissingNode() ? part.path("additionalProperties") : named,
                    value.path(key),
                    rest.tail(),
                    into);
        }
    }

    /** The parts that list all their keys, by where they are in the schema. */
    Map<String, JsonNode> closedObjects() {
        Map<String, JsonNode> closed = new LinkedHashMap<>();
        findClosed("#", root, closed);
        return closed;
    }

    private static void findClosed(String pointer, JsonNode node, Map<String, JsonNode> into) {
        if (!node.path("additionalProperties").asBoolean(true)) {
            into.put(pointer, node);
        }
        node.properties().forEach(entry -> findClosed(pointer + "/" + entry.getKey(), entry.getValue(), into));
        for (int i = 0; node.isArray() && i < node.size(); i++) {
            findClosed(pointer + "/" + i, node.get(i), into);
        }
    }
}
