package org.ballast.formats.output;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.ballast.engine.Words;
import org.ballast.formats.output.exhibit.Cell;
import org.ballast.formats.output.exhibit.Chart;
import org.ballast.formats.output.exhibit.MixBars;
import org.ballast.formats.output.exhibit.MixCloud;
import org.ballast.formats.output.exhibit.Picture;

/** What {@code report.js} draws from. */
final class PictureJson {
    private PictureJson() {}

    static JsonNode of(List<Picture> pictures, JsonNode result) {
        ObjectNode json = Json.object().set("pictures", Json.array(pictures, PictureJson::picture));
        json.set("mixes", Json.array(Json.items(result.path("portfolios")), PictureJson::mix));
        json.set(
                "optima",
                Json.array(Json.items(result.path("optima")), optimum -> pick(optimum, "objective", "portfolio")));
        return result.has("held") ? json.set("held", mix(result.path("held"))) : json;
    }

    private static JsonNode mix(JsonNode portfolio) {
        return pick(
                portfolio,
                "name",
                "mix",
                "ruin",
                "ruin_se",
                "nominal",
                "real",
                "annualised_return",
                "annualised_return_se");
    }

    private static JsonNode pick(JsonNode node, String... keys) {
        ObjectNode picked = Json.object();
        for (String key : keys) {
            if (node.has(key)) {
                picked.set(key, node.get(key));
            }
        }
        return picked;
    }

    private static JsonNode picture(Picture picture) {
        if (picture instanceof Chart chart) {
            return plane("chart", chart.x(), chart.y()).set("series", Json.array(chart.series(), PictureJson::series));
        }
        if (picture instanceof MixCloud cloud) {
            return plane("cloud", cloud.risk().axis(), cloud.reward().axis())
                    .put("risk", cloud.risk().pointer())
                    .put("reward", cloud.reward().pointer())
                    .put("optimum", cloud.optimum())
                    .put("limit", cloud.limit().orElse(Double.NaN));
        }
        MixBars mixes = (MixBars) picture;
        ObjectNode json =
                Json.object().put("kind", mixes.upright() ? "columns" : "rows").put("across", mixes.across());
        json.set("assets", Json.array(mixes.assets(), JsonNodeFactory.instance::textNode));
        return json.set("bars", Json.array(mixes.bars(), PictureJson::bar));
    }

    private static ObjectNode plane(String kind, Chart.Axis x, Chart.Axis y) {
        ObjectNode json = Json.object().put("kind", kind);
        json.putObject("x").put("label", x.label()).put("unit", Words.key(x.unit()));
        json.putObject("y").put("label", y.label()).put("unit", Words.key(y.unit()));
        return json;
    }

    private static JsonNode series(Chart.Series series) {
        ObjectNode json = Json.object().put("name", series.name()).put("mark", Words.key(series.mark()));
        ArrayNode points = json.putArray("points");
        for (double[] point : series.points()) {
            ArrayNode numbers = points.addArray();
            for (double number : point) {
                numbers.add(number);
            }
        }
        return json;
    }

    private static JsonNode bar(MixBars.Bar bar) {
        ObjectNode json = Json.object().put("label", bar.label());
        bar.ruin().ifPresent(ruin -> json.set("ruin", cell(ruin)));
        return json.set("weights", Json.array(bar.weights(), PictureJson::cell));
    }

    private static JsonNode cell(Cell cell) {
        return Json.object().put("value", cell.value()).put("text", cell.text());
    }
}
