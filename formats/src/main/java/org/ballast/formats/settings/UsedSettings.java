package org.ballast.formats.settings;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;

/**
 * The settings that were read from one section. It remembers what JSON cannot say and a report needs: which were
 * defaults, and which are rates.
 */
@SuppressWarnings("unchecked") // ObjectNode narrows the generic return type of deepCopy
public final class UsedSettings extends ObjectNode {
    private static final long serialVersionUID = 1;

    private final Set<String> defaults = new HashSet<>();

    /** A fraction that people read as a percentage. */
    static final class Rate extends DoubleNode {
        private static final long serialVersionUID = 1;

        Rate(double value) {
            super(value);
        }
    }

    UsedSettings() {
        super(JsonNodeFactory.instance);
    }

    void record(String key, JsonNode value, boolean isGiven) {
        set(key, value);
        if (!isGiven && value.isValueNode()) {
            defaults.add(key);
        }
    }

    /** The paths of the values that the study did not give. */
    public static List<String> defaults(JsonNode settings) {
        List<String> paths = new ArrayList<>();
        walk("", settings, (path, node) -> {
            if (node instanceof UsedSettings section) {
                section.propertyStream()
                        .map(Map.Entry::getKey)
                        .filter(section.defaults::contains)
                        .forEach(key -> paths.add(child(path, key)));
            }
        });
        return paths;
    }

    /** The paths of the rates, and of the lists of rates. */
    public static List<String> rates(JsonNode settings) {
        List<String> paths = new ArrayList<>();
        walk("", settings, (path, node) -> {
            if (node instanceof Rate || node.path(0) instanceof Rate) {
                paths.add(path);
            }
        });
        return paths;
    }

    /** The path of a key within the section at another. */
    public static String child(String path, String key) {
        return path.isEmpty() ? key : path + "." + key;
    }

    /** Visits every node by its path, taking a list of plain values as one. */
    public static void walk(String path, JsonNode node, BiConsumer<String, JsonNode> visitor) {
        visitor.accept(path, node);
        node.forEachEntry((key, value) -> walk(child(path, key), value, visitor));
        for (int i = 0; node.path(0).isContainerNode() && i < node.size(); i++) {
            walk(path + "[" + i + "]", node.get(i), visitor);
        }
    }
}
