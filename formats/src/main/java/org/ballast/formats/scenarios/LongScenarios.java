package org.ballast.formats.scenarios;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ballast.engine.Words;
import org.ballast.engine.economy.Sampling;
import org.ballast.formats.Fault;
import org.ballast.formats.Faults;
import org.ballast.formats.table.Row;
import org.ballast.formats.table.Table;

/** Reads a table that has a row for each scenario and time, in any order. */
public final class LongScenarios {
    public static final int MAX_ROWS = 30_000_000;
    public static final int MAX_SCENARIOS = 1_000_000;

    /** A series to read: the sum of some columns. */
    private record Wanted(FileSeries.Kind kind, int[] columns) {}

    private final Table table;
    private final int scenarioColumn;
    private final int timeColumn;
    private final SpillingBuffer buffer;
    private final List<Wanted> wanted = new ArrayList<>();
    private final Map<String, Integer> scenarios = new LinkedHashMap<>();
    /** By scenario and time, the number of the row that holds it, from 1; 0 if there is none. */
    private final List<int[]> rows = new ArrayList<>();

    /** Those rows end to end, once read. An object for each of a million scenarios would crowd the heap. */
    private int[] index = new int[0];

    private int count;
    private int steps;
    private long slots;

    public LongScenarios(Table table, String scenario, String time) {
        this.table = table;
        scenarioColumn = table.require(scenario);
        timeColumn = table.require(time);
        buffer = new SpillingBuffer(table.name());
    }

    /** Asks for a series, which has its figures once the table is {@link #read}. */
    public FileSeries series(FileSeries.Kind kind, List<String> headings) {
        int place = wanted.size();
        wanted.add(new Wanted(kind, headings.stream().mapToInt(table::require).toArray()));
        return new FileSeries(
                "column " + Fault.quote(String.join(" + ", headings)),
                kind,
                (scenario, time) -> buffer.get((index[scenario * (steps + 1) + time] - 1L) * wanted.size() + place));
    }

    public IntStream columnsUsed() {
        return IntStream.concat(
                IntStream.of(scenarioColumn, timeColumn),
                wanted.stream().flatMapToInt(series -> Arrays.stream(series.columns())));
    }

    public int scenarios() {
        return index.length / (steps + 1);
    }

    public int steps() {
        return steps;
    }

    public void read(int stepsPerYear) {
        try (buffer) {
            table.forEach(row -> add(row, Sampling.MAX_YEARS * stepsPerYear));
        }
        int first = wanted.stream().allMatch(series -> series.kind() == FileSeries.Kind.RETURN) ? 1 : 0;
        Faults faults = new Faults();
        scenarios.forEach((name, place) -> IntStream.rangeClosed(first, Math.max(steps, 1))
                .filter(time -> time >= rows.get(place).length || rows.get(place)[time] == 0)
                .findFirst()
                .ifPresent(time -> faults.add(new Fault(
                        table.name(),
                        0,
                        "scenario " + Fault.quote(name) + " has no row for " + when(time)
                                + "; give every scenario each from " + first + " to " + Math.max(steps, 1)))));
        faults.throwIfAny();
        scenarios.clear();
        index = new int[rows.size() * (steps + 1)];
        for (int scenario = 0; scenario < rows.size(); scenario++) {
            System.arraycopy(rows.get(scenario), 0, index, scenario * (steps + 1), steps + 1);
        }
        rows.clear();
    }

    private String when(int time) {
        return table.columns().get(timeColumn) + " " + time;
    }

    private void add(Row row, int mostSteps) {
        if (!row.has(scenarioColumn)) {
            row.reject(scenarioColumn, "the cell is blank; name the scenario");
        }
        int time = row.whole(timeColumn, 0, mostSteps);
        count++;
        if (row.isSound()) {
            place(row, time);
        }
        for (Wanted series : wanted) {
            double total = 0;
            for (int column : series.columns()) {
                total += time == 0 && series.kind() == FileSeries.Kind.RETURN ? 0 : number(row, column, series.kind());
            }
            buffer.add(total);
        }
    }

    private static double number(Row row, int column, FileSeries.Kind kind) {
        double value = row.number(column, -1e18, 1e18);
        if (FileSeries.isImpossible(kind, value)) {
            row.reject(column, FileSeries.problem(kind, row.text(column), value));
        }
        return value;
    }

    private void place(Row row, int time) {
        int scenario = scenarios.computeIfAbsent(row.text(scenarioColumn), name -> rows.size());
        steps = Math.max(steps, time);
        if (scenario == rows.size()) {
            rows.add(new int[0]);
        }
        if (time >= rows.get(scenario).length) {
            slots += steps + 1 - rows.get(scenario).length;
            rows.set(scenario, Arrays.copyOf(rows.get(scenario), steps + 1));
        }
        if (Math.max(count, slots) > MAX_ROWS || rows.size() > MAX_SCENARIOS) {
            throw table.fault(
                    row.line(),
                    "the file passes the limit of " + Words.number(MAX_ROWS) + " rows or " + Words.number(MAX_SCENARIOS)
                            + " scenarios; use fewer, or longer steps");
        }
        if (rows.get(scenario)[time] != 0) {
            row.reject("scenario " + Fault.quote(row.text(scenarioColumn)) + " has a second row for " + when(time)
                    + "; remove one");
        }
        rows.get(scenario)[time] = count;
    }
}
