package org.ballast.formats.output;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.ballast.engine.measure.Cashflows;

/** {@code portfolios.csv} and {@code cashflows.csv}. */
final class ResultTables {
    private static final List<Integer> PERCENTILES = List.of(1, 5, 10, 25, 50, 75, 90, 95, 99);

    private ResultTables() {}

    static Map<String, byte[]> byName(JsonNode result, List<List<Cashflows.Line>> chosen) {
        Map<String, byte[]> tables = new LinkedHashMap<>();
        tables.put(Outputs.PORTFOLIOS, portfolios(result));
        tables.put(Outputs.CASHFLOWS, cashflows(result, chosen));
        return tables;
    }

    /** A row for each portfolio, and a column for each of its figures, headed by the figure's path in the result. */
    private static byte[] portfolios(JsonNode result) {
        List<Map<String, Double>> rows = Json.items(result.path("portfolios")).stream()
                .map(portfolio -> flatten("", portfolio, new LinkedHashMap<>()))
                .toList();
        Set<String> columns = new LinkedHashSet<>();
        rows.forEach(row -> columns.addAll(row.keySet()));
        List<String> terms = Json.keys(result.path("efficient"));
        List<Set<Integer>> efficient = terms.stream()
                .map(key -> result.path("efficient")
                        .path(key)
                        .valueStream()
                        .map(JsonNode::asInt)
                        .collect(Collectors.toSet()))
                .toList();
        return Csv.bytes(csv -> {
            csv.text("portfolio")
                    .text("name")
                    .text("optimal_for")
                    .texts(columns)
                    .texts(terms.stream().map(key -> key + ".efficient").toList())
                    .endRow();
            for (int i = 0; i < rows.size(); i++) {
                csv.number(i)
                        .text(result.path("portfolios").path(i).path("name").asText())
                        .text(optimalFor(result, i));
                for (String column : columns) {
                    csv.number(rows.get(i).getOrDefault(column, Double.NaN));
                }
                for (Set<Integer> places : efficient) {
                    csv.number(places.contains(i) ? 1 : 0);
                }
                csv.endRow();
            }
        });
    }

    private static Map<String, Double> flatten(String path, JsonNode node, Map<String, Double> into) {
        if (node.isObject()) {
            node.properties()
                    .forEach(entry -> flatten(
                            path.isEmpty() ? entry.getKey() : path + "." + entry.getKey(), entry.getValue(), into));
        } else if (!node.isTextual()) {
            into.put(path, Json.number(node));
        }
        return into;
    }

    private static String optimalFor(JsonNode result, int portfolio) {
        return result.path("optima")
                .valueStream()
                .filter(optimum -> optimum.path("portfolio").asInt(-1) == portfolio)
                .map(optimum -> optimum.path("objective").asText())
                .collect(Collectors.joining("; "));
    }

    /** A row for each chosen portfolio, figure and year. */
    private static byte[] cashflows(JsonNode result, List<List<Cashflows.Line>> chosen) {
        return Csv.bytes(csv -> {
            csv.texts(List.of("portfolio", "optimal_for", "figure", "year", "scenarios", "mean"))
                    .texts(PERCENTILES.stream().map(level -> "p" + level).toList())
                    .endRow();
            for (int i = 0; i < chosen.size(); i++) {
                int portfolio = result.path("cashflows").path(i).asInt();
                String objectives = optimalFor(result, portfolio);
                for (Cashflows.Line line : chosen.get(i)) {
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
        });
    }
}
