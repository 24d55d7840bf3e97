package org.ballast.formats.output;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ballast.engine.measure.Cashflows;
import org.ballast.formats.output.json.RecordJson;
import org.ballast.formats.output.result.MixDocument;

/** The CSV files of a search for a mix. */
record MixTables(MixDocument result, List<List<Cashflows.Line>> projections) {
    private static final List<Integer> PERCENTILES = List.of(1, 5, 10, 25, 50, 75, 90, 95, 99);

    Map<String, byte[]> byName() {
        Map<String, byte[]> tables = new LinkedHashMap<>();
        tables.put(Outputs.PORTFOLIOS, Csv.bytes(this::writePortfolios));
        tables.put(Outputs.CASHFLOWS, Csv.bytes(this::writeCashflows));
        return tables;
    }

    /** A row for each portfolio, and a column for each of its figures, headed by the figure's path in the result. */
    private void writePortfolios(Csv csv) {
        List<Map<String, Double>> rows =
                result.portfolios().stream().map(RecordJson::numbers).toList();
        Set<String> columns = new LinkedHashSet<>();
        rows.forEach(figures -> columns.addAll(figures.keySet()));
        List<Set<Integer>> efficientSets =
                result.efficient().values().stream().map(Set::copyOf).toList();
        csv.texts(List.of("portfolio", "name", "optimal_for")).texts(columns);
        result.efficient().keySet().forEach(key -> csv.text(key + ".efficient"));
        csv.endRow();
        for (int i = 0; i < rows.size(); i++) {
            csv.number(i)
                    .text(result.portfolios().get(i).name().orElse(""))
                    .text(String.join("; ", result.optimalFor(i)));
            for (String column : columns) {
                csv.number(rows.get(i).getOrDefault(column, Double.NaN));
            }
            for (Set<Integer> efficient : efficientSets) {
                csv.number(efficient.contains(i) ? 1 : 0);
            }
            csv.endRow();
        }
    }

    /** A row for each projected portfolio, account and year. */
    private void writeCashflows(Csv csv) {
        csv.texts(List.of("portfolio", "optimal_for", "figure", "year", "scenarios", "mean"));
        PERCENTILES.forEach(level -> csv.text("p" + level));
        csv.endRow();
        for (int i = 0; i < projections.size(); i++) {
            int portfolio = result.cashflows().get(i);
            String objectives = String.join("; ", result.optimalFor(portfolio));
            for (Cashflows.Line line : projections.get(i)) {
                csv.number(portfolio)
                        .text(objectives)
                        .text(line.figure())
                        .number(line.year())
                        .number((double) line.distribution().count())
                        .number(line.mean());
                PERCENTILES.forEach(level -> csv.number(line.distribution().quantile(level / 100.0)));
                csv.endRow();
            }
        }
    }
}
