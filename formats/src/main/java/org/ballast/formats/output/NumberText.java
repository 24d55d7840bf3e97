package org.ballast.formats.output;

import java.util.Map;
import org.ballast.formats.output.exhibit.CellFormats;
import org.ballast.formats.output.exhibit.Phrases;

/** Numbers for messages, with the digits that {@link CellFormats} gives them in a report. */
public final class NumberText {
    private NumberText() {}

    public static String amount(double value, double standardError) {
        return CellFormats.amount(value, standardError).text();
    }

    public static String percent(double fraction, double standardError) {
        return CellFormats.percent(fraction, standardError).text();
    }

    public static String weight(double fraction, double standardError) {
        return CellFormats.weight(fraction, standardError).text();
    }

    /** Such as "30% cash, 70% consols". */
    public static String mix(Map<String, Double> weights, double standardError) {
        return String.join(", ", Phrases.holdings(weights, standardError, name -> name));
    }
}
