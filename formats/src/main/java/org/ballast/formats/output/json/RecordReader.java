package org.ballast.formats.output.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.lang.reflect.Array;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.ballast.engine.Words;
import org.ballast.engine.measure.Estimate;
import org.jspecify.annotations.Nullable;

/** The reading half of {@link RecordJson}. */
final class RecordReader {
    private RecordReader() {}

    /** The named keys are those of the outermost record that shares this object. */
    static Object record(JsonNode json, RecordLayout layout, Set<String> named) {
        @Nullable Object[] values = new Object[layout.components().size()];
        for (int i = 0; i < values.length; i++) {
            RecordLayout.Component component = layout.components().get(i);
            if (component.inline() && component.type() == JsonNode.class) {
                values[i] = unnamedTree(
                        json,
                        named,
                        i + 1 < values.length ? layout.components().get(i + 1).key() : null);
            } else if (!component.isOptional()) {
                values[i] = component(json, component, named);
            } else {
                values[i] = Optional.ofNullable(isPresent(json, component) ? component(json, component, named) : null);
            }
        }
        return layout.create(values);
    }

    /** An inline record is there if its first component is. */
    private static boolean isPresent(JsonNode json, RecordLayout.Component component) {
        return component.inline()
                ? isPresent(
                        json,
                        RecordLayout.of((Class<?>) component.type())
                                .components()
                                .get(0))
                : json.has(component.key());
    }

    private static @Nullable Object component(JsonNode json, RecordLayout.Component component, Set<String> named) {
        if (component.inline()) {
            return component.type() instanceof Class<?> type && type.isRecord()
                    ? record(json, RecordLayout.of(type), named)
                    : unnamedEstimates(json, named);
        }
        JsonNode value = json.path(component.key());
        JsonNode error = json.path(component.errorKey());
        if (component.isEstimateMap()) {
            Map<String, Estimate> estimates = new LinkedHashMap<>();
            value.forEachEntry(
                    (name, item) -> estimates.put(name, new Estimate(number(item), number(error.path(name)))));
            return estimates;
        }
        return component.type() == Estimate.class
                ? new Estimate(number(value), number(error))
                : value(value, component.type());
    }

    private static Map<String, Estimate> unnamedEstimates(JsonNode json, Set<String> named) {
        Map<String, Estimate> estimates = new LinkedHashMap<>();
        for (Map.Entry<String, JsonNode> entry : json.properties()) {
            if (!named.contains(entry.getKey())) {
                addEstimates("", json, entry.getKey(), estimates);
            }
        }
        return estimates;
    }

    /** It ends at the next component's key, since one object may have several such parts. */
    private static JsonNode unnamedTree(JsonNode json, Set<String> named, @Nullable String nextKey) {
        ObjectNode tree = JsonNodeFactory.instance.objectNode();
        for (Map.Entry<String, JsonNode> entry : json.properties()) {
            if (entry.getKey().equals(nextKey)) {
                break;
            } else if (!named.contains(entry.getKey())) {
                tree.set(entry.getKey(), entry.getValue());
            }
        }
        return tree;
    }

    private static void addEstimates(String prefix, JsonNode holder, String key, Map<String, Estimate> estimates) {
        JsonNode value = holder.path(key);

        if (value.isValueNode() && holder.has(key + RecordJson.ERROR_SUFFIX)) {
            estimates.put(
                    prefix + key, new Estimate(number(value), number(holder.path(key + RecordJson.ERROR_SUFFIX))));
        }
        value.forEachEntry((inner, unused) -> addEstimates(prefix + key + ".", value, inner, estimates));
    }

    private static @Nullable Object value(JsonNode json, Type type) {
        if (type instanceof ParameterizedType generic) {
            Type itemType = RecordLayout.lastArgument(generic);
            if (generic.getRawType() == List.class) {
                return json.valueStream().map(item -> value(item, itemType)).toList();
            }
            Map<String, @Nullable Object> map = new LinkedHashMap<>();
            json.forEachEntry((key, item) -> map.put(key, value(item, itemType)));
            return map;
        }
        Class<?> plain = (Class<?>) type;
        if (plain == double.class || plain == Double.class) {
            return number(json);
        } else if (plain == int.class || plain == Integer.class) {
            return json.asInt();
        } else if (plain == long.class || plain == Long.class) {
            return json.asLong();
        } else if (plain == boolean.class || plain == Boolean.class) {
            return json.asBoolean();
        } else if (plain == String.class) {
            return json.asText("");
        } else if (plain == JsonNode.class) {
            return json;
        } else if (plain.isArray()) {
            Object array = Array.newInstance(plain.getComponentType(), json.size());
            IntStream.range(0, json.size())
                    .forEach(i -> Array.set(array, i, value(json.get(i), plain.getComponentType())));
            return array;
        } else if (plain.isEnum()) {
            return Arrays.stream(plain.getEnumConstants())
                    .filter(constant -> Words.key((Enum<?>) constant).equals(json.asText()))
                    .findFirst()
                    .orElseThrow(() -> new IllegalArgumentException(json + " is no " + plain.getSimpleName()));
        }
        RecordLayout layout = RecordLayout.of(plain);
        return json.isObject() ? record(json, layout, layout.keys()) : null;
    }

    static double number(JsonNode json) {
        return json.isNumber() ? json.doubleValue() : Double.NaN;
    }
}
