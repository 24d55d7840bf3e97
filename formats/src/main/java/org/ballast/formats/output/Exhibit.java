package org.ballast.formats.output;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ballast.engine.Words;
import org.ballast.formats.Fault;

/**
 * A table for people to read, on a terminal or a page.
 *
 * @param note what the reader needs to know to read it
 */
public record Exhibit(String title, String note, List<String> headings, List<List<String>> rows) {
    /** With the columns lined up: the first to the left, and the rest to the right. */
    public String asText() {
        List<List<String>> lines = Stream.concat(Stream.of(headings), rows.stream())
                .map(row -> row.stream().map(Fault::printable).toList())
                .toList();
        int[] widths = IntStream.range(0, headings.size())
                .map(c -> lines.stream()
                        .mapToInt(line -> line.get(c).length())
                        .max()
                        .orElse(0))
                .toArray();
        StringBuilder text = new StringBuilder();
        for (List<String> line : lines) {
            text.append(line.get(0)).append(" ".repeat(widths[0] - line.get(0).length()));
            for (int c = 1; c < widths.length; c++) {
                text.append(" ".repeat(2 + widths[c] - line.get(c).length())).append(line.get(c));
            }
            text.append('\n');
        }
        return text.toString();
    }

    /** Every value in a tree, by its path. */
    public static Exhibit listing(String title, JsonNode tree) {
        List<List<String>> rows = new ArrayList<>();
        list("", tree, rows);
        return new Exhibit(title, "", List.of(title, "value"), rows);
    }

    private static void list(String path, JsonNode node, List<List<String>> rows) {
        if (node.isObject()) {
            node.properties()
                    .forEach(entry -> list(
                            path.isEmpty() ? entry.getKey() : path + "." + entry.getKey(), entry.getValue(), rows));
        } else if (node.isArray() && node.path(0).isContainerNode()) {
            IntStream.range(0, node.size()).forEach(i -> list(path + "[" + i + "]", node.get(i), rows));
        } else if (!node.isArray() || !node.isEmpty()) {
            rows.add(List.of(
                    path,
                    (node.isArray() ? node.valueStream() : Stream.of(node))
                            .map(value -> value.isDouble() ? Words.number(value.asDouble()) : value.asText())
                            .collect(Collectors.joining("; "))));
        }
    }
}
