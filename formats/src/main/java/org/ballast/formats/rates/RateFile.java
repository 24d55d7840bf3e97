package org.ballast.formats.rates;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.ballast.engine.mortality.ImprovementScale;
import org.ballast.formats.Fault;
import org.ballast.formats.InputFile;
import org.ballast.formats.table.TableOptions;

/** A file of rates, in the shape that the Society of Actuaries' XML and CSV layouts share. */
public final class RateFile {
    private static final Pattern MORTALITY = Pattern.compile("(?i)mortality|cso|life table|adb|^$");
    private static final Pattern SCALE = Pattern.compile("(?i)scale|improvement|^$");

    /** One table: its axes, and its values by column and then by age. One with a single axis has one column. */
    static final class Part {
        final List<String> axes = new ArrayList<>();
        final NavigableMap<Integer, Map<Integer, Double>> columns = new TreeMap<>();
        /** The power of ten that its values have been multiplied by. */
        int scaling;
    }

    /** Rates of mortality by age: for each select year, and after them. */
    public record Rates(List<Map<Integer, Double>> select, Map<Integer, Double> ultimate) {}

    final InputFile file;
    final List<Part> parts = new ArrayList<>();
    String layout = "";
    String name = "";
    String contentType = "";
    int contentTypeLine;
    /** The line of the first value below zero, and of the first above one; 0 if there is none. */
    private int negativeLine;

    private int largeLine;

    RateFile(InputFile file) {
        this.file = file;
    }

    /**
     * Reads XTbML, the Society's CSV, or a plain table.
     *
     * @param headings of a plain table's columns of ages and of rates; the usual ones are tried where none is given
     * @param per the number of lives that a plain table's rates are for
     */
    public static RateFile read(InputFile file, TableOptions options, Map<String, String> headings, double per) {
        RateFile rates = new RateFile(file);
        if (!file.startsWith('P', 'K') && file.text().stripLeading().startsWith("<")) {
            Xtbml.parse(rates);
        } else {
            RateSheets.parse(rates, options, headings, per);
        }
        if (rates.parts.isEmpty()
                || rates.parts.stream()
                        .anyMatch(part -> part.columns.values().stream().allMatch(Map::isEmpty))) {
            throw file.fault(0, "there are no rates in it; name a table of rates by age");
        }
        return rates;
    }

    /** Enters a value, as written, in the latest part. */
    void put(int line, int column, int age, double written) {
        Part part = parts.get(parts.size() - 1);
        double rate =
                BigDecimal.valueOf(written).scaleByPowerOfTen(-part.scaling).doubleValue();
        negativeLine = negativeLine == 0 && rate < 0 ? line : negativeLine;
        largeLine = largeLine == 0 && rate > 1 ? line : largeLine;
        if (part.columns.computeIfAbsent(column, key -> new TreeMap<>()).put(age, rate) != null) {
            throw file.fault(line, "the rate at age " + age + " is given twice; remove one");
        }
    }

    private void expect(Pattern content, String what, String secondAxis) {
        if (!content.matcher(contentType).find()) {
            throw file.fault(
                    contentTypeLine,
                    "this is a table of " + Fault.quote(contentType) + ", not of " + what + "; name a table of "
                            + what);
        }
        for (Part part : parts) {
            if (!List.of(List.of("age"), List.of("age", secondAxis)).contains(part.axes)) {
                throw file.fault(
                        0,
                        "its rates run by " + Fault.quote(String.join(" and ", part.axes))
                                + "; name a table by age, or by age and " + secondAxis);
            }
        }
        if (largeLine > 0) {
            throw file.fault(
                    largeLine,
                    "this rate is above 1. Is the table in percent, or for 1,000 lives? Give rates from 0 to 1, or for a plain table set per: 1000");
        }
    }

    /** Select rates come first, in one table by age and duration or in one table a year. Ultimate rates come last. */
    public Rates mortality() {
        expect(MORTALITY, "mortality", "duration");
        if (negativeLine > 0) {
            throw file.fault(negativeLine, "a rate of mortality cannot be negative; give a number from 0 to 1");
        }
        List<Map<Integer, Double>> select = new ArrayList<>();
        for (Part part : parts) {
            if (part.columns.lastKey() - part.columns.firstKey() >= part.columns.size()
                    || (!select.isEmpty() && part.columns.size() > 1)) {
                throw file.fault(
                        0,
                        "its durations have a gap, or it holds several select tables; keep one select table, with every year, and one ultimate");
            }
            select.addAll(part.columns.values());
        }
        boolean hasUltimate = parts.get(parts.size() - 1).columns.size() == 1;
        return new Rates(
                select.subList(0, select.size() - (hasUltimate ? 1 : 0)),
                hasUltimate ? select.get(select.size() - 1) : Map.of());
    }

    public ImprovementScale scale() {
        expect(SCALE, "mortality improvement", "year");
        if (parts.size() > 1
                || parts.get(0).columns.values().stream()
                        .flatMap(column -> column.values().stream())
                        .anyMatch(rate -> Math.abs(rate) > 0.25)) {
            throw file.fault(
                    0,
                    "this is not one table of yearly improvements within 25%. Is it in percent? Write 1.5% or 0.015");
        }
        return new ImprovementScale(parts.get(0).columns);
    }

    /** The power of ten that values were divided by. */
    public int scaling() {
        return parts.stream().mapToInt(part -> part.scaling).max().orElse(0);
    }

    /** How it was read, for a person to check. */
    public String description() {
        return layout + (name.isEmpty() ? "" : "; table " + Fault.quote(name));
    }
}
