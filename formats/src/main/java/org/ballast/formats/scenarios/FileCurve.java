package org.ballast.formats.scenarios;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.ballast.engine.Words;
import org.ballast.engine.curve.YieldCurve;
import org.ballast.engine.economy.CurveModel;
import org.ballast.engine.economy.KeyRateCurve;
import org.ballast.formats.Fault;
import org.ballast.formats.curve.TermSpelling;
import org.ballast.formats.settings.Section;
import org.ballast.formats.settings.Setting;
import org.ballast.formats.table.Table;

/**
 * A yield curve at every date of a scenario file.
 *
 * @param name {@link CurveModel#NOMINAL} or {@link CurveModel#REAL}
 * @param spots the annual effective spot rates, by term in years
 */
public record FileCurve(String name, NavigableMap<Double, FileSeries> spots) {
    private static final int MAX_TERMS = 400;
    private static final int SAMPLE = 2000;

    /** The curve in the columns that a setting maps by term, or else in those headed with its name and a term. */
    static Optional<FileCurve> read(String name, Setting mapping, Table table, LongScenarios rows) {
        NavigableMap<Double, String> headings = new TreeMap<>();
        BiConsumer<Double, String> add = (term, heading) -> {
            String other = headings.put(term, heading);
            if (other != null) {
                throw table.headerFault("columns " + Fault.quote(other) + " and " + Fault.quote(heading)
                        + " are for the same term; remove one");
            }
            if (term <= 0 || term > YieldCurve.MAX_TERM || headings.size() > MAX_TERMS) {
                throw table.headerFault("column " + Fault.quote(heading) + " passes the limit of " + MAX_TERMS
                        + " terms, each above 0 and up to " + YieldCurve.MAX_TERM + " years; remove it");
            }
        };
        if (mapping.isGiven()) {
            Section mapped = mapping.section();
            for (String term : mapped.keys()) {
                Setting heading = mapped.get(term);
                add.accept(
                        TermSpelling.years(term)
                                .orElseThrow(() -> heading.fatal("this is not a term; write one as 10 or 6M")),
                        heading.text());
            }
        }
        for (String heading : table.columns()) {
            if (!mapping.isGiven() && heading.startsWith(name + "_")) {
                TermSpelling.years(heading.substring(name.length() + 1)).ifPresent(term -> add.accept(term, heading));
            }
        }
        NavigableMap<Double, FileSeries> spots = new TreeMap<>();
        headings.forEach((term, heading) -> spots.put(term, rows.series(FileSeries.Kind.YIELD, List.of(heading))));
        return spots.isEmpty() ? Optional.empty() : Optional.of(new FileCurve(name, spots));
    }

    CurveModel model(int firstRow) {
        return new KeyRateCurve(
                spots.keySet().stream().mapToDouble(Double::doubleValue).toArray(), firstRow);
    }

    /** ln P(t, T) at each term, under the name of its row in a block. */
    Map<String, FileSeries.Values> logDiscounts() {
        Map<String, FileSeries.Values> rows = new LinkedHashMap<>();
        spots.forEach((term, spot) -> rows.put(
                name + "_log_discount_" + term,
                (scenario, time) -> -term * StrictMath.log1p(spot.values().at(scenario, time))));
        return rows;
    }

    /** Says so if the scenarios do not all start from the same curve. */
    Optional<String> unevenStart(int scenarios) {
        return spots.values().stream()
                .filter(spot -> IntStream.range(1, Math.min(scenarios, SAMPLE))
                        .anyMatch(s ->
                                Math.abs(spot.values().at(s, 0) - spot.values().at(0, 0)) > 1e-6))
                .findFirst()
                .map(spot -> spot.source() + " differs between scenarios at time 0, so they start from different"
                        + " markets. Give today's curve in every scenario's first row.");
    }

    String description() {
        return name + " at " + (spots.size() == 1 ? "a term of " : spots.size() + " terms up to ")
                + Words.number(spots.lastKey()) + (spots.lastKey() == 1 ? " year" : " years");
    }
}
