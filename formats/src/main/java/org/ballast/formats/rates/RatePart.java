package org.ballast.formats.rates;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.DoublePredicate;

/** One table of a {@link RateFile}: its axes, and its values by column and then by age. One with a single axis has one column. */
final class RatePart {
    final List<String> axes = new ArrayList<>();
    final NavigableMap<Integer, NavigableMap<Integer, Double>> columns = new TreeMap<>();
    /** The line of each age's first value. */
    final Map<Integer, Integer> lines = new HashMap<>();

    String description = "";
    /** The power of ten that its values have been multiplied by. */
    int scaling;
    /** The heading of a plain table's values, as {@link Table#letters} gives it. */
    String heading = "";
    /** Whether its rows are labelled by bands of several ages. */
    boolean banded;
    /** The last age that the last row's label covers, if it covers more than one. */
    OptionalInt lastAge = OptionalInt.empty();

    boolean isByAgeAlone() {
        return columns.size() == 1;
    }

    NavigableMap<Integer, Double> firstColumn() {
        return columns.firstEntry().getValue();
    }

    /** The first line with a value that passes a test, or 0. */
    int firstLine(DoublePredicate wanted) {
        return columns.values().stream()
                .flatMap(column -> column.entrySet().stream())
                .filter(entry -> wanted.test(entry.getValue()))
                .mapToInt(entry -> lines.getOrDefault(entry.getKey(), 1))
                .min()
                .orElse(0);
    }
}
