package org.ballast.formats.curve;

import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ballast.formats.table.CellGrid;

/** Terms as people write them: 10, 0.5, 6M, 1.5 Month, 30 Yr, Y5. */
public final class TermSpelling {
    private static final String NUMBER = "(\\d{1,4}(?:[.,]\\d{1,20})?(?:e[+-]?\\d\\d?)?)";
    private static final Pattern WITH_UNIT =
            Pattern.compile(NUMBER + "[\\h_-]*(y|yrs?|years?|m|mos?|mths?|months?|w|wks?|weeks?|d|days?|)");
    private static final Pattern PREFIXED = Pattern.compile("(?:y|year|term)[\\h_]*" + NUMBER);
    private static final Pattern HEADING =
            Pattern.compile("(terms?|maturity|maturities|tenors?|years?|months?|duration|t)(\\P{L}.*)?");
    private static final double MONTHS = 12;

    private TermSpelling() {}

    /** In years, where a bare number counts years. Empty if the text is no term. */
    public static OptionalDouble years(String text) {
        return years(text, "");
    }

    /** The same, but a bare number counts months if the heading of the terms says so. */
    static OptionalDouble years(String text, String heading) {
        String plain = text.toLowerCase(Locale.ROOT);
        Matcher suffixed = WITH_UNIT.matcher(plain);
        if (suffixed.matches()) {
            String bare = heading.toLowerCase(Locale.ROOT).contains("month") ? "m" : "y";
            return of(suffixed.group(1), suffixed.group(2).isEmpty() ? bare : suffixed.group(2));
        }
        Matcher prefixed = PREFIXED.matcher(plain);
        return prefixed.matches() ? of(prefixed.group(1), "y") : OptionalDouble.empty();
    }

    private static OptionalDouble of(String number, String unit) {
        double inAYear = switch (unit.charAt(0)) {
            case 'm' -> MONTHS;
            case 'w' -> 52;
            case 'd' -> 365;
            default -> 1;
        };
        double years = Double.parseDouble(number.replace(',', '.')) / inAYear;
        // A twelfth is written to a few places, and 11.99999 months must not differ from a year.
        double months = Math.rint(MONTHS * years);
        return OptionalDouble.of(Math.abs(MONTHS * years - months) < 1e-3 ? months / MONTHS : years);
    }

    /** Whether it has a unit or is a whole number of months, as a rate seldom is. */
    static boolean isRound(String text) {
        double months = MONTHS * years(text).orElse(Double.NaN);
        return !CellGrid.isNumber(text)
                || (Math.abs(months - Math.rint(months)) < 0.045 && (months > 0.5 || months == 0));
    }

    static boolean isHeading(String text) {
        return HEADING.matcher(text.toLowerCase(Locale.ROOT)).matches()
                && years(text).isEmpty();
    }
}
