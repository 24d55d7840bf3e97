package org.ballast.formats.liability.claims;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.ballast.formats.history.DateParser;
import org.ballast.formats.history.DateStyle;

/**
 * The labels of a triangle's origins or of its development, read together since one can decide how the rest are written.
 *
 * @param places for a date, the months since year 0; for a lag with a unit, its months; otherwise the number as written
 */
record TriangleAxis(Kind kind, Map<String, Integer> places) {
    enum Kind {
        NUMBERS,
        /** Lags with a unit, such as 12m or Q3. */
        MONTHS,
        /** Years, quarters, months, or days that stand for them. */
        PERIODS,
        /** Days that fall anywhere, as those of single payments do. */
        DAYS
    }

    private static final int LONGEST = 60;
    private static final Pattern ORNAMENT = Pattern.compile(
            "^\\d\\d?\\.\\h+(?=\\d{4}$)|^(ay|uy|uwy|py|cy|fy|x)[ _]?(?=\\d{4})|(?<=\\d)([.,]0+|\\h?\\*+)$");
    private static final Pattern LAG = Pattern.compile(
            "(?:(?:development|dev|lag|age|period|origin|years?|dy|ay|[dvxy])[ ._]{0,2}){0,2}(?:(months?|m|quarters?|q)[ ._]?)?(\\d{1,3})[ _]?(?:(months?|mths?|mos?|m|quarters?|q)|years?|y)?");
    private static final Pattern YEAR = Pattern.compile("[12]\\d{3}");
    private static final Pattern GROUPED_YEAR = Pattern.compile("^([12])[\\h,.'\\u2019]([019]\\d\\d)(?=([.,]0+)?$)");
    private static final Pattern SCIENTIFIC = Pattern.compile("\\d([.,]\\d+)?e\\+?0?\\d");
    private static final Pattern SPLIT_YEAR = Pattern.compile("([12]\\d{3})[-/\\u2013](\\d\\d|\\d{4})");
    private static final Pattern HALF = Pattern.compile("([12]\\d{3})[-/ _]?[hs]([12])");
    private static final Pattern HALF_FIRST = Pattern.compile("(?:[hs]([12])|([12])[hs])[-/ _]?([12]\\d{3})");
    private static final Pattern UNMARKED_HALF = Pattern.compile("([12]\\d{3})[-/. ]?0?([12])");
    private static final Pattern SUMMARY = Pattern.compile(
            "(?i)\\b((sub)?totals?|totaal|totale|sum|summe|gesamt|all|prior|earlier|before|older|pre|average|mean)\\b|^[<\\u2264]");

    /**
     * Reads labels.
     *
     * @param style decides between readings that the labels themselves do not
     */
    record Parser(LocalDate dayZero, Optional<DateStyle> style) {
        boolean isLabel(String label) {
            return !readings(List.of(label)).isEmpty();
        }

        /** The likeliest readings: none if some label is unreadable, and several if they are as likely as each other. */
        List<TriangleAxis> readings(Collection<String> labels) {
            if (labels.isEmpty() || labels.stream().anyMatch(label -> label.length() > LONGEST)) {
                return List.of();
            }
            Optional<TriangleAxis> certain = lags(labels)
                    .or(() -> labels.size() > 1 ? dates(labels, TriangleAxis::splitYear) : Optional.empty());
            if (certain.isPresent()) {
                return List.of(certain.get());
            }
            Optional<TriangleAxis> chosen = style.flatMap(given -> dates(labels, text -> date(text, given)));
            List<TriangleAxis> all = Stream.concat(
                            Arrays.stream(DateStyle.values()).map(each -> dates(labels, text -> date(text, each))),
                            Stream.of(dates(
                                    labels,
                                    text -> half(UNMARKED_HALF.matcher(text)).or(() -> splitYear(text)))))
                    .flatMap(Optional::stream)
                    .distinct()
                    .toList();
            int least = all.stream().mapToInt(TriangleAxis::irregularity).min().orElse(0);
            return chosen.map(List::of)
                    .orElseGet(() -> all.stream()
                            .filter(axis -> axis.irregularity() == least)
                            .toList());
        }

        private Optional<LocalDate> date(String text, DateStyle each) {
            if (YEAR.matcher(text).matches()) {
                return Optional.of(LocalDate.of(Integer.parseInt(text), 1, 1));
            }
            return half(HALF.matcher(HALF_FIRST.matcher(text).replaceAll("$3h$1$2")))
                    .or(() -> DateParser.firstDay(text, each, dayZero)
                            .filter(day -> day.getYear() > 1926 && day.getYear() < 2200));
        }
    }

