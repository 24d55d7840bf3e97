package org.ballast.formats.study;

import java.util.List;
import java.util.Map;

/** The warnings that the examples deserve. Any other is needless, or shows a fault in the example. */
public final class ExampleWarnings {
    /** Words of a warning, and a pattern of the names of the examples that may have it. */
    private static final Map<String, String> DESERVED = Map.ofEntries(
            Map.entry("a match treats equities as riskless", "match-(pension-fund|wilkie|five-year-steps)"),
            Map.entry("Ruin is more likely than not", "open-fund|thesis/tables-6.*"),
            Map.entry("a few scenarios carry the expected utility", "thesis/(section-7.3|tables-4.2-4.4)"),
            Map.entry("The economy has no price index", "pension|two-year-toy|whole-life.*"),
            Map.entry("last year of development still pays", "claims.*"),
            Map.entry("outcomes were enumerated", "two-year-toy"));

    private ExampleWarnings() {}

    public static List<String> needless(String example, List<String> warnings) {
        return warnings.stream()
                .filter(warning -> DESERVED.entrySet().stream()
                        .noneMatch(entry -> warning.contains(entry.getKey()) && example.matches(entry.getValue())))
                .toList();
    }
}
