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
import org.ballast.formats.output.exhibit.Phrases;
import org.ballast.formats.output.exhibit.Picture;
import org.ballast.formats.output.json.RecordJson;
import org.ballast.formats.output.result.ResultDocument;

/** {@code report.html}: one page that needs no network. */
final class ReportPage {
    private static final String ECHARTS = "/META-INF/resources/_static/echarts/6.0.0/dist/echarts.min.js";

    /** Where a section's tables have more rows than this in all, its long ones are folded, and printed only if opened. */
    private static final int MOST_ROWS = 150;

    private static final int LONGEST_UNFOLDED = 12;

    /** A cell of more characters is prose, which wraps. */
    private static final int LONGEST_FIGURE = 32;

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
        for (String part : List.of("exhibits", "pictures", "further")) {
            qute.putTemplate(part, qute.parse(Resources.text(part + ".html"), html));
        }
        List<Picture> firstPicture =
                report.pictures().stream().limit(report.openingPictures()).toList();
        List<Exhibit> firstTable = report.summary().stream().limit(1).toList();

        return qute.parse(Resources.text("report.html"), html)
                .data("name", report.name())
                .data("scope", Phrases.capital(report.scope()))
                .data("answer", report.answer())
                .data("warnings", report.warnings())
                .data("context", report.context())
                .data("openingPictures", place(firstPicture))
                .data("openingTables", tables(firstTable))
                .data("openingTerms", terms(Glossary.of(report.answer(), firstPicture, firstTable)))
                .data(
                        "pictures",
                        place(report.pictures().stream()
                                .skip(report.openingPictures())
                                .toList()))
                .data("summary", tables(report.summary().stream().skip(1).toList()))
                .data("views", report.views().stream().map(this::view).toList())
                .data("choice", report.views().size() > 1)
                .data("detail", folded(report.detail()))
                .data("economyPictures", place(report.economy().pictures()))
                .data("economyTables", tables(report.economy().tables()))
                .data("assumptions", tables(report.assumptions()))
                .data("terms", terms(report.glossary()))
                .data(
                        "closing",
                        report.closing().stream()
                                .map(each -> table(
                                        each, !each.equals(report.closing().get(0))))
                                .toList())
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
                "name",
                view.name(),
                "words",
                view.words(),
                "pictures",
                place(view.pictures()),
                "exhibits",
                tables(view.exhibits()),
                "searchPictures",
                place(view.searchPictures()),
                "searchExhibits",
                tables(view.searchExhibits()));
    }

    private List<Map<String, Object>> place(List<Picture> more) {
        List<Map<String, Object>> placed = new ArrayList<>();
        for (Picture picture : more) {
            placed.add(Map.of("title", picture.title(), "note", picture.note(), "place", pictures.size()));
            pictures.add(picture);
        }
        return placed;
    }

    private static List<Map<String, String>> terms(Exhibit glossary) {
        return glossary.rows().stream()
                .map(row ->
                        Map.of("name", row.get(0).text(), "meaning", row.get(1).text()))
                .toList();
    }

    private List<Map<String, Object>> tables(List<Exhibit> exhibits) {
        return exhibits.stream().map(each -> table(each, false)).toList();
    }

    private List<Map<String, Object>> folded(List<Exhibit> exhibits) {
        boolean isLong = exhibits.stream().mapToInt(each -> each.rows().size()).sum() > MOST_ROWS;
        return exhibits.stream()
                .map(each -> table(each, isLong && each.rows().size() > LONGEST_UNFOLDED))
                .toList();
    }

    private Map<String, Object> table(Exhibit exhibit, boolean isFolded) {
        return Map.of(
                "title",
                exhibit.title(),
                "note",
                exhibit.note(),
                "headings",
                exhibit.headings(),
                "rows",
                rows(exhibit),
                "folded",
                isFolded,
                "count",
                exhibit.rows().size());
    }

    /** A loop in the template would cost several futures for each of thousands of cells. */
    private RawString rows(Exhibit exhibit) {
        StringBuilder html = new StringBuilder();
        for (List<Cell> row : exhibit.rows()) {
            html.append(Exhibit.isSubheading(row) ? "<tr class=\"group\">" : "<tr>");
            for (Cell cell : row) {
                html.append(
                                cell.text().length() > LONGEST_FIGURE
                                                && cell.text().contains(" ")
                                        ? "<td class=\"prose\">"
                                        : "<td>")
                        .append(escaper.map(cell.text(), null))
                        .append("</td>");
            }
            html.append("</tr>\n");
        }
        return new RawString(html.toString());
    }
}
