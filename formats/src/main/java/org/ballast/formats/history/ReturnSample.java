package org.ballast.formats.history;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.ballast.engine.Words;
import org.ballast.formats.Fault;
import org.ballast.formats.InvalidInputException;
import org.ballast.formats.settings.Section;
import org.ballast.formats.table.Row;
import org.ballast.formats.table.Table;

/** A column of returns, each equally likely. If it has dates that are closer than a step, it is compounded to steps. */
public final class ReturnSample {
    /** The keys that it reads, which the caller's section must allow. */
    public static final List<String> KEYS =
            List.of("file", "column", "sheet", "decimal", "only", "date", "dates", "earliest_year", "aggregate");

    private static final double DAYS_A_YEAR = 365.25;
    private static final double LARGEST_MEAN = 0.7;
    /** A step with this share of the rows that a full one has is whole: holidays vary, but 11 months are too few. */
    private static final double WHOLE = 0.92;

    private final Section settings;
    private final Step step;
    private final HistoryReader.Tables tables;
    private final Table table;
    private final String heading;
    private final int column;
    private final DateColumn dates;
    /** Kept for their dates, until there are more than any history has. */
    private final List<Row> rows = new ArrayList<>();

    private ReturnSample(Section settings, Step step, HistoryReader.Tables tables) {
        this.settings = settings;
        this.step = step;
        this.tables = tables;
        heading = settings.get("column").text();
        table = tables.table(settings, List.of(heading));
        column = table.require(heading);
        dates = new DateColumn(table, settings, DateColumn.named(settings), column);
    }

    /** The returns over one step. */
    public static double[] read(Section settings, Step step, HistoryReader.Tables tables) {
        return new ReturnSample(settings, step, tables).read();
    }

    private double[] read() {
        DoubleStream.Builder values = DoubleStream.builder();
        Consumer<Row> reader = row -> {
            if (rows.size() <= SeriesColumn.MAX_ROWS) {
                rows.add(row);
            }
            values.add(row.number(column, -1, 5));
        };
        boolean labelled = !dates.includes(column);
        SummaryRows summaries = new SummaryRows(dates, reader);
        Predicate<Row> kept = tables.only(settings, table);
        table.forEach(row -> {
            if (kept.test(row)) {
                (labelled ? summaries : reader).accept(row);
            }
        });
        if (rows.isEmpty()) {
            throw settings.get("only").fatal("no row of " + table.name() + " has those values; check their spelling");
        }
        summaries.leftOut().ifPresent(left -> warn("leaves out " + left));
        if (!settings.has("only")) {
            Panel.choiceAmong(table, rows).ifPresent(choice -> warn("pools several histories; " + choice));
        }
        double[] all = values.build().toArray();
        Optional<String> aggregate =
                settings.get("aggregate").ifGiven(given -> given.word(List.of("compound", "none")));
        double[] returns = aggregate.equals(Optional.of("none"))
                ? all
                : (labelled && rows.size() <= SeriesColumn.MAX_ROWS ? days() : Optional.<List<LocalDate>>empty())
                        .map(days -> overSteps(days, all, aggregate.isPresent()))
                        .orElseGet(() -> undated(all, aggregate.isPresent()));
        if (StatUtils.mean(returns) > LARGEST_MEAN) {
            throw table.headerFault("column " + Fault.quote(heading)
                    + " averages over 70%. Does it hold percentages or factors? Write a return of 5% as 5% or 0.05");
        }
        tables.noteReading(
                table.name(),
                table.description() + "; " + all.length + " returns in " + heading
                        + (returns.length == all.length
                                ? ""
                                : ", compounded to " + returns.length + " " + Words.key(step) + "s"));
        return returns;
    }

    private void warn(String warning) {
        tables.warn(table.name(), "the column " + Fault.quote(heading) + " " + warning + ".");
    }

    /** The last day of each row's period, unless the rows are only named or numbered. */
    private Optional<List<LocalDate>> days() {
        List<DateParser.Cell> cells = rows.stream().map(dates::cell).toList();
        boolean asked = settings.has("date") || settings.has("dates");
        if (!asked
                && (dates.isNumbering()
                        || !cells.get(0).looksLikeDate()
                        || cells.get(0).text().matches("-?\\d{0,3}([.,]\\d*)?%?"))) {
            return Optional.empty();
        }
        try {
            return Optional.of(dates.read(cells).stream().map(Period::lastDay).toList());
        } catch (InvalidInputException e) {
            if (asked) {
                throw e;
            }
            Fault fault = e.faults().get(0);
            Optional<List<LocalDate>> monthly = onOneDayOfTheMonth(cells);
            if (monthly.isEmpty()
                    && cells.stream().anyMatch(cell -> !cell.text().matches("\\d{1,4}(\\D.{0,4})?"))) {
                warn("is taken as a " + Words.key(step)
                        + "'s return in each row, even if the rows are months, as their dates"
                        + " cannot be read. On line " + fault.line() + ", " + fault.message());
            }
            return monthly;
        }
    }