    /** Whether a label is that of a total, or of the origins before the first, as Schedule P's "Prior" is. */
    static boolean isSummary(String label) {
        return SUMMARY.matcher(label).find();
    }

    private static String plain(String label) {
        String text = label.toLowerCase(Locale.ROOT);
        // A spreadsheet may format a column of years or lags as it does the amounts.
        if (SCIENTIFIC.matcher(text).matches()) {
            return new BigDecimal(text.replace(',', '.')).stripTrailingZeros().toPlainString();
        }
        return ORNAMENT.matcher(GROUPED_YEAR.matcher(text).replaceFirst("$1$2")).replaceAll("");
    }

    private static Optional<TriangleAxis> lags(Collection<String> labels) {
        Map<String, Integer> places = new HashMap<>();
        Set<Kind> kinds = EnumSet.noneOf(Kind.class);
        for (String label : labels) {
            Matcher lag = LAG.matcher(plain(label));
            if (!lag.matches()) {
                return Optional.empty();
            }
            String unit = lag.group(1) != null ? lag.group(1) : lag.group(3);
            kinds.add(unit == null ? Kind.NUMBERS : Kind.MONTHS);
            places.put(label, Integer.parseInt(lag.group(2)) * (unit != null && unit.startsWith("q") ? 3 : 1));
        }
        return kinds.size() == 1 ? Optional.of(new TriangleAxis(kinds.iterator().next(), places)) : Optional.empty();
    }

    private static Optional<TriangleAxis> dates(
            Collection<String> labels, Function<String, Optional<LocalDate>> reader) {
        Map<String, Integer> places = new HashMap<>();
        boolean atEdges = true;
        for (String label : labels) {
            LocalDate day = reader.apply(plain(label)).orElse(null);
            if (day == null) {
                return Optional.empty();
            }
            places.put(label, 12 * day.getYear() + day.getMonthValue() - 1);
            atEdges &= day.getDayOfMonth() == 1 || day.getDayOfMonth() == day.lengthOfMonth();
        }
        TriangleAxis periods = new TriangleAxis(Kind.PERIODS, places);
        // The last working day of each quarter stands for the quarter.
        return Optional.of(
                atEdges || (periods.gap() > 1 && periods.sorted().length == places.size())
                        ? periods
                        : new TriangleAxis(Kind.DAYS, places));
    }

    /** Such as 2019/20. */
    private static Optional<LocalDate> splitYear(String text) {
        Matcher years = SPLIT_YEAR.matcher(text);
        return years.matches() && (Integer.parseInt(years.group(1)) + 1 - Integer.parseInt(years.group(2))) % 100 == 0
                ? Optional.of(LocalDate.of(Integer.parseInt(years.group(1)), 1, 1))
                : Optional.empty();
    }

    private static Optional<LocalDate> half(Matcher half) {
        return half.matches()
                ? Optional.of(LocalDate.of(Integer.parseInt(half.group(1)), 6 * Integer.parseInt(half.group(2)) - 5, 1))
                : Optional.empty();
    }

    /** Days are less likely than periods, and periods less likely for each one that they skip. */
    private int irregularity() {
        return kind == Kind.DAYS ? Integer.MAX_VALUE : skipped().length;
    }

    boolean isDated() {
        return kind == Kind.PERIODS || kind == Kind.DAYS;
    }

    int place(String label) {
        return Objects.requireNonNull(places.get(label));
    }

    /** The different places, in order. */
    int[] sorted() {
        return places.values().stream()
                .mapToInt(Integer::intValue)
                .distinct()
                .sorted()
                .toArray();
    }

    /** The largest step that all the labels are a whole number of apart; 0 if there is only one. */
    int gap() {
        int[] sorted = sorted();
        return Arrays.stream(sorted).map(place -> place - sorted[0]).reduce(0, ArithmeticUtils::gcd);
    }

    /** The places between the first and the last that have no label. */
    int[] skipped() {
        int[] sorted = sorted();
        int gap = gap();
        return IntStream.iterate(sorted[0], place -> place < sorted[sorted.length - 1], place -> place + gap)
                .filter(place -> Arrays.binarySearch(sorted, place) < 0)
                .toArray();
    }

    /** Each date moved to the start of its calendar period. */
    TriangleAxis grouped(int months) {
        Map<String, Integer> starts = new HashMap<>(places);
        starts.replaceAll((label, place) -> place - place % months);
        return new TriangleAxis(Kind.PERIODS, starts);
    }

    /** A place as a message names it. */
    String name(int place) {
        if (!isDated()) {
            return Integer.toString(place);
        }
        return gap() % 12 == 0
                ? Integer.toString(place / 12)
                : YearMonth.of(place / 12, place % 12 + 1).toString();
    }
}
