package org.ballast.formats.history;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ballast.engine.Words;
import org.ballast.formats.Fault;
import org.ballast.formats.settings.Section;
import org.ballast.formats.settings.Setting;
import org.ballast.formats.table.Row;
import org.ballast.formats.table.Table;

/** One series as its file has it: a dated observation for each row that holds a value. */
final class SeriesColumn {
    static final int MAX_ROWS = 200_000;
    private static final double LARGEST = 1e30;
    private static final Set<String> MISSING =
            Set.of("", ".", "..", "...", "-", "--", ":", "na", "n/a", "n.a.", "#n/a", "nan", "nd", "null");
    /** So many zeros at one end of a positive series look like padding. */
    private static final int PADDING = 3;

    /** What a file's numbers count. */
    private enum Units {
        NUMBER(1),
        FRACTION(1),
        PERCENT(100),
        BASIS_POINTS(10_000);

        final double inOne;

        Units(double inOne) {
            this.inOne = inOne;
        }
    }

    final Table table;
    final String heading;
    final DateColumn dates;

    private final int column;
    private final Optional<Integer> divisor;
    private final Units units;
    private final Optional<String> missing;
    private final SummaryRows summaries;
    private final List<Row> rows = new ArrayList<>();
    private final List<DateParser.Cell> cells = new ArrayList<>();
    private final List<Observation> observations = new ArrayList<>();

    SeriesColumn(Section settings, String name, HistoryReader.Tables tables) {
        heading = settings.get("column").dependent().or(name).text();
        Optional<String> divideBy = settings.get("divide_by").ifGiven(Setting::text);
        List<String> dateHeadings = DateColumn.named(settings);
        units = settings.get("units").or(Units.NUMBER).choice(Units.class);
        missing = settings.get("missing").ifGiven(Setting::text);
        table = tables.table(
                settings,
                Stream.of(List.of(heading), divideBy.stream().toList(), dateHeadings, DateColumn.HEADINGS)
                        .flatMap(List::stream)
                        .toList());
        column = table.require(heading);
        divisor = divideBy.map(table::require);
        dates = new DateColumn(table, settings, dateHeadings, column);
        if (dates.includes(column)) {
            throw table.headerFault("the column " + Fault.quote(heading)
                    + " would be both the values and their dates; name the column of dates with the setting date");
        }
        summaries = new SummaryRows(dates, this::read);
        Predicate<Row> kept = tables.only(settings, table);
        table.forEachIncludingRemarks(row -> {
            if (kept.test(row) && !isNote(row)) {
                summaries.accept(row);
            }
        });
        if (rows.isEmpty() && settings.has("only")) {
            throw settings.get("only")
                    .fatal("no dated row of " + table.name() + " has those values; check their spelling");
        }
        if (observations.stream().allMatch(observation -> Double.isNaN(observation.value()))) {
            throw table.headerFault("the column " + Fault.quote(heading) + " has no dated values; choose another"
                    + " column, or name the column of dates with the setting date");
        }
    }

    private boolean isNote(Row row) {
        if (row.isNumber(column) && !cells.isEmpty()) {
            return false;
        }
        DateParser.Cell cell = dates.cell(row);
        return !cell.looksLikeDate() && (!row.isNumber(column) || cell.text().matches("\\D+"));
    }

    private void read(Row row) {
        if (cells.size() == MAX_ROWS) {
            throw table.fault(
                    row.line(), "the history passes the limit of " + Words.number(MAX_ROWS) + " rows; shorten it");
        }
        if (row.fitsHeader()) {
            double value = number(row, column) / (row.text(column).contains("%") ? 1 : units.inOne);
            double by = divisor.map(other -> number(row, other)).orElse(1.0);
            rows.add(row);
            cells.add(dates.cell(row));
            observations.add(
                    by == 0 && !Double.isNaN(value)
                            ? new Observation(0, row.line(), "its divisor is zero; if that marks a gap, set missing: 0")
                            : new Observation(value / by, row.line(), ""));
        }
    }

    /** NaN if it is missing. */
    private double number(Row row, int at) {
        String text = row.text(at);
        if (MISSING.contains(text.toLowerCase(Locale.ROOT))
                || missing.filter(text::equalsIgnoreCase).isPresent()) {
            return Double.NaN;
        }
        double value = row.number(at, -LARGEST, LARGEST);
        boolean marked = missing.filter(mark -> mark.matches("-?\\d+(\\.\\d+)?") && Double.parseDouble(mark) == value)
                .isPresent();
        return marked ? Double.NaN : value;
    }

    /** The observations of each frequency, by the first day of their periods. Exact dates are kept as days. */
    Map<Frequency, NavigableMap<LocalDate, Observation>> byFrequency(boolean exactDates) {
        List<Period> periods = dates.read(cells);
        Map<Frequency, NavigableMap<LocalDate, Observation>> found = new EnumMap<>(Frequency.class);
        IntStream.range(0, periods.size())
                .boxed()
                .collect(Collectors.groupingBy(row -> periods.get(row).frequency(), TreeMap::new, Collectors.toList()))
                .forEach((spelt, rows) -> {
                    List<Integer> valued = rows.stream()
                            .filter(row -> !Double.isNaN(observations.get(row).value()))
                            .toList();
                    Frequency frequency = exactDates
                            ? Frequency.DAILY
                            : spelt.shownBy(valued.stream()
                                    .map(row -> periods.get(row).start())
                                    .toList());
                    for (int row : valued) {
                        add(
                                found.computeIfAbsent(frequency, unused -> new TreeMap<>()),
                                frequency.start(periods.get(row).start()),
                                row);
                    }
                });
        found.values().forEach(this::flagZeroPadding);
        return found;
    }

    private void add(NavigableMap<LocalDate, Observation> dated, LocalDate date, int row) {
        Observation observation = observations.get(row);
        Observation earlier = dated.putIfAbsent(date, observation);
        if (earlier != null && earlier.value() != observation.value()) {
            throw dates.repeated(
                    rows.stream()
                            .filter(each -> each.line() == earlier.line())
                            .findFirst()
                            .orElseThrow(),
                    rows.get(row));
        }
    }

    private void flagZeroPadding(NavigableMap<LocalDate, Observation> dated) {
        double[] values =
                dated.values().stream().mapToDouble(Observation::value).toArray();
        IntPredicate zerosFrom =
                first -> IntStream.range(first, first + PADDING).allMatch(i -> values[i] == 0);
        if (missing.isEmpty()
                && values.length > PADDING
                && dated.values().stream().allMatch(observation -> observation.value() >= 0)
                && (zerosFrom.test(0) || zerosFrom.test(values.length - PADDING))) {
            dated.replaceAll((date, observation) -> observation.value() != 0
                    ? observation
                    : new Observation(
                            0,
                            observation.line(),
                            "it is zero, and the series begins or ends with a run of zeros; set missing: 0 if they"
                                    + " mark gaps, or missing: none if they are real"));
        }
    }

    /** The remedy, if its rows belong to several histories. */
    Optional<String> panelChoice() {
        return Panel.choiceAmong(table, rows);
    }

    /** How the column was read, for a person to check. */
    String description() {
        return table.description() + "; column " + Fault.quote(heading)
                + divisor.map(other -> " over " + Fault.quote(table.columns().get(other)))
                        .orElse("")
                + (units.inOne == 1 ? "" : ", in " + Words.key(units).replace('_', ' '))
                + (cells.get(0).spelling().hasShortYear() ? ", with years of two digits" : "")
                + summaries.leftOut().map(left -> ", without " + left).orElse("");
    }
}
