package org.ballast.formats.liability.claims;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ballast.engine.Words;
import org.ballast.engine.liability.claims.Triangle;
import org.ballast.formats.Fault;
import org.ballast.formats.files.RowFilter;
import org.ballast.formats.provider.Liabilities;
import org.ballast.formats.settings.Section;
import org.ballast.formats.table.CellGrid;
import org.ballast.formats.table.Row;
import org.ballast.formats.table.Table;

/** Finds the cells of a triangle that has a row for each cell, or for each payment. */
final class LongTriangle {
    private static final int MAX_ROWS = 500_000;
    private static final String PERIOD = "(year|yr|halfyear|quarter|qtr|month|period|date)";

    /** For each field, patterns for its usual headings without their spaces, the likeliest first. */
    private static final Map<String, List<Pattern>> USUAL_HEADINGS = Map.of(
            "origin",
            patterns(
                    "origin",
                    "originyear",
                    "accidentyear",
                    "underwritingyear",
                    "ay",
                    "(origin|accident|acc|loss|occurrence|incurred|incurral|injury|claim)" + PERIOD,
                    PERIOD + "(of)?(origin|accident|loss|occurrence|incurred|account)|yearsinwhichlosseswereincurred",
                    "(underwriting|uw|policy|report|notification)" + PERIOD + "|uw?y|yoa|aq|cohort"),
            "development",
            patterns(
                    "development",
                    "dev",
                    "lag",
                    "developmentyear",
                    "developmentlag",
                    "valuation",
                    "(development|dev)?(lag|age|delay|maturity)(in)?(" + PERIOD + "s?)?",
                    "(development|dev)" + PERIOD + "s?|d[yq]",
                    "(payment|paid|pay|transaction|calendar|valuation|evaluation|eval|asof|asat)" + PERIOD + "|"
                            + PERIOD + "(of)?(payment|paid)|cy|asof|asat"),
            "amount",
            patterns("amount", "values", "value", "claims"));

    /** Columns of payments. CumPaidLoss_D is one in the Casualty Actuarial Society's extracts of Schedule P. */
    private static final Pattern PAID =
            Pattern.compile("(?!.*(unpaid|count|number|ratio|date|year|id$(?<!paid))).*(paid|payment).*");

    private static final Pattern INCURRED =
            Pattern.compile(".*(incur|reported|ultimate|reserve|outstanding|premium).*");

    private final Table table;
    private final RowFilter filter;
    private final int origin;
    private final int development;
    private final int amount;

    private LongTriangle(Table table, Map<String, String> named, RowFilter filter, boolean cumulative) {
        this.table = table;
        this.filter = filter;
        origin = column(named, "origin").orElseThrow(() -> table.missing("origin"));
        development = column(named, "development").orElseThrow(() -> table.missing("development"));
        amount = column(named, "amount").orElseGet(() -> amountColumn(cumulative));
    }

    private static List<Pattern> patterns(String... each) {
        return Arrays.stream(each).map(Pattern::compile).toList();
    }

    private static Optional<String> heading(List<String> headings, Map<String, String> named, String field) {
        return named.containsKey(field)
                ? headings.stream()
                        .filter(heading -> Table.key(heading).equals(Table.key(named.getOrDefault(field, ""))))
                        .findFirst()
                : USUAL_HEADINGS.getOrDefault(field, List.of()).stream()
                        .flatMap(usual -> headings.stream()
                                .filter(heading ->
                                        usual.matcher(Table.letters(heading)).matches()))
                        .findFirst();
    }

    /** The first row that heads an origin, a development and something more. */
    static Optional<List<String>> header(CellGrid grid, Map<String, String> named) {
        return grid.rows().stream()
                .map(row -> row.cells().stream().filter(cell -> !cell.isEmpty()).toList())
                .filter(row -> row.size() > 2 && row.stream().noneMatch(CellGrid::isNumber))
                .filter(row -> Stream.of("origin", "development")
                        .allMatch(field -> heading(row, named, field).isPresent()))
                .findFirst();
    }

    /** Reads the table, and says how to {@code note}. */
    static Triangle read(
            Table table, Map<String, String> named, Section only, TriangleCells cells, Consumer<String> note) {
        LongTriangle reader = new LongTriangle(table, named, new RowFilter(only, table), cells.isCumulative());
        List<String> keys = table.columns();
        String amounts = keys.get(reader.amount);

        if (!named.containsKey("amount") && INCURRED.matcher(amounts).matches()) {
            cells.warn("the column " + Fault.quote(amounts)
                    + " is read as claims paid, and its increments as the cash that leaves the fund. Give paid claims, or confirm it with columns: {amount: "
                    + amounts + "}.");
        } else if (!named.containsKey("amount")
                && reader.otherColumns().stream()
                        .anyMatch(c -> c != reader.amount
                                && PAID.matcher(Table.letters(keys.get(c))).matches()
                                && reader.isNumeric(c))) {
            cells.warn("the amounts are taken from the column " + Fault.quote(amounts)
                    + ". If another is meant, name it with columns: {amount: ...}.");
        }
        Triangle triangle = reader.read(cells);
        note.accept(table.description() + "; origins from " + keys.get(reader.origin) + ", development from "
                + keys.get(reader.development) + " and amounts from " + amounts);
        return triangle;
    }

