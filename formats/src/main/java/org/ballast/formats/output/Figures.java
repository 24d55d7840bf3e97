package org.ballast.formats.output;

import com.fasterxml.jackson.databind.JsonNode;
import org.ballast.formats.output.exhibit.Cells;
import org.ballast.formats.output.exhibit.Prose;

/** Numbers for messages, with the digits that {@link Cells} gives them in a report. */
public final class Figures {
    private Figures() {}

    public static String amount(double value, double standardError) {
        return Cells.amount(value, standardError).text();
    }

    public static String amount(JsonNode holder, String key) {
        return Cells.amount(holder, key).text();
    }

    public static String percent(double fraction, double standardError) {
        return Cells.percent(fraction, standardError).text();
    }

    public static String percent(JsonNode holder, String key) {
        return Cells.percent(holder, key).text();
    }

    public static String weight(double fraction, double standardError) {
        return Cells.weight(fraction, standardError).text();
    }

    /** Such as "30% cash, 70% consols". */
    public static String mix(JsonNode portfolio) {
        return String.join(", ", Prose.holdings(portfolio));
    }
}
