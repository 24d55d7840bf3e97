package org.ballast.formats.history;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The text of a date, cut into words and numbers.
 *
 * @param shape a letter for each part: Y for four digits, n for one or two, # for any other number, M for a month's
 *     name, q or m for the mark of a quarter or month, and ? for any other word
 * @param decimal whether it is written as a number with a fraction
 */
record DateSpelling(String shape, List<String> parts, boolean decimal) {
    private static final int LONGEST = 60;
    private static final Pattern PART = Pattern.compile("\\d{1,9}|\\p{L}+");
    private static final Pattern ORNAMENT =
            Pattern.compile("[ t]\\d\\d?:\\d\\d.*$|(?<=\\d)(st|nd|rd|th)\\b|^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\\b");

    /**
     * What is needed to read dates, beyond their text.
     *
     * @param earliestYear the start of the hundred years in which a year of two digits falls
     * @param dayZero the day that a spreadsheet counts from
     */
    record Convention(DateStyle style, int earliestYear, LocalDate dayZero) {}

    static DateSpelling of(String text) {
        String plain = text.length() > LONGEST
                ? "?"
                : ORNAMENT.matcher(text.toLowerCase(Locale.ROOT)).replaceAll("");
        List<String> parts =
                PART.matcher(plain).results().map(MatchResult::group).toList();
        return new DateSpelling(
                parts.stream().map(DateSpelling::kind).collect(Collectors.joining()),
                parts,
                plain.matches("\\d+[.,]\\d+"));
    }

    private static String kind(String part) {
        if (part.charAt(0) <= '9') {
            return part.length() == 4 ? "Y" : part.length() <= 2 ? "n" : "#";
        }
        if (List.of("q", "qtr", "quarter").contains(part)) {
            return "q";
        }
        return part.equals("m") ? "m" : monthNamed(part) > 0 ? "M" : "?";
    }

    private static int monthNamed(String word) {
        return Arrays.stream(Month.values())
                .filter(month -> word.length() >= 3 && month.name().startsWith(word.toUpperCase(Locale.ROOT)))
                .mapToInt(Month::getValue)
                .findFirst()
                .orElse(0);
    }

    /** Whether it is meant as a date, rightly spelt or not, and is no title or note. */
    boolean looksLikeDate() {
        return shape.matches("[Yn#Mqm]*[Yn#][Yn#Mqm]*");
    }

    boolean hasShortYear() {
        return shape.matches("[nMq]+");
    }

    /** Empty if it is no date under the convention. */
    Optional<Period> read(Convention by) {
        try {
            return Optional.of(period(by)).filter(period -> period.start().getYear() >= 1000);
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    private Period period(Convention by) {
        if (decimal && by.style() == DateStyle.SERIAL) {
            return number(by);
        }
        if (decimal && shape.startsWith("Y")) {
            return yearWithFraction(by.style());
        }
        return switch (shape) {
            case "Y", "#" -> number(by);
            case "Yqn", "nqn" -> {
                // 1Q20 and 20Q1 are told apart by the year having two digits.
                boolean yearFirst = parts.get(0).length() > 1;
                yield quarter(year(yearFirst ? 0 : 2, by), at(yearFirst ? 2 : 0));
            }
            case "qnY", "qnn" -> quarter(year(2, by), at(1));
            case "nqY" -> quarter(at(2), at(0));
            case "Ynq" -> quarter(at(0), at(1));
            case "Ymn" -> month(at(0), at(2));
            case "YM" -> month(at(0), at(1));
            case "MY", "Mn" -> month(year(1, by), at(0));
            case "Yn" -> partOfYear(at(0), at(1), by.style());
            case "nY" -> partOfYear(at(1), at(0), by.style());
            case "Ynn", "YMn" -> day(at(0), at(1), at(2));
            case "nMY", "nMn" -> day(year(2, by), at(1), at(0));
            case "MnY", "Mnn" -> day(year(2, by), at(0), at(1));
            case "nnY", "nnn" ->
                switch (by.style()) {
                    case DAY_FIRST -> day(year(2, by), at(1), at(0));
                    case MONTH_FIRST -> day(year(2, by), at(0), at(1));
                    case YEAR_FIRST -> day(year(0, by), at(1), at(2));
                    default -> throw unreadable();
                };
            default -> throw unreadable();
        };
    }

    private Period number(Convention by) {
        int number = at(0);
        int digits = parts.get(0).length();
        if (by.style() == DateStyle.SERIAL && digits <= 5) {
            return new Period(by.dayZero().plusDays(number), Frequency.DAILY);
        }
        if (digits == 4) {
            return by.style() == DateStyle.YEAR_FRACTION
                    ? month(number, 1)
                    : new Period(LocalDate.of(number, 1, 1), Frequency.ANNUAL);
        }
        if (digits == 5 && by.style() == DateStyle.YEAR_QUARTER) {
            return quarter(number / 10, number % 10);
        }
        return switch (digits) {
            case 6 -> partOfYear(number / 100, number % 100, by.style());
            case 8 -> day(number / 10_000, number / 100 % 100, number % 100);
            default -> throw unreadable();
        };
    }

    private Period yearWithFraction(DateStyle style) {
        double fraction = Double.parseDouble("0." + parts.get(1));
        if (style == DateStyle.YEAR_MONTH && Math.abs(100 * fraction - Math.rint(100 * fraction)) < 1e-4) {
            return month(at(0), (int) Math.rint(100 * fraction));
        }
        if (style == DateStyle.YEAR_FRACTION && Math.abs(12 * fraction - Math.rint(12 * fraction)) < 0.06) {
            return month(at(0), 1 + (int) Math.rint(12 * fraction));
        }
        if (style == DateStyle.YEAR_QUARTER) {
            return quarter(at(0), at(1));
        }
        throw unreadable();
    }

    private int at(int part) {
        return shape.charAt(part) == 'M' ? monthNamed(parts.get(part)) : Integer.parseInt(parts.get(part));
    }

    private int year(int part, Convention by) {
        return switch (parts.get(part).length()) {
            case 4 -> at(part);
            case 2 -> by.earliestYear() + Math.floorMod(at(part) - by.earliestYear(), 100);
            default -> throw unreadable();
        };
    }

    private static Period partOfYear(int year, int part, DateStyle style) {
        return style == DateStyle.YEAR_QUARTER ? quarter(year, part) : month(year, part);
    }

    private static Period quarter(int year, int quarter) {
        if (quarter > 4) {
            throw unreadable();
        }
        return new Period(LocalDate.of(year, 3 * quarter - 2, 1), Frequency.QUARTERLY);
    }

    private static Period month(int year, int month) {
        return new Period(LocalDate.of(year, month, 1), Frequency.MONTHLY);
    }

    private static Period day(int year, int month, int day) {
        return new Period(LocalDate.of(year, month, day), Frequency.DAILY);
    }

    private static DateTimeException unreadable() {
        return new DateTimeException("not a date");
    }
}
