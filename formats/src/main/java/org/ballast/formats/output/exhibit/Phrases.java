package org.ballast.formats.output.exhibit;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.ballast.engine.Words;

/** The small parts of sentences. */
public final class Phrases {
    private Phrases() {}

    /** Such as "1 year" or "2 mixes". */
    public static String count(double count, String noun) {
        return Words.number(count) + " " + noun + (count == 1 ? "" : noun.endsWith("x") ? "es" : "s");
    }

    /** Such as "a, b and c". */
    public static String list(List<String> items) {
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }

    /** Such as "30% cash", for each asset that a mix holds. */
    public static List<String> holdings(Map<String, Double> mix, double standardError) {
        return mix.entrySet().stream()
                .map(entry -> CellFormats.weight(entry.getValue(), standardError) + " " + entry.getKey())
                .filter(holding -> !holding.startsWith("0% "))
                .toList();
    }

    /** A difference, which is in points if it is between percentages. */
    public static String points(Cell percent) {
        return percent.text().replace("%", percent.text().equals("1%") ? " percentage point" : " percentage points");
    }

    /** A key of ours as words. */
    public static String spaced(String key) {
        return key.replace('_', ' ');
    }

    /** The same, to start a title. */
    public static String title(String key) {
        return key.substring(0, 1).toUpperCase(Locale.ROOT) + spaced(key.substring(1));
    }
}
