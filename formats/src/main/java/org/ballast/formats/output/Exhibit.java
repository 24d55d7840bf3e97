package org.ballast.formats.output;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
}
