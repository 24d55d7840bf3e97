package org.ballast.formats.curve;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.ballast.engine.Words;
import org.ballast.engine.curve.Compounding;
import org.ballast.engine.curve.CurveQuotes;
import org.ballast.engine.curve.ForwardConvergence;
import org.ballast.engine.curve.SmithWilson;
import org.ballast.engine.curve.YieldCurve;
import org.ballast.formats.Fault;
import org.ballast.formats.files.StudyFiles;
import org.ballast.formats.settings.Node;
import org.ballast.formats.settings.Section;
import org.ballast.formats.settings.Setting;

/** Reads a curve: its rates, typed or in a file, and how they are adjusted and extrapolated. */
public final class CurveReader {
    /** The default of the setting {@code date}. */
    public static final String LATEST = "latest";

    private static final List<String> KEYS =
            List.of("rates", "file", "date", "quotes", "compounding", "adjustment", "last_term", "extrapolate");
    private static final List<String> FILE_KEYS =
            List.of("sheet", "column", "decimal", "dates", "earliest_year", "terms", "units", "gaps");
    private static final double MAX_ADJUSTMENT = 0.05;

    // The settings of Solvency II for the euro.
    private static final int YEARS_TO_CONVERGE = 40;
    private static final int EARLIEST_CONVERGENCE = 60;
    private static final int FIRST_SMOOTHING_POINT = 20;
    private static final double SPEED = 0.11;

    /** A curve, and the day that it is for if that is known. */
    public record DatedCurve(YieldCurve curve, Optional<LocalDate> date) {}

    private CurveReader() {}

    /** The role, nominal or real, is for messages, and picks the column of that name from a file that has several. */
    public static DatedCurve read(Setting setting, StudyFiles files, String role) {
        Section section = setting.sharedAs("curve").section();
        section.allow(Stream.concat(KEYS.stream(), FILE_KEYS.stream()).toList());
        section.either("rates", "file");
        if (!section.has("rates") && !section.has("file")) {
            throw setting.fatal("give the " + role + " curve as {rates: {1: 3%, 10: 4%}} or as {file: CURVE.csv}");
        }
        double lastTerm = section.get("last_term")
                .ifGiven(term -> term.number(0.01, YieldCurve.MAX_TERM))
                .orElse(Double.POSITIVE_INFINITY);
        if (section.has("rates")) {
            section.refuse("this is for a curve in a file; remove it", FILE_KEYS.toArray(String[]::new));
            return new DatedCurve(fit(typed(section, lastTerm), section), date(section));
        }
        CurveFile file = section.build(() -> new CurveFile(section, files, role));
        return new DatedCurve(fit(file.quotes(lastTerm), section), file.date());
    }

    /** The date asked for, unless it is the latest. */
    static Optional<LocalDate> date(Section section) {
        return section.get("date")
                .optional()
                .filter(given -> !(given.node().orElse(null) instanceof Node.Scalar word
                        && word.text().equals(LATEST)))
                .map(given -> {
                    String text = given.text();
                    try {
                        return LocalDate.parse(text);
                    } catch (DateTimeParseException e) {
                        throw given.fatal(Fault.quote(text) + " is not a date; write it as 2026-06-30, or " + LATEST);
                    }
                });
    }

    private static CurveQuotes typed(Section section, double lastTerm) {
        NavigableMap<Double, Double> rates = byTerm(section.get("rates"), CurveReader::rate);
        CurveQuotes.Kind kind = section.get("quotes").or(CurveQuotes.Kind.SPOT).choice(CurveQuotes.Kind.class);
        Compounding compounding =
                section.get("compounding").or(Compounding.ANNUAL).choice(Compounding.class);
        return section.build(() -> new CurveQuotes(kind, compounding, rates).upTo(lastTerm));
    }

    private static double rate(Setting setting) {
        double rate = setting.rate(CurveQuotes.LOWEST_RATE, CurveQuotes.HIGHEST_RATE);
        if (Math.abs(rate) > CurveCells.LARGEST_BARE_RATE
                && rate > CurveQuotes.LOWEST_RATE
                && rate < CurveQuotes.HIGHEST_RATE
                && setting.node().orElse(null) instanceof Node.Scalar typed
                && !typed.text().endsWith("%")) {
            setting.reject(typed.text() + " looks like a percentage; write " + typed.text() + "%, or "
                    + Words.percent(rate) + " if that is meant");
        }
        return rate;
    }

    private static NavigableMap<Double, Double> byTerm(Setting setting, ToDoubleFunction<Setting> reader) {
        Section given = setting.section();
        NavigableMap<Double, Double> values = new TreeMap<>();
        for (String key : given.keys()) {
            OptionalDouble term = TermSpelling.years(key);
            if (term.orElse(0) <= 0 || term.orElse(0) > YieldCurve.MAX_TERM) {
                given.get(key)
                        .reject(Fault.quote(key) + " is not a term; write one above 0 and up to " + YieldCurve.MAX_TERM
                                + " years, such as 10, 0.5 or 6M, and write numbers with a decimal point");
            } else if (values.put(term.getAsDouble(), reader.applyAsDouble(given.get(key))) != null) {
                given.get(key).reject("this term is given twice; remove one");
            }
        }
        if (given.keys().isEmpty()) {
            setting.reject("this is empty; give a value for each term, as {1: 3%, 10: 4%}");
        }
        return values;
    }

    private static YieldCurve fit(CurveQuotes given, Section section) {
        double adjustment = section.get("adjustment").or(0).rate(-MAX_ADJUSTMENT, MAX_ADJUSTMENT);
        CurveQuotes quotes = section.build(() -> given.adjustedBy(adjustment));
        if (!section.has("extrapolate")) {
            return section.build(quotes::bootstrap);
        }
        Section method = section.get("extrapolate").section();
        return method.get("method")
                        .word(List.of("smith_wilson", "forward_convergence"))
                        .equals("smith_wilson")
                ? smithWilson(quotes, method)
                : forwardConvergence(quotes, method);
    }

    private static YieldCurve smithWilson(CurveQuotes quotes, Section method) {
        method.allow("method", "ufr", "converged_by");
        double ufr = rate(method.get("ufr"));
        double convergedBy = method.get("converged_by")
                .dependent()
                .or(Math.max(quotes.rates().lastKey() + YEARS_TO_CONVERGE, EARLIEST_CONVERGENCE))
                .number(1, 2 * YieldCurve.MAX_TERM);
        return method.build(() -> new SmithWilson(ufr, convergedBy).fit(quotes));
    }

    private static YieldCurve forwardConvergence(CurveQuotes quotes, Section method) {
        method.allow("method", "ufr", "start", "speed", "weights");
        double ufr = rate(method.get("ufr"));
        int start = method.get("start").or(FIRST_SMOOTHING_POINT).integer(1, YieldCurve.MAX_TERM);
        double speed = method.get("speed").or(SPEED).rate(0.001, 1);
        NavigableMap<Double, Double> weights = method.has("weights")
                ? byTerm(method.get("weights"), weight -> weight.rate(0, 1))
                : new TreeMap<>(Map.of((double) start, 1.0));
        return method.build(
                () -> new ForwardConvergence(ufr, start, quotes.termBefore(start), speed, weights).fit(quotes));
    }
}