    private Optional<Integer> column(Map<String, String> named, String field) {
        return Optional.ofNullable(named.get(field))
                .or(() -> heading(table.columns(), named, field))
                .map(table::require);
    }

    private List<Integer> otherColumns() {
        return IntStream.range(0, table.columns().size())
                .filter(c ->
                        c != origin && c != development && !filter.columns().contains(c))
                .boxed()
                .toList();
    }

    /** The only other column, or else the only one of payments, or of payments of the kind meant, or of numbers. */
    private int amountColumn(boolean cumulative) {
        List<Integer> others = otherColumns();
        List<Integer> numeric = others.stream()
                .filter(c -> !table.columns().get(c).isEmpty() && isNumeric(c))
                .toList();
        List<Integer> paid = numeric.stream()
                .filter(c -> PAID.matcher(Table.letters(table.columns().get(c))).matches())
                .toList();
        List<Integer> ofKind = paid.stream()
                .filter(c -> table.columns().get(c).contains("cum") == cumulative)
                .toList();
        List<Integer> amounts = numeric.stream()
                .filter(c -> table.columns().get(c).matches(".*(amount|amt).*"))
                .toList();
        return Stream.of(others, paid, ofKind, paid.isEmpty() ? amounts : paid, numeric)
                .filter(each -> each.size() == 1)
                .findFirst()
                .orElseThrow(() -> table.missing("amount"))
                .get(0);
    }

    private boolean isNumeric(int column) {
        int[] balance = {0};
        table.forEachIncludingRemarks(
                row -> balance[0] += row.isNumber(column) ? 1 : TriangleCells.isPlaceholder(row.text(column)) ? 0 : -1);
        return balance[0] > 0;
    }

    private Triangle read(TriangleCells cells) {
        List<Row> kept = new ArrayList<>();
        table.forEach(row -> {
            if (!filter.keeps(row)) {
                return;
            }
            Optional<String> summary = IntStream.of(origin, development)
                    .mapToObj(row::text)
                    .filter(TriangleAxis::isSummary)
                    .findFirst()
                    .or(() -> Optional.of(row.text(0))
                            .filter(first -> !row.has(origin) && TriangleAxis.isSummary(first)));
            if (summary.isPresent()) {
                cells.leaveOut("row", summary.get());
            } else if (kept.size() == MAX_ROWS) {
                throw table.fault(
                        row.line(),
                        "it has more than the limit of " + Words.number(MAX_ROWS)
                                + " rows; add up the payments by origin and development first");
            } else {
                kept.add(row);
                cells.add(
                        row.line(),
                        row.text(origin),
                        row.text(development),
                        row.text(amount),
                        () -> row.number(amount, -Liabilities.MAX_AMOUNT, Liabilities.MAX_AMOUNT));
            }
        });
        return cells.triangle(repeatFault(kept, cells.isCumulative()));
    }

    /** Payments are added. So are whole triangles, but only those that the study names, since one may be a total. */
    private Optional<String> repeatFault(List<Row> rows, boolean cumulative) {
        Optional<String> divider = otherColumns().stream()
                .filter(c -> c != amount && divides(rows, Set.of(c)))
                .map(table.columns()::get)
                .findFirst();
        if (divider.isPresent()) {
            return Optional.of("the file holds a triangle for each " + Fault.quote(divider.get())
                    + ", so pick one with only: {" + divider.get() + ": NAME}, or list those to add together");
        }
        return cumulative && !divides(rows, filter.columns())
                ? Optional.of(
                        "if the file holds several lines of business, pick one with only: {COLUMN: NAME}; if it lists payments to add together, set values: incremental")
                : Optional.empty();
    }

    /** Whether some columns' values each recur across origins, and have no cell twice. */
    private boolean divides(List<Row> rows, Set<Integer> columns) {
        Set<List<Object>> places = new HashSet<>();
        Map<List<String>, Set<String>> origins = new HashMap<>();
        for (Row row : rows) {
            List<String> part = columns.stream().map(row::text).toList();
            origins.computeIfAbsent(part, none -> new HashSet<>()).add(row.text(origin));
            if (!places.add(List.of(part, row.text(origin), row.text(development)))
                    || origins.size() > rows.size() / 3) {
                return false;
            }
        }
        return origins.size() > 1 && origins.values().stream().allMatch(each -> each.size() > 1);
    }
}
