package org.ballast.formats.output;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.ballast.engine.Words;
import org.ballast.engine.measure.Cashflows;

/** The presentation of a search for a mix. */
final class MixPresentation implements Presentation {
    private static final List<String> FANS = List.of("assets", "dividend", "published_free_asset_ratio", "ruined");

    private final JsonNode result;
    private final List<List<Cashflows.Line>> chosen;
    private final MixExhibits exhibits;
    private final List<ModelExhibits> models;

    MixPresentation(JsonNode result, List<Cashflows> cashflows) {
        this.result = result;
        chosen = cashflows.stream().map(Cashflows::lines).toList();
        exhibits = new MixExhibits(result);
        models = ModelExhibits.of(result);
    }

    @Override
    public String scope() {
        return Words.number(result.path("evaluated").asDouble()) + " mixes, each on "
                + Words.number(result.path("scenarios").asDouble()) + " scenarios of "
                + Words.number(result.at("/study/scenarios/years").asDouble()) + " years";
    }

    @Override
    public List<Exhibit> summary() {
        return Stream.concat(exhibits.summary().stream(), models.stream().flatMap(model -> model.summary().stream()))
                .toList();
    }

    @Override
    public List<Chart> charts() {
        return models.stream().flatMap(model -> model.charts().stream()).toList();
    }

    @Override
    public List<Exhibit> detail() {
        return Stream.of(
                        exhibits.detail().stream(),
                        models.stream().flatMap(model -> model.detail().stream()),
                        exhibits.topTens().stream())
                .flatMap(Function.identity())
                .toList();
    }

    @Override
    public Map<String, byte[]> tables() {
        Map<String, byte[]> tables = new LinkedHashMap<>();
        tables.put("portfolios.csv", ResultTables.portfolios(result));
        tables.put("cashflows.csv", ResultTables.cashflows(result, chosen));
        return tables;
    }

    /** What the report's charts of each objective are drawn from. */
    JsonNode explorer() {
        ObjectNode data = Json.object();
        data.set("objectives", result.at("/study/objectives"));
        data.set("efficient", result.path("efficient"));
        data.set(
                "portfolios",
                Json.array(
                        Json.items(result.path("portfolios")), each -> pick(each, "mix", "ruin", "nominal", "real")));
        data.set(
                "optima",
                Json.array(
                        Json.items(result.path("optima")), each -> pick(each, "objective", "portfolio", "glide_path")));
        for (int i = 0; i < chosen.size(); i++) {
            ObjectNode fans = data.withObjectProperty("fans")
                    .putObject(result.path("cashflows").path(i).asText());
            for (Cashflows.Line line : chosen.get(i)) {
                if (FANS.contains(line.figure())) {
                    ArrayNode year = fans.withArrayProperty(line.figure())
                            .addArray()
                            .add(line.year())
                            .add(line.mean());
                    DoubleStream.of(0.05, 0.25, 0.5, 0.75, 0.95)
                            .map(line.distribution()::quantile)
                            .forEach(year::add);
                }
            }
        }
        return data;
    }

    private static JsonNode pick(JsonNode node, String... keys) {
        ObjectNode picked = Json.object();
        Stream.of(keys).filter(node::has).forEach(key -> picked.set(key, node.get(key)));
        return picked;
    }
}
