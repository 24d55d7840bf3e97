package org.ballast.formats.rates;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ballast.formats.Fault;

/** Picks the parts of a file that make one mortality table: its select years in order, and then its ultimate rates. */
final class TableChoice {
    private static final Pattern SELECT = Pattern.compile("(?i)select|duration|year \\d");
    private static final Pattern ULTIMATE = Pattern.compile("(?i)ultimate|and over|\\d\\+");
    private static final Pattern UNINFORMATIVE = Pattern.compile("(?i)(part|table)?[ #\\d]*");
    private static final String UNRELATED =
            "nothing says which of its tables is ultimate, so they are read as select years followed by ultimate rates. To use one alone, give its number under 'table'.";
    private static final int MOST_NAMED = 12;

    private TableChoice() {}

    /** The parts with the given numbers, from 1; or with none given, the file's first table. */
    static List<RatePart> of(RateFile rates, List<Integer> numbers, Consumer<String> warn) {
        List<RatePart> parts = rates.parts;
        List<List<RatePart>> tables = tables(parts, warn);
        String listing = IntStream.range(0, Math.min(tables.size(), MOST_NAMED))
                .mapToObj(t -> name(tables.get(t), parts))
                .collect(Collectors.joining("; "));
        if (numbers.stream().anyMatch(number -> number > parts.size())) {
            throw rates.file.fault(0, "it has no table of that number; choose from " + listing);
        }
        if (!numbers.isEmpty()) {
            List<RatePart> chosen =
                    numbers.stream().map(number -> parts.get(number - 1)).toList();
            // A select table named alone comes with its ultimate rates.
            return chosen.size() == 1 && !chosen.get(0).isByAgeAlone()
                    ? tables.stream()
                            .filter(table -> table.get(0) == chosen.get(0))
                            .findFirst()
                            .orElse(chosen)
                    : chosen;
        }
        if (tables.size() > 1) {
            warn.accept("it holds " + tables.size() + " tables, and the first is used. Choose with one of " + listing
                    + ".");
        }
        return tables.get(0);
    }

    private static List<List<RatePart>> tables(List<RatePart> parts, Consumer<String> warn) {
        List<List<RatePart>> tables = new ArrayList<>();
        int start = 0;
        for (int p = 0; p < parts.size(); p++) {
            boolean last = p + 1 == parts.size() || !parts.get(p + 1).isByAgeAlone();
            if (last || !isSelect(parts.get(p), parts.get(p + 1), parts.get(parts.size() - 1), warn)) {
                tables.add(parts.subList(start, p + 1));
                start = p + 1;
            }
        }
        return tables;
    }

    /** With no description to say so, select rates are lighter than those that follow, and stop at a lower age. */
    private static boolean isSelect(RatePart part, RatePart next, RatePart last, Consumer<String> warn) {
        if (!part.isByAgeAlone()) {
            return true;
        }
        if (!UNINFORMATIVE.matcher(part.description).matches() && !part.description.equals(next.description)) {
            boolean select = describesSelect(part);
            if (select && describesSelect(next) && next == last) {
                warn.accept(UNRELATED);
            }
            return select;
        }
        NavigableMap<Integer, Double> rates = part.firstColumn();
        NavigableMap<Integer, Double> later = last.firstColumn();
        long lighter = rates.entrySet().stream()
                .filter(each -> each.getValue() <= later.getOrDefault(each.getKey() + 1, Double.NaN))
                .count();
        boolean select = part.heading.isEmpty() && rates.lastKey() < later.lastKey() && 2 * lighter > rates.size();
        if (select) {
            warn.accept(UNRELATED);
        }
        return select;
    }

    /** A description may name the whole table first, as "select and ultimate", and its own part last. */
    private static boolean describesSelect(RatePart part) {
        return lastMention(SELECT, part.description) > lastMention(ULTIMATE, part.description);
    }

    private static int lastMention(Pattern word, String description) {
        return word.matcher(description)
                .results()
                .mapToInt(MatchResult::start)
                .max()
                .orElse(-1);
    }

    private static String name(List<RatePart> table, List<RatePart> parts) {
        List<Integer> numbers =
                table.stream().map(part -> parts.indexOf(part) + 1).toList();
        RatePart first = table.get(0);
        return "table: " + (numbers.size() == 1 ? numbers.get(0) : numbers) + " for "
                + (first.description.isEmpty()
                        ? "that from line " + first.firstLine(rate -> true)
                        : Fault.quote(first.description));
    }
}
