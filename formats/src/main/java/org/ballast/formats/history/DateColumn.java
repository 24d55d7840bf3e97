package org.ballast.formats.history;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ballast.engine.Words;
import org.ballast.formats.Fault;
import org.ballast.formats.settings.Section;
import org.ballast.formats.table.Row;
import org.ballast.formats.table.Table;

/** Where a table keeps its dates, and what they mean. They are read as a whole, since one can decide the rest. */
final class DateColumn {
    /** Headings that mark a header row. The last two stand over the dates of the ONS and the RBA. */
    static final List<String> HEADINGS = List.of(
            "date", "observation_date", "date_changed", "period", "year", "quarter", "month", "cdid", "series_id");

    private static final int STANDARD_EARLIEST_YEAR = 1940;

    /** A row's date, not yet read. */
    record Cell(int line, String text, DateSpelling spelling) {}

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

    private final Table table;
    private final List<Integer> columns;
    private final Optional<DateStyle> style;
    private final Optional<Integer> earliestYear;

    DateColumn(Table table, Section settings, List<String> named) {
        this.table = table;
        columns = named.isEmpty()
                ? usual(table)
                : named.stream().map(table::require).toList();
        style = settings.get("dates").ifGiven(given -> given.choice(DateStyle.class));
        earliestYear = settings.get("earliest_year").ifGiven(given -> given.integer(1000, 2900));
    }

    private static List<Integer> usual(Table table) {
        List<String> headings = table.columns();
        for (List<String> names : List.of(
                List.of("date"),
                List.of("observation_date"),
                List.of("date_changed"),
                List.of("year", "month", "day"),
                List.of("year", "month"),
                List.of("year", "quarter"),
                List.of("year", "qtr"),
                List.of("year", "period"),
                List.of("period"),
                List.of("quarter"),
                List.of("month"),
                List.of("year"))) {
            if (headings.containsAll(names)) {
                return names.stream().map(table::require).toList();
            }
        }
        return List.of(table.firstColumn());
    }

    boolean includes(int column) {
        return columns.contains(column);
    }

    /** Whether its heading says that it lists only the days on which a rate changed. */
    boolean isOfChanges() {
        return table.columns().get(columns.get(0)).contains("change");
    }

    Cell cell(Row row) {
        StringBuilder text = new StringBuilder();
        for (int column : columns) {
            String heading = table.columns().get(column);
            String mark = !row.text(column).matches("\\d\\d?") || columns.size() != 2
                    ? ""
                    : heading.startsWith("q") ? "Q" : heading.equals("month") ? "M" : "";
            text.append(' ').append(mark).append(row.text(column));
        }
        String joined = text.toString().strip();
        return new Cell(row.line(), joined, DateSpelling.of(joined));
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
            throw table.fault(
                    cell.line(),
                    Fault.quote(cell.text()) + " is not a date"
                            + style.map(given -> " under dates: " + Words.key(given))
                                    .orElse("")
                            + "; write it as the others are, such as 2020-03-31 or 2020 Q1, or name the column of"
                            + " dates with the setting date");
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
            throw table.fault(
                    cells.get(0).line(),
                    "the years have two digits, and taken from " + STANDARD_EARLIEST_YEAR
                            + " on they are out of order; set earliest_year to the first year of the history");
        }
        return likely.get(0).periods();
    }

    private Attempt attempt(DateStyle each, List<Cell> cells) {
        DateSpelling.Convention convention =
                new DateSpelling.Convention(each, earliestYear.orElse(STANDARD_EARLIEST_YEAR), table.dayZero());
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
                throw table.fault(
                        cells.get(row).line(),
                        Fault.quote(cells.get(row).text()) + " could be " + one.start(row) + " or " + other.start(row)
                                + ", and no other date decides it; set dates: " + Words.key(first) + " or dates: "
                                + Words.key(other.style()));
            }
        }
    }
}
