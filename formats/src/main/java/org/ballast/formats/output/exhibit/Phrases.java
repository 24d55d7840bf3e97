package org.ballast.formats.output.exhibit;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.ballast.engine.Quantity;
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
    public static List<String> holdings(Map<String, Double> mix, double standardError, UnaryOperator<String> label) {
        return mix.entrySet().stream()
                .map(entry -> CellFormats.weight(entry.getValue(), standardError) + " " + label.apply(entry.getKey()))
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
        return capital(spaced(key));
    }

    /** Words that start a line. */
    public static String capital(String words) {
        return words.isEmpty() ? words : Character.toUpperCase(words.charAt(0)) + words.substring(1);
    }

    /** Such as "30 September 2026". */
    public static String date(LocalDate date) {
        return date.getDayOfMonth() + " " + title(Words.key(date.getMonth())) + " " + date.getYear();
    }

    /** A label within a sentence. An abbreviation such as DCF keeps its capitals. */
    public static String inSentence(String label) {
        return label.matches("\\p{Lu}\\P{Lu}.*") ? Character.toLowerCase(label.charAt(0)) + label.substring(1) : label;
    }

    /** Such as "at least 5%", with the digits that the user gave. */
    public static String bounds(Optional<Double> min, Optional<Double> max, Quantity.Unit unit, Money money) {
        Function<Double, String> spelling = bound -> switch (unit) {
            case AMOUNT -> money.words(bound);
            case NUMBER -> Words.number(bound);
            case RATE, PROBABILITY -> Words.percent(bound);
            case YEARS -> count(bound, "year");
        };
        return min.isPresent() && max.isPresent()
                ? "from " + spelling.apply(min.get()) + " to " + spelling.apply(max.get())
                : (min.isPresent() ? "at least " : "at most ") + spelling.apply(min.orElseGet(max::orElseThrow));
    }
}
