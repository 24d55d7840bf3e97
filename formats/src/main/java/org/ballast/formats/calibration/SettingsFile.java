package org.ballast.formats.calibration;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.Collectors;
import org.ballast.formats.output.Json;

/** Fitted settings as YAML, with every digit, and laid out so that a matrix looks like one. */
final class SettingsFile {
    private final StringBuilder text = new StringBuilder();

    private SettingsFile() {}

    static byte[] write(String comment, JsonNode settings) {
        SettingsFile file = new SettingsFile();
        file.text.append(comment);
        file.block(settings, "", "");
        return file.text.toString().getBytes(UTF_8);
    }

    /** The first line of an item of a list follows its dash, and so has an indent of its own. */
    private void block(JsonNode node, String firstIndent, String indent) {
        String lead = firstIndent;
        for (JsonNode item : node.isArray() ? node : List.<JsonNode>of()) {
            if (isFlat(item)) {
                text.append(lead).append("- ").append(flat(item)).append('\n');
            } else {
                block(item, lead + "- ", indent + "  ");
            }
            lead = indent;
        }
        for (String key : Json.keys(node)) {
            text.append(lead)
                    .append(key.matches("(0|[1-9]\\d*)(\\.\\d+)?") ? key : word(key))
                    .append(':');
            if (isFlat(node.path(key))) {
                text.append(' ').append(flat(node.path(key))).append('\n');
            } else {
                text.append('\n');
                block(node.path(key), indent + "  ", indent + "  ");
            }
            lead = indent;
        }
    }

    private static boolean isFlat(JsonNode node) {
        return node.isEmpty() || (node.isArray() && node.path(0).isValueNode());
    }

    private static String flat(JsonNode node) {
        if (node.isArray()) {
            return node.valueStream().map(SettingsFile::flat).collect(Collectors.joining(", ", "[", "]"));
        }
        return node.isTextual() ? word(node.asText()) : new String(Json.write(node, false), UTF_8).strip();
    }

    /** A name is quoted unless YAML is sure to take it as it stands. */
    private static String word(String name) {
        return name.matches("(?!(?i)null$)[A-Za-z]\\w*|-?[\\d.]+%")
                ? name
                : new String(Json.write(Json.object().textNode(name), false), UTF_8).strip();
    }
}
