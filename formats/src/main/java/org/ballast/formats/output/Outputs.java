package org.ballast.formats.output;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ballast.engine.measure.Cashflows;

/** Every file that a study produces. */
public final class Outputs {
    public static final String RESULT = "result.json";
    public static final String REPORT = "report.html";

    private Outputs() {}

    /** The files by name. The cashflows are those of the result's showcase, in order. */
    public static Map<String, byte[]> render(byte[] resultJson, List<Cashflows> cashflows) {
        JsonNode result = Json.read(resultJson);
        List<List<Cashflows.Line>> chosen =
                cashflows.stream().map(Cashflows::lines).toList();
        Map<String, byte[]> files = new LinkedHashMap<>();
        files.put(RESULT, resultJson);
        files.put("portfolios.csv", ResultTables.portfolios(result));
        files.put("cashflows.csv", ResultTables.cashflows(result, chosen));
        files.put(REPORT, ReportPage.render(result, chosen));
        return files;
    }

    public static String mediaType(String name) {
        return switch (name.substring(name.lastIndexOf('.') + 1)) {
            case "json" -> "application/json";
            case "csv" -> "text/csv; charset=utf-8";
            case "html" -> "text/html; charset=utf-8";
            default -> "application/octet-stream";
        };
    }
}
