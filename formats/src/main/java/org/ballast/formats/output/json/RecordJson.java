package org.ballast.formats.output.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.lang.reflect.Array;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ballast.engine.Figure;
import org.ballast.engine.Words;
import org.ballast.engine.measure.Estimate;
import org.jspecify.annotations.Nullable;

/**
 * Writes records as JSON trees and reads them back. Jackson's {@code ObjectMapper} would take a good part of a short
 * run just to start.
 *
 * <ul>
 *   <li>A component's key is its name in snake case. Keys are written in the components' order.
 *   <li>An {@link Estimate}, or a map of them, takes two keys: its own, and that plus {@code _se}.
 *   <li>An empty {@code Optional} has no key. A {@code JsonNode} is kept as it stands.
 *   <li>A key that is missing or null reads as NaN, zero, false, an empty text, list or map, or a null record. Unknown
 *       keys are ignored. So a result reads in earlier and later versions.
 * </ul>
 */
public final class RecordJson {
    public static final String ERROR_SUFFIX = "_se";

    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    private RecordJson() {}

    public static <T extends Record> T read(JsonNode json, Class<T> type) {
        return type.cast(RecordReader.record(
                json, RecordLayout.of(type), RecordLayout.of(type).keys()));
    }

    /** The items of an array. */
    public static <T extends Record> List<T> readList(JsonNode array, Class<T> type) {
        return array.valueStream().map(item -> read(item, type)).toList();
    }

    /** A record, a {@link Figure}, or anything that a component may be. */
    public static JsonNode write(@Nullable Object value) {
        if (value instanceof Double number) {
            return NODES.numberNode(number);
        } else if (value instanceof Number whole) {
            return NODES.numberNode(whole.longValue());
        } else if (value instanceof String text) {
            return NODES.textNode(text);
        } else if (value instanceof Boolean truth) {
            return NODES.booleanNode(truth);
        } else if (value instanceof Enum<?> constant) {
            return NODES.textNode(Words.key(constant));
        } else if (value instanceof JsonNode tree) {
            return tree;
        } else if (value instanceof Figure figure) {
            // Each kind of figure only wraps its content.
            return write(RecordLayout.of(figure.getClass()).components().get(0).valueIn((Record) figure));
        } else if (value instanceof Record holder) {
            return writeComponents(holder, NODES.objectNode());
        } else if (value instanceof Map<?, ?> map) {
            ObjectNode object = NODES.objectNode();
            map.forEach((key, item) -> object.set((String) key, write(item)));
            return object;
        } else if (value instanceof List<?> list) {
            ArrayNode array = NODES.arrayNode();
            list.forEach(item -> array.add(write(item)));
            return array;
        }
        return value == null
                ? NODES.nullNode()
                : write(IntStream.range(0, Array.getLength(value))
                        .mapToObj(i -> Array.get(value, i))
                        .toList());
    }

    private static ObjectNode writeComponents(Record holder, ObjectNode json) {
        for (RecordLayout.Component component :
                RecordLayout.of(holder.getClass()).components()) {
            Object value = component.valueIn(holder);
            if (value instanceof Optional<?> optional) {
                if (optional.isEmpty()) {
                    continue;
                }
                value = optional.get();
            }
            if (value instanceof Estimate estimate) {
                json.put(component.key(), estimate.value()).put(component.errorKey(), estimate.standardError());
            } else if (value instanceof Map<?, ?> map && component.isEstimateMap()) {
                map.forEach((name, item) -> writeEstimate(json, component, (String) name, (Estimate) item));
            } else if (component.inline()) {
                json.setAll((ObjectNode) write(value));
            } else {
                JsonNode tree = write(value);
                if (!(component.omitEmpty() && tree.isEmpty())) {
                    json.set(component.key(), tree);
                }
            }
        }
        return json;
    }

    private static void writeEstimate(
            ObjectNode json, RecordLayout.Component component, String name, Estimate estimate) {
        int dot = name.indexOf('.');
        if (!component.inline()) {
            json.withObjectProperty(component.key()).put(name, estimate.value());
            json.withObjectProperty(component.errorKey()).put(name, estimate.standardError());
        } else if (dot < 0) {
            json.put(name, estimate.value()).put(name + ERROR_SUFFIX, estimate.standardError());
        } else {
            writeEstimate(
                    json.withObjectProperty(name.substring(0, dot)), component, name.substring(dot + 1), estimate);
        }
    }

    /** Every number that a record would write, by its dotted path and in order. */
    public static Map<String, Double> numbers(Record holder) {
        Map<String, Double> numbers = new LinkedHashMap<>();
        addNumbers("", write(holder), numbers);
        return numbers;
    }

    private static void addNumbers(String prefix, JsonNode object, Map<String, Double> numbers) {
        for (Map.Entry<String, JsonNode> entry : object.properties()) {
            if (entry.getValue().isObject()) {
                addNumbers(prefix + entry.getKey() + ".", entry.getValue(), numbers);
            } else if (!entry.getValue().isTextual()) {
                numbers.put(prefix + entry.getKey(), RecordReader.number(entry.getValue()));
            }
        }
    }
}
