package org.ballast.formats.output.exhibit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ballast.formats.Fault;

/**
 * A table for people to read, on a terminal, a page or a sheet.
 *
 * @param note what the reader needs to know to read it
 */
public record Exhibit(String title, String note, List<String> headings, List<List<Cell>> rows) {
    /** A row for each item. */
    public static <T> Exhibit of(
            String title, String note, List<String> headings, Collection<T> items, Function<T, List<Cell>> row) {
        return new Exhibit(title, note, headings, items.stream().map(row).toList());
    }

    /** A table with no numbers to keep. */
    public static Exhibit ofText(String title, String note, List<String> headings, List<List<String>> rows) {
        return of(title, note, headings, rows, row -> row.stream().map(Cell::of).toList());
    }

    public static List<String> headings(String first, List<String> middle, String... rest) {
        return joined(first, middle, rest);
    }

    public static List<Cell> row(String label, List<Cell> middle, Cell... rest) {
        return joined(Cell.of(label), middle, rest);
    }

    public static List<Cell> row(String label, Cell... cells) {
        return row(label, List.of(), cells);
    }

    private static <T> List<T> joined(T first, List<T> middle, T[] rest) {
        List<T> all = new ArrayList<>();
        all.add(first);
        all.addAll(middle);
        all.addAll(Arrays.asList(rest));
        return all;
    }

    public boolean hasRows() {
        return !rows.isEmpty();
    }

    /** The most characters in a column, its heading included. */
    public int width(int column) {
        int width = headings.get(column).length();
        for (List<Cell> row : rows) {
            width = Math.max(width, row.get(column).text().length());
        }
        return width;
    }

    /** With the columns lined up: the first to the left, and the rest to the right. */
    public String asText() {
        List<List<String>> lines = Stream.concat(
                        Stream.of(headings),
                        rows.stream().map(row -> row.stream().map(Cell::text).toList()))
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
