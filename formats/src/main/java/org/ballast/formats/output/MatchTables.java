package org.ballast.formats.output;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The CSV files of a match. */
record MatchTables(JsonNode basis, JsonNode match) {
    Map<String, byte[]> byName() {
        Map<String, byte[]> tables = new LinkedHashMap<>();
        tables.put(Outputs.HOLDINGS, Csv.bytes(this::writeHoldings));
        tables.put(Outputs.CASHFLOWS, Csv.bytes(this::writeFlows));
        tables.put(Outputs.PORTFOLIOS, Csv.bytes(this::writeEfficient));
        return tables;
    }

    private void writeHoldings(Csv csv) {
        csv.texts(List.of("instrument", "price", "units", "market_value")).endRow();
        for (String name : Json.keys(match.path("holdings"))) {
            double price = Json.number(basis.path("prices").path(name));
            double units = Json.number(match.path("holdings").path(name));
            csv.text(name).number(price).number(units).number(price * units).endRow();
        }
    }

    private void writeFlows(Csv csv) {
        List<String> keys = Json.keys(match.at("/flows/0"));
        csv.texts(keys).endRow();
        for (JsonNode year : match.path("flows")) {
            keys.forEach(key -> csv.number(Json.number(year.path(key))));
            csv.endRow();
        }
    }

    private void writeEfficient(Csv csv) {
        List<String> keys = List.of("price", "mean_surplus", "surplus_sd", "sd", "probability_of_deficiency");
        List<String> names = Json.keys(match.path("holdings"));
        csv.texts(keys).texts(names).endRow();
        for (JsonNode portfolio : match.path("efficient")) {
            keys.forEach(key -> csv.number(Json.number(portfolio.path(key))));
            names.forEach(
                    name -> csv.number(portfolio.path("holdings").path(name).asDouble()));
            csv.endRow();
        }
    }
}
