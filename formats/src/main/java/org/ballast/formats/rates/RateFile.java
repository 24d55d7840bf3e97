package org.ballast.formats.rates;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.ballast.engine.mortality.ImprovementScale;
import org.ballast.formats.Fault;
import org.ballast.formats.InputFile;
import org.ballast.formats.table.CellGrid;
import org.ballast.formats.table.TableOptions;

/** A file of rates, in the shape that the Society of Actuaries' XML and CSV layouts share. */
final class RateFile {
    private static final Pattern MORTALITY = Pattern.compile("(?i)mortality|cso|life table|group life|adb|^$");
    private static final Pattern SCALE = Pattern.compile("(?i)scale|improvement|^$");

    final InputFile file;
    final List<RatePart> parts = new ArrayList<>();
    String layout = "";
    String name = "";
    String contentType = "";
    int contentTypeLine;

    private RateFile(InputFile file) {
        this.file = file;
    }

    /** Reads XTbML, the Society's CSV, or a plain table. */
    static RateFile read(InputFile file, TableOptions options, PlainRates.Options plain) {
        RateFile rates = new RateFile(file);
        if (!file.startsWith('P', 'K') && file.text().stripLeading().startsWith("<")) {
            Xtbml.parse(rates);
        } else {
            CellGrid grid = CellGrid.read(file, options);
            if (SocietySheet.isIn(grid)) {
                SocietySheet.parse(rates, grid);
            } else {
                PlainRates.parse(rates, grid, options, plain);
            }
        }
        if (rates.parts.isEmpty() || rates.parts.stream().anyMatch(part -> part.columns.isEmpty())) {
            throw file.fault(0, "there are no rates in it; name a table of rates by age");
        }
        return rates;
    }

    RatePart newPart(String... axes) {
        RatePart part = new RatePart();
        part.axes.addAll(List.of(axes));
        parts.add(part);
        return part;
    }

    /** Enters a value, as written. */
    void put(RatePart part, int line, int column, int age, double written) {
        double rate =
                BigDecimal.valueOf(written).scaleByPowerOfTen(-part.scaling).doubleValue();
        part.lines.putIfAbsent(age, line);
        if (part.columns.computeIfAbsent(column, key -> new TreeMap<>()).put(age, rate) != null) {
            throw file.fault(
                    line,
                    "the rate at age " + age
                            + " is given twice; remove one, or if the rows hold several tables pick one with only: {COLUMN: NAME}");
        }
    }

    void expectMortality() {
        expect(MORTALITY, "mortality", "duration");
    }

    private void expect(Pattern content, String what, String secondAxis) {
        if (!content.matcher(contentType).find()) {
            throw file.fault(
                    contentTypeLine,
                    "this is a table of " + Fault.quote(contentType) + ", not of " + what + "; name a table of "
                            + what);
        }
        for (RatePart part : parts) {
            if (!List.of(List.of("age"), List.of("age", secondAxis)).contains(part.axes)) {
                throw file.fault(
                        0,
                        "its rates run by " + Fault.quote(String.join(" and ", part.axes))
                                + "; name a table by age, or by age and " + secondAxis);
            }
        }
    }

    ImprovementScale scale() {
        expect(SCALE, "mortality improvement", "year");
        int line = parts.get(0).firstLine(rate -> Math.abs(rate) > 0.25);
        if (parts.size() > 1 || line > 0) {
            throw file.fault(
                    line,
                    "this is not one table of yearly improvements within 25%. Is it in percent? Write 1.5% or 0.015");
        }
        return new ImprovementScale(new TreeMap<>(parts.get(0).columns));
    }

    /** The power of ten that values were divided by. */
    int scaling() {
        return parts.stream().mapToInt(part -> part.scaling).max().orElse(0);
    }

    /** How it was read, for a person to check. */
    String description() {
        return layout + (name.isEmpty() ? "" : "; table " + Fault.quote(name));
    }
}
