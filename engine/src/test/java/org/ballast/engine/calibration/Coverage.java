package org.ballast.engine.calibration;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/**
 * Counts how often an estimate is within 1.96 standard errors of the truth. With {@code -Dballast.histories=N} the
 * tests fit that many histories, and print the shares that the manual gives.
 */
final class Coverage {
    private static final String PROPERTY = "ballast.histories";
    static final int HISTORIES = Integer.getInteger(PROPERTY, 40);

    private final Map<String, List<Double>> misses = new TreeMap<>();

    /** Adds one history's estimates of the parameters whose true values are given. */
    void add(List<Parameter> estimates, Map<String, Double> truth) {
        assertThat(estimates).extracting(Parameter::name).containsAll(truth.keySet());
        estimates.stream()
                .filter(each -> truth.containsKey(each.name()))
                .forEach(each -> misses.computeIfAbsent(each.name(), unused -> new ArrayList<>())
                        .add(Math.abs(each.value() - truth.get(each.name())) / each.standardError()));
    }

    /** An estimate with no standard error counts as a miss. */
    private static double share(List<Double> misses, double errors) {
        return misses.stream().filter(miss -> miss <= errors).count() / (double) misses.size();
    }

    /**
     * Each parameter's share must not be 3 of its own standard errors below the given one. Intervals must not be idly
     * wide either: two in five estimates should lie within half a standard error.
     */
    void assertNear(String model, double least) {
        List<Double> all = misses.values().stream().flatMap(List::stream).toList();
        if (System.getProperty(PROPERTY) != null) {
            System.out.printf(Locale.ROOT, "%s: %.1f%% in all%n", model, 100 * share(all, 1.96));
            misses.forEach(
                    (name, own) -> System.out.printf(Locale.ROOT, "  %s: %.1f%%%n", name, 100 * share(own, 1.96)));
        }
        misses.forEach((name, own) -> assertThat(share(own, 1.96))
                .as(name)
                .isGreaterThan(least - 3 * Math.sqrt(least * (1 - least) / own.size())));
        assertThat(share(all, 0.5)).as("the share within half a standard error").isBetween(0.25, 0.55);
    }
}