    /** Dates such as 01/02/2008 and 01/03/2008 are the firsts of months, as nobody has returns for early January alone. */
    private Optional<List<LocalDate>> onOneDayOfTheMonth(List<DateParser.Cell> cells) {
        return Stream.of(DateStyle.DAY_FIRST, DateStyle.MONTH_FIRST)
                .map(style -> cells.stream()
                        .flatMap(cell -> DateParser.firstDay(cell.text(), style, table.dayZero()).stream())
                        .toList())
                .filter(days -> days.size() == cells.size()
                        && days.stream()
                                        .map(LocalDate::getDayOfMonth)
                                        .distinct()
                                        .count()
                                == 1
                        && days.stream().map(LocalDate::getYear).distinct().count() > 1)
                .findFirst();
    }

    private double[] undated(double[] all, boolean asked) {
        if (asked) {
            throw settings.get("aggregate")
                    .fatal("the rows have no dates that can be read; name their column with date");
        }
        boolean named = Stream.concat(
                        Stream.of(Table.key(heading)), table.columns().stream().limit(1))
                .anyMatch(key -> key.matches(".*(month|week|daily" + (step == Step.YEAR ? "|quarter" : "") + ").*")
                        && !key.matches(".*(12|twelve).*"));
        if (named) {
            warn("is taken as a " + Words.key(step)
                    + "'s return in each row, though a heading speaks of months or another"
                    + " shorter period; add a column of dates to have them compounded, or set aggregate: none");
        }
        return all;
    }

    private double[] overSteps(List<LocalDate> days, double[] all, boolean asked) {
        long[] distinct = days.stream()
                .mapToLong(LocalDate::toEpochDay)
                .distinct()
                .sorted()
                .toArray();
        double[] gaps = IntStream.range(1, distinct.length)
                .mapToDouble(i -> distinct[i] - distinct[i - 1])
                .toArray();
        double stepDays = DAYS_A_YEAR / step.perYear();
        double gap = gaps.length == 0 ? stepDays : StatUtils.percentile(gaps, 50);
        if (gap > 0.6 * stepDays) {
            if (gap > 1.5 * stepDays && step != Step.YEAR) {
                warn("has rows more than a quarter apart, but each is taken as a quarter's return; set step: year");
            } else if (distinct.length < days.size()
                    && Panel.choiceAmong(table, rows).isEmpty()) {
                warn("has several rows for one date, and each is taken as a " + Words.key(step)
                        + "'s return; if they are months"
                        + " name the columns of the date with date, and otherwise set aggregate: none");
            }
            return all;
        }
        NavigableMap<LocalDate, Integer> byDay = new TreeMap<>();
        for (int i = 0; i < all.length; i++) {
            Integer earlier = byDay.put(days.get(i), i);
            if (earlier != null) {
                throw dates.repeated(rows.get(earlier), rows.get(i));
            }
        }
        PeriodReturns periods = new PeriodReturns(
                byDay.values().stream().mapToDouble(i -> all[i]).toArray(), DAYS_A_YEAR / gap);
        if (!asked && periods.lookYearly()) {
            warn("has " + periods.description() + ", that look like rates a year, so each is taken as a "
                    + Words.key(step)
                    + "'s return; set aggregate: none if so, or aggregate: compound if each is its own period's");
            return all;
        }
        double[] compounded = compounded(byDay, all, stepDays / StatUtils.mean(gaps));
        if (!asked) {
            warn("has " + periods.description() + ", which are compounded to " + compounded.length + " whole "
                    + Words.key(step)
                    + "s; set aggregate: compound if that is meant, or aggregate: none if each is already a "
                    + Words.key(step) + "'s return");
        }
        return compounded;
    }

    private double[] compounded(NavigableMap<LocalDate, Integer> byDay, double[] all, double rowsInStep) {
        Map<Integer, List<Integer>> bySteps = new TreeMap<>();
        byDay.forEach((day, row) -> bySteps.computeIfAbsent(step.holding(day), unused -> new ArrayList<>())
                .add(row));
        double full = Math.max(
                rowsInStep,
                StatUtils.percentile(
                        bySteps.values().stream().mapToDouble(List::size).toArray(), 50));
        double[] compounded = bySteps.values().stream()
                .filter(within -> within.size() >= WHOLE * full)
                .mapToDouble(within -> Aggregate.COMPOUND.of(
                        within.stream().mapToDouble(row -> all[row]).toArray()))
                .toArray();
        if (compounded.length == 0) {
            throw table.headerFault("the returns of " + Fault.quote(heading) + " cover no whole " + Words.key(step)
                    + "; give more, or set aggregate: none if each is already a " + Words.key(step) + "'s return");
        }
        return compounded;
    }
}
