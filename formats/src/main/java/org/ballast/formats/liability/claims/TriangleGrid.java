package org.ballast.formats.liability.claims;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.ballast.engine.liability.claims.Triangle;
import org.ballast.formats.InputFile;
import org.ballast.formats.Spelling;

/** Amounts by origin and lag, from which the valuation date and the increments are worked out. Both count steps. */
final class TriangleGrid {
    private final InputFile file;
    private final boolean cumulative;
    private final Consumer<String> warn;

    /** By the step in which the origin starts, and then by lag. */
    private final NavigableMap<Integer, NavigableMap<Integer, Double>> rows = new TreeMap<>();

    private final Map<Integer, String> origins = new TreeMap<>();
    private final Map<Integer, String> lags = new HashMap<>();

    TriangleGrid(InputFile file, boolean cumulative, Consumer<String> warn) {
        this.file = file;
        this.cumulative = cumulative;
        this.warn = warn;
    }

    void name(int start, Supplier<String> origin, int lag, String development) {
        origins.computeIfAbsent(start, unnamed -> origin.get());
        lags.putIfAbsent(lag, development);
    }

    /** Adds to a cell, and says whether it was empty. */
    boolean add(int start, int lag, double amount) {
        Map<Integer, Double> row = rows.computeIfAbsent(start, none -> new TreeMap<>());
        boolean empty = !row.containsKey(lag);
        row.merge(lag, amount, Double::sum);
        return empty;
    }

    /** Leaves out all that comes after an origin's end. */
    void endWith(String origin, int stepsPerOrigin) {
        int start = origins.entrySet().stream()
                .filter(each -> each.getValue().equalsIgnoreCase(origin))
                .findFirst()
                .orElseThrow(() -> file.fault(
                        0, "as_at should name one of its origins; " + Spelling.advice(origin, origins.values())))
                .getKey();
        dropAfter(start + stepsPerOrigin - 1);
    }

    private void dropAfter(int date) {
        rows.forEach((start, row) -> row.keySet().removeIf(lag -> start + lag > date));
        rows.values().removeIf(Map::isEmpty);
    }

    /** The dates of the cells whose amount and the row's amount before it pass a test. */
    private IntSummaryStatistics dates(BiPredicate<Double, Double> wanted) {
        IntSummaryStatistics dates = new IntSummaryStatistics();
        rows.forEach((start, row) -> row.forEach((lag, amount) -> {
            if (wanted.test(amount, row.getOrDefault(lag - 1, 0.0))) {
                dates.accept(start + lag);
            }
        }));
        return dates;
    }

    private int width() {
        return 1 + rows.values().stream().mapToInt(NavigableMap::lastKey).max().orElseThrow();
    }

    /**
     * The triangle.
     *
     * @param listing whether a past cell with no amount is one in which nothing was paid
     */
    Triangle triangle(int stepsPerYear, boolean listing) {
        int latest = valuationDate();
        int width = width();
        if (Math.max(rows.size(), width) > Triangle.MAX_SIDE) {
            throw file.fault(
                    0,
                    "it has " + rows.size() + " origins and " + width + " development steps, and the limit is "
                            + Triangle.MAX_SIDE + " of each; group them into years");
        }

        if (listing && !cumulative) {
            rows.forEach((start, row) ->
                    IntStream.range(0, Math.min(width, latest - start + 1)).forEach(lag -> row.putIfAbsent(lag, 0.0)));
        }
        checkKind();
        checkMissing(latest, width);
        double[][] amounts = new double[rows.size()][width];
        List<Triangle.Total> totals = new ArrayList<>();
        int origin = 0;
        for (NavigableMap<Integer, Double> row : rows.values()) {
            Arrays.fill(amounts[origin], Double.NaN);
            for (Map.Entry<Integer, Double> cell : row.entrySet()) {
                int lag = cell.getKey();
                Map.Entry<Integer, Double> before = Objects.requireNonNullElse(row.lowerEntry(lag), Map.entry(-1, 0.0));
                double amount = cell.getValue() - (cumulative ? before.getValue() : 0);
                if (cumulative && before.getKey() < lag - 1) {
                    totals.add(new Triangle.Total(origin, before.getKey() + 1, lag, amount));
                } else {
                    amounts[origin][lag] = amount;
                }
            }
            origin++;
        }
        return new Triangle(
                amounts,
                rows.keySet().stream()
                        .map(start -> origins.getOrDefault(start, ""))
                        .toList(),
                IntStream.range(0, width)
                        .mapToObj(lag -> lags.getOrDefault(lag, "step " + (lag + 1)))
                        .toList(),
                rows.keySet().stream().mapToInt(Integer::intValue).toArray(),
                latest,
                stepsPerYear,
                totals);
    }

    /** A spreadsheet fills the future with zeros, or with each origin's running total. Such cells are dropped. */
    private int valuationDate() {
        IntSummaryStatistics paid = dates((amount, before) -> amount != 0 && !(cumulative && amount.equals(before)));
        if (paid.getCount() == 0) {
            throw file.fault(0, "all its amounts are zero; check the column, and any values under 'only'");
        }
        if (cumulative
                && paid.getMin() - rows.firstKey() > 1
                && rows.firstEntry().getValue().containsKey(0)) {
            warn.accept(
                    "its oldest origins show zeros until " + (paid.getMin() - rows.firstKey())
                            + " steps after the first began, and they are read as nothing paid. If records only begin then, leave those cells blank.");
        }
        IntSummaryStatistics all = dates((amount, before) -> true);
        boolean filled = rows.lastEntry().getValue().lastKey() == width() - 1;
        int latest = filled
                ? paid.getMax()
                : cumulative ? dates((amount, before) -> amount != 0).getMax() : all.getMax();
        dropAfter(latest);
        long dropped = all.getCount() - dates((amount, before) -> true).getCount();
        if (dropped > 0) {
            warn.accept(
                    dropped
                            + " cells after the last payment hold only zeros or repeat a total, so they are taken to lie in the future.");
        } else if (latest > paid.getMax()) {
            warn.accept("nothing at all is paid in its last " + (latest - paid.getMax())
                    + " steps, which are taken as past. If they lie in the future, leave them blank.");
        }
        return latest;
    }

    private void checkMissing(int latest, int width) {
        int known = rows.values().stream().mapToInt(Map::size).sum();
        int missing = rows.keySet().stream()
                        .mapToInt(start -> Math.min(width, latest - start + 1))
                        .sum()
                - known;
        if (missing > known) {
            throw file.fault(
                    0,
                    "most of its past cells would be missing; if it develops by quarters, set step: quarter, and check that its origins run down the rows from the oldest");
        }
        if (missing > 0) {
            warn.accept(missing + " past cells are missing, "
                    + (cumulative
                            ? "so the fit knows only the total paid up to the next known cell."
                            : "and are left out of the fit. If nothing was paid in them, write them in."));
        }
    }

    /** Cumulative claims seldom fall from one step to the next, and increments often do. */
    private void checkKind() {
        double[] changes = rows.values().stream()
                .flatMapToDouble(row -> row.entrySet().stream()
                        .mapToDouble(cell -> cell.getValue() - row.getOrDefault(cell.getKey() - 1, Double.NaN)))
                .filter(Double::isFinite)
                .toArray();
        long falls = Arrays.stream(changes).filter(change -> change < 0).count();
        if (changes.length >= 10 && (cumulative ? 3 * falls > changes.length : 10 * falls < changes.length)) {
            warn.accept("the amounts fall in " + falls + " of " + changes.length + " steps, so they look "
                    + (cumulative ? "incremental" : "cumulative") + ". If they are, change 'values'.");
        }
    }
}
