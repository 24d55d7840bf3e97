package org.ballast.engine.mortality;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The share by which mortality at an age falls in a calendar year. Past its edges, the nearest rate holds. */
public final class ImprovementScale {
    private final NavigableMap<Integer, NavigableMap<Integer, Double>> byYear = new TreeMap<>();

    /** Rates by year and then by age. A scale by age alone has any one year. */
    public ImprovementScale(Map<Integer, Map<Integer, Double>> rates) {
        rates.forEach((year, byAge) -> byYear.put(year, new TreeMap<>(byAge)));
    }

    /** Mortality in one year over that in another, at an age. */
    double factor(int age, int from, int to) {
        double factor = 1;
        for (int year = Math.min(from, to) + 1; year <= Math.max(from, to); year++) {
            factor *= 1 - nearest(nearest(byYear, year), age);
        }
        return to >= from ? factor : 1 / factor;
    }

    private static <T> T nearest(NavigableMap<Integer, T> values, int key) {
        return requireNonNull(values.floorEntry(Math.max(key, values.firstKey())))
                .getValue();
    }
}
