package org.ballast.formats.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.qute.Engine;
import io.quarkus.qute.HtmlEscaper;
import io.quarkus.qute.IfSectionHelper;
import io.quarkus.qute.IncludeSectionHelper;
import io.quarkus.qute.LoopSectionHelper;
import io.quarkus.qute.RawString;
import io.quarkus.qute.ValueResolvers;
import io.quarkus.qute.Variant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.ballast.formats.output.exhibit.Cell;
import org.ballast.formats.output.exhibit.Exhibit;
import org.ballast.formats.output.exhibit.ObjectiveView;
import org.ballast.formats.output.exhibit.Picture;
import org.ballast.formats.output.json.RecordJson;
import org.ballast.formats.output.result.ResultDocument;

/** {@code report.html}: one page that needs no network. */
final class ReportPage {
    private static final String ECHARTS = "/META-INF/resources/_static/echarts/6.0.0/dist/echarts.min.js";

    private final HtmlEscaper escaper = new HtmlEscaper(List.of(Variant.TEXT_HTML));
    /** Those placed so far. The page knows each by its index here. */
    private final List<Picture> pictures = new ArrayList<>();

    private ReportPage() {}

    static byte[] render(Report report, ResultDocument result) {
        return new ReportPage().page(report, result).getBytes(UTF_8);
    }

    private String page(Report report, ResultDocument result) {
        // Qute's defaults would take a good part of a short run to load.
        Engine qute = Engine.builder()
                .addSectionHelpers(
                        new IfSectionHelper.Factory(),
                        new LoopSectionHelper.Factory(),
                        new IncludeSectionHelper.Factory())
                .addValueResolvers(ValueResolvers.mapResolver(), ValueResolvers.mapperResolver())
                .addResultMapper(escaper)
                .build();
        Variant html = Variant.forContentType(Variant.TEXT_HTML);
        for (String part : List.of("exhibits", "pictures")) {
            qute.putTemplate(part, qute.parse(Resources.text(part + ".html"), html));
        }
        return qute.parse(Resources.text("report.html"), html)
                .data("name", report.name())
                .data("scope", report.scope())
                .data("answer", report.answer())
                .data("warnings", report.warnings())
                .data("pictures", place(report.pictures()))
                .data("summary", tables(report.summary()))
                .data("views", report.views().stream().map(this::view).toList())
                .data("choice", report.views().size() > 1)
                .data("detail", tables(report.detail()))
                .data("economyPictures", place(report.economy().pictures()))
                .data("economyTables", tables(report.economy().tables()))
                .data("closing", tables(report.closing()))
                .data("style", new RawString(Resources.text("report.css")))
                .data("echarts", new RawString(Resources.text(ECHARTS)))
                .data("script", new RawString(Resources.text("report.js")))
                .data("drawings", inScript(RecordJson.write(PictureData.of(pictures, result))))
                .render();
    }

    /** Within a script element, only a less-than sign can begin markup. */
    private static RawString inScript(JsonNode data) {
        return new RawString(new String(Json.write(data, false), UTF_8).replace("<", "\\u003c"));
    }

    private Map<String, Object> view(ObjectiveView view) {
        return Map.of(
                "name", view.name(),
                "words", view.words(),
                "pictures", place(view.pictures()),
                "exhibits", tables(view.exhibits()));
    }

    private List<Map<String, Object>> place(List<Picture> more) {
        List<Map<String, Object>> placed = new ArrayList<>();
        for (Picture picture : more) {
            placed.add(Map.of("title", picture.title(), "note", picture.note(), "place", pictures.size()));
            pictures.add(picture);
        }
        return placed;
    }

    private List<Map<String, Object>> tables(List<Exhibit> exhibits) {
        return exhibits.stream()
                .map(each -> Map.<String, Object>of(
                        "title", each.title(), "note", each.note(), "headings", each.headings(), "rows", rows(each)))
                .toList();
    }

    /** A loop in the template would cost several futures for each of thousands of cells. */
    private RawString rows(Exhibit exhibit) {
        StringBuilder html = new StringBuilder();
        for (List<Cell> row : exhibit.rows()) {
            html.append("<tr>");
            for (Cell cell : row) {
                html.append("<td>").append(escaper.map(cell.text(), null)).append("</td>");
            }
            html.append("</tr>\n");
        }
        return new RawString(html.toString());
    }
}
