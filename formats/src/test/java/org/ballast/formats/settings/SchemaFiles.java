package org.ballast.formats.settings;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The generated schemas that are published in {@code docs}. */
public final class SchemaFiles {
    private SchemaFiles() {}

    /** It leaves the generated copy in {@code target}. */
    public static void assertCurrent(String name, JsonNode schema) throws IOException {
        Path generated = Files.createDirectories(Path.of("target")).resolve(name);
        Files.writeString(generated, layOut(schema, "") + "\n");
        assertThat(Files.readAllLines(Path.of("../docs", name)).equals(Files.readAllLines(generated)))
                .as("The schema is stale. Renew it with: cp formats/%s docs/", generated)
                .isTrue();
    }

    /** Whatever is short stands on one line, so that a change to a setting is a change to a line. */
    private static String layOut(JsonNode node, String indent) {
        if (!node.isContainerNode() || node.toString().length() <= 160) {
            return node.toString();
        }
        String inner = indent + "  ";
        Stream<String> members = node.isArray()
                ? node.valueStream().map(item -> layOut(item, inner))
                : node.propertyStream().map(entry -> '"' + entry.getKey() + "\": " + layOut(entry.getValue(), inner));
        return (node.isArray() ? "[" : "{")
                + members.collect(Collectors.joining(",\n" + inner, "\n" + inner, "\n" + indent))
                + (node.isArray() ? "]" : "}");
    }
}
