package org.ballast.formats.output.exhibit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.text.WordUtils;
import org.ballast.formats.Fault;

/**
 * A table for people to read, on a terminal, a page or a sheet.
 *
 * @param note what the reader needs to know to read it
 */
public record Exhibit(String title, String note, List<String> headings, List<List<Cell>> rows) {
    static final int TERMINAL_WIDTH = 100;
    private static final int NARROWEST_HEADING = 9;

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

    /** A row that only names the rows below it. */
    public static List<Cell> subheading(String text, int columns) {
        return row(text, Collections.nCopies(columns - 1, Cell.BLANK));
    }

    public static boolean isSubheading(List<Cell> row) {
        return row.size() > 1
                && row.stream().skip(1).allMatch(cell -> cell.text().isEmpty());
    }

    /** Without the first column that has this heading, if any has. */
    public Exhibit without(String heading) {
        int column = headings.indexOf(heading);
        return column < 0 ? this : of(title, note, skipping(column, headings), rows, row -> skipping(column, row));
    }

    private static <T> List<T> skipping(int place, List<T> items) {
        return Stream.concat(items.stream().limit(place), items.stream().skip(place + 1L))
                .toList();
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

    /** With the columns lined up: the first to the left, and the rest to the right. A wide table's headings wrap. */
    public String asText() {
        List<List<String>> body = rows.stream()
                .map(row ->
                        row.stream().map(cell -> Fault.printable(cell.text())).toList())
                .toList();
        List<List<String>> lines =
                new ArrayList<>(List.of(headings.stream().map(Fault::printable).toList()));
        lines.addAll(body);
        if (Arrays.stream(widths(lines)).map(width -> width + 2).sum() > TERMINAL_WIDTH) {
            lines.addAll(0, wrapped(lines.remove(0), widths(body)));
        }
        int[] widths = widths(lines);
        StringBuilder text = new StringBuilder();
        for (List<String> line : lines) {
            StringBuilder padded = new StringBuilder(line.get(0))
                    .append(" ".repeat(widths[0] - line.get(0).length()));
            for (int c = 1; c < widths.length; c++) {
                padded.append(" ".repeat(2 + widths[c] - line.get(c).length())).append(line.get(c));
            }
            text.append(padded.toString().stripTrailing()).append('\n');
        }
        return text.toString();
    }

    private int[] widths(List<List<String>> lines) {
        return IntStream.range(0, headings.size())
                .map(c -> lines.stream()
                        .mapToInt(line -> line.get(c).length())
                        .max()
                        .orElse(0))
                .toArray();
    }

    /** Each heading over as many lines as its column needs, ending on the last. */
    private static List<List<String>> wrapped(List<String> headings, int[] widths) {
        List<List<String>> parts = IntStream.range(0, widths.length)
                .mapToObj(c -> WordUtils.wrap(headings.get(c), Math.max(widths[c], NARROWEST_HEADING), "\n", false)
                        .lines()
                        .toList())
                .toList();
        int depth = parts.stream().mapToInt(List::size).max().orElse(0);
        return IntStream.range(-depth, 0)
                .mapToObj(line -> parts.stream()
                        .map(part -> part.size() + line < 0 ? "" : part.get(part.size() + line))
                        .toList())
                .toList();
    }
}
