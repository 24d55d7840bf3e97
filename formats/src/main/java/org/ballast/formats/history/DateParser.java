package org.ballast.formats.history;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.ballast.engine.Words;
import org.ballast.formats.Fault;
import org.ballast.formats.InvalidInputException;
import org.ballast.formats.settings.Section;

/** Reads a file's dates as a whole, since one can decide how the rest are written. */
public final class DateParser {
    private static final int STANDARD_EARLIEST_YEAR = 1940;

    /** A row's date, not yet read. */
    public static final class Cell {
        private final int line;
        private final String text;
        private final DateSpelling spelling;

        public Cell(int line, String text) {
            this.line = line;
            this.text = text;
            spelling = DateSpelling.of(text);
        }

        /** Whether it is meant as a date, rightly spelt or not, and is no title or note. */
        public boolean looksLikeDate() {
            return spelling.looksLikeDate();
        }

        int line() {
            return line;
        }

        String text() {
            return text;
        }

        DateSpelling spelling() {
            return spelling;
        }
    }

    /** The cells under one style, up to the first that it cannot read. */
    private record Attempt(DateStyle style, List<Period> periods) {
        LocalDate start(int row) {
            return periods.get(row).start();
        }

        /** Whether each kind of period runs one way, oldest or newest first. */
        boolean isOrdered() {
            return IntStream.range(1, periods.size())
                            .filter(row -> periods.get(row).frequency()
                                    == periods.get(row - 1).frequency())
                            .map(row -> Integer.signum(start(row).compareTo(start(row - 1))))
                            .filter(direction -> direction != 0)
                            .distinct()
                            .count()
                    <= 1;
        }
    }

    private final Optional<DateStyle> style;
    private final Optional<Integer> earliestYear;
    private final LocalDate dayZero;
    private final BiFunction<Integer, String, InvalidInputException> fault;
    private final String otherRemedy;

    /**
     * Reads the keys dates and earliest_year.
     *
     * @param fault makes the refusal of a line
     * @param otherRemedy ends the message about a cell that is no date
     */
    public DateParser(
            Section settings,
            LocalDate dayZero,
            BiFunction<Integer, String, InvalidInputException> fault,
            String otherRemedy) {
        style = settings.get("dates").ifGiven(given -> given.choice(DateStyle.class));
        earliestYear = settings.get("earliest_year").ifGiven(given -> given.integer(1000, 2900));
        this.dayZero = dayZero;
        this.fault = fault;
        this.otherRemedy = otherRemedy;
    }

    /**
     * The last day of each cell's period.
     *
     * @param american whether the month comes first where nothing else decides it
     */
    public List<LocalDate> days(List<Cell> cells, boolean american) {
        Attempt monthFirst = attempt(DateStyle.MONTH_FIRST, cells);
        boolean settled =
                american && style.isEmpty() && monthFirst.periods().size() == cells.size() && monthFirst.isOrdered();
        return (settled ? monthFirst.periods() : read(cells))
                .stream().map(Period::lastDay).toList();
    }

    /** The first day of a period on its own, if it can be read in this style. */
    public static Optional<LocalDate> firstDay(String text, DateStyle style, LocalDate dayZero) {
        return DateSpelling.of(text)
                .read(new DateSpelling.Convention(style, STANDARD_EARLIEST_YEAR, dayZero))
                .map(Period::start);
    }

    /** The period of each cell. */
    List<Period> read(List<Cell> cells) {
        // A column of years is also one of small serial numbers, but never means them.
        boolean serials = cells.stream().anyMatch(cell -> cell.text().matches("\\d{5}([.,]\\d*)?"));
        List<Attempt> attempts = style.map(List::of).orElse(List.of(DateStyle.values())).stream()
                .filter(each -> each != DateStyle.SERIAL || serials || style.isPresent())
                .map(each -> attempt(each, cells))
                .toList();
        Attempt furthest = attempts.stream()
                .max(Comparator.comparingInt(each -> each.periods().size()))
                .orElseThrow();
        if (furthest.periods().size() < cells.size()) {
            Cell cell = cells.get(furthest.periods().size());
            throw fault.apply(
                    cell.line(),
                    Fault.quote(cell.text()) + " is not a date"
                            + style.map(given -> " under dates: " + Words.key(given))
                                    .orElse("")
                            + "; write it as the others are, such as 2020-03-31 or 2020 Q1" + otherRemedy);
        }
        List<Attempt> whole = attempts.stream()
                .filter(each -> each.periods().size() == cells.size())
                .toList();
        List<Attempt> ordered = whole.stream().filter(Attempt::isOrdered).toList();
        List<Attempt> likely = ordered.isEmpty() ? whole : ordered;
        likely.forEach(other -> refuseIfDifferent(likely.get(0), other, cells));
        if (ordered.isEmpty()
                && earliestYear.isEmpty()
                && cells.get(0).spelling().hasShortYear()) {
            throw fault.apply(
                    cells.get(0).line(),
                    "the years have two digits, and taken from " + STANDARD_EARLIEST_YEAR
                            + " on they are out of order; set earliest_year to the first year of the history");
        }
        return likely.get(0).periods();
    }

    private Attempt attempt(DateStyle each, List<Cell> cells) {
        DateSpelling.Convention convention =
                new DateSpelling.Convention(each, earliestYear.orElse(STANDARD_EARLIEST_YEAR), dayZero);
        List<Period> periods = new ArrayList<>();
        cells.stream()
                .map(cell -> cell.spelling().read(convention))
                .takeWhile(Optional::isPresent)
                .forEachOrdered(period -> periods.add(period.orElseThrow()));
        return new Attempt(each, periods);
    }

    private void refuseIfDifferent(Attempt one, Attempt other, List<Cell> cells) {
        for (int row = 0; row < cells.size(); row++) {
            if (!one.start(row).equals(other.start(row))) {
                DateStyle first = other.style() == DateStyle.YEAR_QUARTER ? DateStyle.YEAR_MONTH : one.style();
                throw fault.apply(
                        cells.get(row).line(),
                        Fault.quote(cells.get(row).text()) + " could be " + one.start(row) + " or " + other.start(row)
                                + ", and no other date decides it; set dates: " + Words.key(first) + " or dates: "
                                + Words.key(other.style()));
            }
        }
    }
}
