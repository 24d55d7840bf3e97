package org.ballast.formats.liability.claims;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The label of an origin or a development step.
 *
 * @param months for a date, the months since year 0 to its first; otherwise the number as written
 * @param length for a date, the months that it names: 12, 3 or 1; otherwise 0
 */
record TriangleLabel(int months, int length) {
    private static final Pattern YEAR_FIRST = Pattern.compile(
            "(?i)([12]\\d{3})(?:\\.0)?(?:[-/ ]?q([1-4])|[-/](0?[1-9]|1[0-2])(?:[-/]\\d{1,2}(?:[ T]00:00(?::00)?)?)?)?");
    private static final Pattern QUARTER_FIRST = Pattern.compile("(?i)q([1-4])[-/ ]?([12]\\d{3})");
    private static final Pattern LAG = Pattern.compile("(?i)(?:dev|lag|x)?[ _]?(\\d{1,3})(?:\\.0)?");

    static Optional<TriangleLabel> of(String label) {
        Matcher date = YEAR_FIRST.matcher(QUARTER_FIRST.matcher(label).replaceAll("$2Q$1"));
        if (date.matches()) {
            int year = 12 * Integer.parseInt(date.group(1));
            return Optional.of(
                    date.group(2) != null
                            ? new TriangleLabel(year + 3 * (Integer.parseInt(date.group(2)) - 1), 3)
                            : date.group(3) != null
                                    ? new TriangleLabel(year + Integer.parseInt(date.group(3)) - 1, 1)
                                    : new TriangleLabel(year, 12));
        }
        Matcher lag = LAG.matcher(label);
        return lag.matches() ? Optional.of(new TriangleLabel(Integer.parseInt(lag.group(1)), 0)) : Optional.empty();
    }

    boolean isDate() {
        return length > 0;
    }
}
