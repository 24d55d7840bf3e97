package org.ballast.formats.output;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ballast.engine.measure.Cashflows;

/** Every file that a study produces. */
public final class Outputs {
    public static final String RESULT = "result.json";
    public static final String REPORT = "report.html";
    public static final String WORKBOOK = "report.xlsx";

    private Outputs() {}

    /** The files by name. The cashflows are those of the result's showcase, in order. */
    public static Map<String, byte[]> render(byte[] resultJson, List<Cashflows> cashflows) {
        JsonNode result = Json.read(resultJson);
        return render(resultJson, result, presentation(result, cashflows));
    }

    /** The same for any result that has the keys study and warnings. */
    public static Map<String, byte[]> render(byte[] resultJson, JsonNode result, Presentation presentation) {
        Map<String, byte[]> files = new LinkedHashMap<>();
        files.put(RESULT, resultJson);
        files.putAll(presentation.tables());
        files.put(REPORT, ReportPage.render(result, presentation));
        files.put(
                WORKBOOK,
                ReportWorkbook.render(Stream.concat(presentation.summary().stream(), presentation.detail().stream())
                        .toList()));
        return files;
    }

    /** A study's answer, for a terminal. */
    public static String summary(JsonNode result) {
        return presentation(result, List.of()).asText(result.at("/study/name").asText());
    }

    private static Presentation presentation(JsonNode result, List<Cashflows> cashflows) {
        return result.has("match") ? new MatchPresentation(result) : new MixPresentation(result, cashflows);
    }

    public static String mediaType(String name) {
        return switch (name.substring(name.lastIndexOf('.') + 1)) {
            case "json" -> "application/json";
            case "csv" -> "text/csv; charset=utf-8";
            case "html" -> "text/html; charset=utf-8";
            case "xlsx" -> "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
            default -> "application/octet-stream";
        };
    }
}
