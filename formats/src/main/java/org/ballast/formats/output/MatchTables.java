package org.ballast.formats.output;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ballast.formats.output.json.RecordJson;
import org.ballast.formats.output.result.MatchDocument;

/** The CSV files of a match. */
record MatchTables(Map<String, Double> prices, MatchDocument.MatchEntry match) {
    Map<String, byte[]> byName() {
        Map<String, byte[]> tables = new LinkedHashMap<>();
        tables.put(Outputs.HOLDINGS, Csv.bytes(this::writeHoldings));
        tables.put(Outputs.CASHFLOWS, Csv.bytes(this::writeFlows));
        tables.put(Outputs.PORTFOLIOS, Csv.bytes(this::writeEfficient));
        return tables;
    }

    private void writeHoldings(Csv csv) {
        csv.texts(List.of("instrument", "price", "units", "market_value")).endRow();
        match.holdings().forEach((name, units) -> {
            double price = requireNonNull(prices.get(name));
            csv.text(name)
                    .number(price)
                    .number(units.value())
                    .number(price * units.value())
                    .endRow();
        });
    }

    private void writeFlows(Csv csv) {
        csv.texts(RecordJson.numbers(match.flows().get(0)).keySet()).endRow();
        for (MatchDocument.FlowEntry year : match.flows()) {
            RecordJson.numbers(year).values().forEach(csv::number);
            csv.endRow();
        }
    }

    private void writeEfficient(Csv csv) {
        csv.texts(List.of("price", "mean_surplus", "surplus_sd", "sd", "probability_of_deficiency"))
                .texts(match.holdings().keySet())
                .endRow();
        for (MatchDocument.EfficientEntry portfolio : match.efficient()) {
            csv.number(portfolio.price());
            RecordJson.numbers(portfolio.surplus()).values().forEach(csv::number);
            match.holdings()
                    .keySet()
                    .forEach(name -> csv.number(portfolio.holdings().getOrDefault(name, 0.0)));
            csv.endRow();
        }
    }
}
