package org.ballast.formats.output.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.ballast.engine.Words;
import org.ballast.engine.measure.Estimate;
import org.jspecify.annotations.Nullable;

/** The JSON Schema of what {@link RecordJson} writes, from the same layouts. Each record becomes a definition. */
final class RecordSchema {
    private static final JsonNodeFactory JSON = JsonNodeFactory.instance;

    private final Map<String, Class<?>> types = new HashMap<>();
    private final Map<String, JsonNode> definitions = new TreeMap<>();

    Map<String, JsonNode> definitions() {
        return definitions;
    }

    ObjectNode of(Type type) {
        ObjectNode schema = JSON.objectNode();
        if (type instanceof ParameterizedType generic) {
            JsonNode item = of(RecordLayout.lastArgument(generic));
            return generic.getRawType() == List.class
                    ? schema.put("type", "array").set("items", item)
                    : schema.put("type", "object").set("additionalProperties", item);
        }
        Class<?> plain = (Class<?>) type;
        if (plain == double.class || plain == Double.class) {
            schema.putArray("type").add("number").add("null");
        } else if (Set.<Class<?>>of(int.class, Integer.class, long.class, Long.class)
                .contains(plain)) {
            schema.put("type", "integer");
        } else if (plain == boolean.class || plain == Boolean.class) {
            schema.put("type", "boolean");
        } else if (plain == String.class) {
            schema.put("type", "string");
        } else if (plain.isArray()) {
            schema.put("type", "array").set("items", of(plain.getComponentType()));
        } else if (plain.isEnum()) {
            Arrays.stream(plain.getEnumConstants())
                    .map(constant -> Words.key((Enum<?>) constant))
                    .forEach(schema.putArray("enum")::add);
        } else if (plain.isRecord()) {
            schema.put("$ref", "#/definitions/" + define(plain));
        } else if (!JsonNode.class.isAssignableFrom(plain)) {
            throw new IllegalArgumentException("RecordSchema does not know how " + plain + " is written");
        }
        return schema;
    }

    /** The keys of a record, to which more may be added. */
    ObjectNode definitionOf(Class<?> type) {
        return (ObjectNode) definitions.get(define(type));
    }

    private String define(Class<?> type) {
        String simple = type.getSimpleName()
                .replaceFirst("Entry$", "")
                .replaceFirst("Document$", "Result")
                .replaceAll("(?<=.)[A-Z]", "_$0")
                .toLowerCase(Locale.ROOT);
        boolean taken = types.getOrDefault(simple, type) != type;
        String name = taken ? define(type.getEnclosingClass()) + "_" + simple : simple;
        if (types.putIfAbsent(name, type) == null) {
            ObjectNode schema = JSON.objectNode().put("type", "object");
            definitions.put(name, schema);
            addKeys(schema, type, true);
        }
        return name;
    }

    private void addKeys(ObjectNode schema, Class<?> type, boolean present) {
        for (RecordLayout.Component component : RecordLayout.of(type).components()) {
            boolean required = present && !component.isOptional() && !component.omitEmpty();
            if (component.inline()) {
                if (component.type() instanceof Class<?> part && part.isRecord()) {
                    addKeys(schema, part, required);
                }
            } else if (component.type() == Estimate.class) {
                add(schema, component.key(), of(double.class), required);
                add(schema, component.errorKey(), of(double.class), required);
            } else if (component.isEstimateMap()) {
                // An empty one has no keys.
                ObjectNode numbers =
                        JSON.objectNode().put("type", "object").set("additionalProperties", of(double.class));
                add(schema, component.key(), numbers, false);
                add(schema, component.errorKey(), numbers, false);
            } else if (component.field().getAnnotatedType().isAnnotationPresent(Nullable.class)) {
                ObjectNode either = JSON.objectNode();
                either.putArray("anyOf").add(of(component.type())).addObject().put("type", "null");
                add(schema, component.key(), either, required);
            } else {
                add(schema, component.key(), of(component.type()), required);
            }
        }
    }

    private static void add(ObjectNode schema, String key, JsonNode value, boolean required) {
        schema.withObjectProperty("properties").set(key, value);
        if (required) {
            schema.withArrayProperty("required").add(key);
        }
    }
}
