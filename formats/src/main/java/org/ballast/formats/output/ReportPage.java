package org.ballast.formats.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.qute.Engine;
import io.quarkus.qute.HtmlEscaper;
import io.quarkus.qute.RawString;
import io.quarkus.qute.Variant;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.ballast.engine.measure.Cashflows;

/** {@code report.html}: one page that needs no network. */
final class ReportPage {
    private static final String ECHARTS = "/META-INF/resources/_static/echarts/6.0.0/dist/echarts.common.min.js";
    private static final List<String> FANS = List.of("assets", "dividend", "published_free_asset_ratio", "ruined");

    private ReportPage() {}

    static byte[] render(JsonNode result, List<List<Cashflows.Line>> chosen) {
        Exhibits exhibits = new Exhibits(result);
        Engine qute = Engine.builder()
                .addDefaults()
                .addResultMapper(new HtmlEscaper(List.of(Variant.TEXT_HTML)))
                .build();
        Variant html = Variant.forContentType(Variant.TEXT_HTML);
        qute.putTemplate("exhibit", qute.parse(resource("exhibit.html"), html));
        return qute.parse(resource("report.html"), html)
                .data("name", result.at("/study/name").asText())
                .data("scope", exhibits.scope())
                .data(
                        "warnings",
                        result.path("warnings")
                                .valueStream()
                                .map(JsonNode::asText)
                                .toList())
                .data("summary", forTemplate(exhibits.summary()))
                .data("detail", forTemplate(exhibits.detail()))
                .data("topTens", forTemplate(exhibits.topTens()))
                .data(
                        "listings",
                        forTemplate(List.of(
                                Exhibits.listing("Basis", result.path("basis")),
                                Exhibits.listing("Settings", result.path("study")))))
                .data("dynamic", result.at("/optima/0").has("glide_path"))
                .data("style", new RawString(resource("report.css")))
                .data("echarts", new RawString(resource(ECHARTS)))
                .data("script", new RawString(resource("report.js")))
                // Within a script element, only a less-than sign can begin markup.
                .data(
                        "charts",
                        new RawString(new String(Json.write(chartData(result, chosen), false), UTF_8)
                                .replace("<", "\\u003c")))
                .render()
                .getBytes(UTF_8);
    }

    private static List<Map<String, ?>> forTemplate(List<Exhibit> exhibits) {
        return exhibits.stream()
                .<Map<String, ?>>map(each -> Map.of(
                        "title", each.title(), "note", each.note(), "headings", each.headings(), "rows", each.rows()))
                .toList();
    }

    private static JsonNode chartData(JsonNode result, List<List<Cashflows.Line>> chosen) {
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

    private static String resource(String name) {
        try (InputStream in = requireNonNull(ReportPage.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
