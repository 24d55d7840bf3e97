package org.ballast.formats.output;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ballast.engine.match.MatchStudy;
import org.ballast.engine.measure.Cashflows;
import org.ballast.engine.study.Study;
import org.ballast.formats.output.exhibit.EconomyExhibits;
import org.ballast.formats.output.exhibit.Presentation;
import org.ballast.formats.output.json.RecordJson;
import org.ballast.formats.output.match.MatchPresentation;
import org.ballast.formats.output.mix.MixPresentation;
import org.ballast.formats.output.mix.ModelExhibits;
import org.ballast.formats.output.result.MatchDocument;
import org.ballast.formats.output.result.MixDocument;
import org.ballast.formats.output.result.ResultDocument;
import org.ballast.formats.output.result.StudySettings;
import org.ballast.formats.provider.LiabilityProvider;
import org.ballast.formats.provider.Providers;

/** Every file that a study produces. */
public final class Outputs {
    public static final String RESULT = "result.json";
    public static final String REPORT = "report.html";
    public static final String WORKBOOK = "report.xlsx";
    static final String PORTFOLIOS = "portfolios.csv";
    static final String CASHFLOWS = "cashflows.csv";
    static final String HOLDINGS = "holdings.csv";

    private Outputs() {}

    /** The names that {@link #render} will give a study's files. */
    public static List<String> names(Study study) {
        return study instanceof MatchStudy
                ? List.of(RESULT, HOLDINGS, CASHFLOWS, PORTFOLIOS, REPORT, WORKBOOK)
                : List.of(RESULT, PORTFOLIOS, CASHFLOWS, REPORT, WORKBOOK);
    }

    /** The files by name. The cashflows are those of the result's showcase, in order. */
    public static Map<String, byte[]> render(byte[] resultJson, List<Cashflows> cashflows) {
        JsonNode json = Json.read(resultJson);
        ResultDocument result = ResultJson.read(json);
        List<List<Cashflows.Line>> lines =
                cashflows.stream().map(Cashflows::lines).toList();
        Supplier<Map<String, byte[]>> tables = result instanceof MatchDocument match
                ? new MatchTables(match.matchBasis().prices(), match.match())::byName
                : new MixTables((MixDocument) result, lines)::byName;
        return render(
                resultJson,
                result,
                Report.of(result, presentation(result, lines), EconomyEvidence.exhibits(json)),
                tables,
                lines);
    }

    /** The same for any result, given its CSV files. */
    public static Map<String, byte[]> render(
            byte[] resultJson, JsonNode result, Presentation presentation, Map<String, byte[]> tables) {
        return render(resultJson, RecordJson.read(result, AnyDocument.class), presentation, () -> tables);
    }

    private record AnyDocument(
            @Override JsonNode study,
            @Override List<String> warnings,
            @Override JsonNode basis) implements ResultDocument {}

    /** The same for a result that has been read. */
    public static Map<String, byte[]> render(
            byte[] resultJson, ResultDocument result, Presentation presentation, Supplier<Map<String, byte[]>> tables) {
        return render(resultJson, result, Report.of(result, presentation, EconomyExhibits.NONE), tables, List.of());
    }

    private static Map<String, byte[]> render(
            byte[] resultJson,
            ResultDocument result,
            Report report,
            Supplier<Map<String, byte[]>> tables,
            List<List<Cashflows.Line>> lines) {
        Map<String, byte[]> files = new LinkedHashMap<>(Map.of(RESULT, resultJson));
        // Side by side, since they are a fifth of a short run.
        Stream.<Supplier<Map<String, byte[]>>>of(
                        tables,
                        () -> Map.of(REPORT, ReportPage.render(report, result)),
                        () -> Map.of(WORKBOOK, ReportWorkbook.render(report, result, lines)))
                .parallel()
                .map(Supplier::get)
                .forEachOrdered(files::putAll);
        return files;
    }

    /** A study's answer, for a terminal. */
    public static String summary(JsonNode result) {
        return summary(ResultJson.read(result));
    }

    public static String summary(ResultDocument result) {
        return presentation(result, List.of()).asText(result.settings().name(), result.labels());
    }

    private static Presentation presentation(ResultDocument result, List<List<Cashflows.Line>> lines) {
        if (result instanceof MatchDocument match) {
            return new MatchPresentation(match);
        }
        StudySettings settings = result.settings();
        LiabilityProvider provider = Providers.liabilities().get(settings.model());
        // A Java program may bring a model that has no provider.
        ModelExhibits model = provider == null ? ModelExhibits.STANDARD : provider.exhibits(settings.liabilities());
        return new MixPresentation((MixDocument) result, model, lines);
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
