package org.ballast.formats.liability.claims;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ballast.engine.liability.claims.Triangle;
import org.ballast.formats.Fault;
import org.ballast.formats.Faults;
import org.ballast.formats.InputFile;

/** Labelled amounts, from which a triangle's origins, steps and valuation date are worked out. */
final class TriangleCells {
    private record Cell(
            int line,
            String originLabel,
            TriangleLabel origin,
            String developmentLabel,
            TriangleLabel development,
            double amount) {}

    private final InputFile file;
    private final List<Cell> cells = new ArrayList<>();
    private final Faults faults = new Faults();

    TriangleCells(InputFile file) {
        this.file = file;
    }

    void add(int line, String origin, String development, double amount) {
        List<TriangleLabel> periods = Stream.of(origin, development)
                .flatMap(label -> {
                    Optional<TriangleLabel> period = TriangleLabel.of(label);
                    if (period.isEmpty()) {
                        faults.add(
                                new Fault(
                                        file.name(),
                                        line,
                                        Fault.quote(label)
                                                + " is not an origin or a development step; write it as 2021, 2021Q3, 2021-09-30 or a whole number"));
                    }
                    return period.stream();
                })
                .toList();
        if (periods.size() == 2) {
            cells.add(new Cell(line, origin, periods.get(0), development, periods.get(1), amount));
        }
    }

    /** The step, if it is given, is in months. */
    Triangle triangle(boolean cumulative, Optional<Integer> givenStep, Consumer<String> warn) {
        faults.throwIfAny();
        if (cells.isEmpty()) {
            throw file.fault(0, "no row has an amount; check the column, and any values under 'only'");
        }
        int originGap = gap(Cell::origin, "origins");
        int developmentGap = gap(Cell::development, "development steps");
        boolean datedOrigins = cells.get(0).origin().isDate();
        boolean dated = cells.get(0).development().isDate();
        int step = dated || developmentGap > 1 ? developmentGap : givenStep.orElse(datedOrigins ? originGap : 12);
        if ((step != 3 && step != 12)
                || givenStep.orElse(step) != step
                || (datedOrigins && originGap % step != 0)
                || (dated && !datedOrigins)) {
            throw file.fault(
                    0,
                    "its development steps are " + step + " months apart"
                            + (dated && !datedOrigins ? " and dated, but its origins are not" : "")
                            + "; give years or quarters, no longer than the origins and in keeping with any 'step' setting");
        }
        int firstOrigin =
                cells.stream().mapToInt(cell -> cell.origin().months()).min().orElseThrow();
        ToIntFunction<Cell> start = cell -> (cell.origin().months() - firstOrigin) / (datedOrigins ? step : originGap);
        ToIntFunction<Cell> age = cell -> dated
                ? Math.floorDiv(cell.development().months() - cell.origin().months(), step)
                : cell.development().months() / developmentGap;
        int youngest = cells.stream().mapToInt(age).min().orElseThrow();
        return assemble(start, cell -> age.applyAsInt(cell) - youngest, cumulative, 12 / step, warn);
    }

    /** The largest step that all the labels are a whole number of apart. */
    private int gap(Function<Cell, TriangleLabel> label, String what) {
        TriangleLabel first = label.apply(cells.get(0));
        int gap = 0;
        for (Cell cell : cells) {
            if (label.apply(cell).isDate() != first.isDate()) {
                throw file.fault(
                        cell.line(), "some " + what + " are dates and some are numbers; write them all one way");
            }
            gap = BigInteger.valueOf(gap)
                    .gcd(BigInteger.valueOf((long) label.apply(cell).months() - first.months()))
                    .intValue();
        }
        if (gap == 0) {
            throw file.fault(0, "a triangle needs two or more " + what + "; give more");
        }
        return gap;
    }

    private Triangle assemble(
            ToIntFunction<Cell> start,
            ToIntFunction<Cell> lag,
            boolean cumulative,
            int stepsPerYear,
            Consumer<String> warn) {
        Map<Integer, String> origins = new TreeMap<>();
        cells.forEach(cell -> origins.putIfAbsent(start.applyAsInt(cell), cell.originLabel()));
        List<Integer> starts = List.copyOf(origins.keySet());
        int width = 1 + cells.stream().mapToInt(lag).max().orElseThrow();
        if (Math.max(starts.size(), width) > Triangle.MAX_SIDE) {
            throw file.fault(
                    0,
                    "it has " + starts.size() + " origins and " + width + " development steps, and the limit is "
                            + Triangle.MAX_SIDE + " of each; group them into years");
        }
        int latest = cells.stream()
                .mapToInt(cell -> start.applyAsInt(cell) + lag.applyAsInt(cell))
                .max()
                .orElseThrow();
        double[][] amounts = new double[starts.size()][width];
        Arrays.stream(amounts).forEach(row -> Arrays.fill(row, Double.NaN));
        String[] developments =
                IntStream.rangeClosed(1, width).mapToObj(j -> "step " + j).toArray(String[]::new);
        for (Cell cell : cells) {
            double[] row = amounts[starts.indexOf(start.applyAsInt(cell))];
            if (!Double.isNaN(row[lag.applyAsInt(cell)])) {
                throw file.fault(
                        cell.line(),
                        "origin " + cell.originLabel() + " has a second amount at development "
                                + cell.developmentLabel()
                                + "; if the file holds several lines of business, pick one with only: {COLUMN: NAME}");
            }
            row[lag.applyAsInt(cell)] = cell.amount();
            if (!cell.development().isDate()) {
                developments[lag.applyAsInt(cell)] = cell.developmentLabel();
            }
        }
        checkKind(amounts, cumulative, warn);
        int missing = 0;
        for (int i = 0; i < amounts.length; i++) {
            for (int j = Math.min(width - 1, latest - starts.get(i)); j >= 0; j--) {
                missing += Double.isNaN(amounts[i][j]) ? 1 : 0;
                amounts[i][j] -= cumulative && j > 0 ? amounts[i][j - 1] : 0;
            }
        }
        if (missing > cells.size()) {
            throw file.fault(
                    0,
                    "most of its past cells would be missing; if it develops by quarters, set step: quarter, and check that its origins run down the rows from the oldest");
        }
        if (missing > 0) {
            warn.accept(
                    missing
                            + " past cells are missing, and are left out of the fit. If nothing was paid in them, write them in.");
        }
        return new Triangle(
                amounts,
                List.copyOf(origins.values()),
                List.of(developments),
                starts.stream().mapToInt(Integer::intValue).toArray(),
                latest,
                stepsPerYear);
    }

    /** Cumulative claims seldom fall from one step to the next, and increments often do. */
    private void checkKind(double[][] amounts, boolean cumulative, Consumer<String> warn) {
        double[] changes = Arrays.stream(amounts)
                .flatMapToDouble(row -> IntStream.range(1, row.length).mapToDouble(j -> row[j] - row[j - 1]))
                .filter(Double::isFinite)
                .toArray();
        long falls = Arrays.stream(changes).filter(change -> change < 0).count();
        if (changes.length >= 10 && (cumulative ? 3 * falls > changes.length : 10 * falls < changes.length)) {
            warn.accept("the amounts fall in " + falls + " of " + changes.length + " steps, so they look "
                    + (cumulative ? "incremental" : "cumulative") + ". If they are, change 'values'.");
        }
    }
}
