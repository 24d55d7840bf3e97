package org.ballast.formats.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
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
import java.util.stream.Stream;

/** {@code report.html}: one page that needs no network. */
final class ReportPage {
    private static final String ECHARTS = "/META-INF/resources/_static/echarts/6.0.0/dist/echarts.min.js";

    private ReportPage() {}

    static byte[] render(JsonNode result, Presentation presentation) {
        List<Chart> charts = presentation.charts();
        ObjectNode data = Json.object().set("charts", Json.array(charts, Chart::json));
        if (presentation instanceof MixPresentation mixes) {
            data.set("explorer", mixes.explorer());
        }
        Engine qute = Engine.builder()
                .addDefaults()
                .addResultMapper(new HtmlEscaper(List.of(Variant.TEXT_HTML)))
                .build();
        Variant html = Variant.forContentType(Variant.TEXT_HTML);
        qute.putTemplate("exhibit", qute.parse(resource("exhibit.html"), html));
        return qute.parse(resource("report.html"), html)
                .data("name", result.at("/study/name").asText())
                .data("scope", presentation.scope())
                .data(
                        "warnings",
                        result.path("warnings")
                                .valueStream()
                                .map(JsonNode::asText)
                                .toList())
                .data("summary", forTemplate(presentation.summary()))
                .data("detail", forTemplate(presentation.detail()))
                .data(
                        "charts",
                        charts.stream()
                                .map(chart -> Map.of("title", chart.title(), "note", chart.note()))
                                .toList())
                .data("explorer", data.has("explorer"))
                .data(
                        "listings",
                        forTemplate(Stream.of("basis", "study")
                                .filter(result::has)
                                .map(key -> Exhibit.listing(key, result.path(key)))
                                .toList()))
                .data("dynamic", result.at("/optima/0").has("glide_path"))
                .data("style", new RawString(resource("report.css")))
                .data("echarts", new RawString(resource(ECHARTS)))
                .data("script", new RawString(resource("report.js")))
                // Within a script element, only a less-than sign can begin markup.
                .data("data", new RawString(new String(Json.write(data, false), UTF_8).replace("<", "\\u003c")))
                .render()
                .getBytes(UTF_8);
    }

    private static List<Map<String, ?>> forTemplate(List<Exhibit> exhibits) {
        return exhibits.stream()
                .<Map<String, ?>>map(each -> Map.of(
                        "title", each.title(), "note", each.note(), "headings", each.headings(), "rows", each.rows()))
                .toList();
    }

    private static String resource(String name) {
        try (InputStream in = requireNonNull(ReportPage.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
