package org.ballast.formats.rates;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.ballast.engine.Words;
import org.ballast.engine.mortality.Mortality;
import org.ballast.formats.Fault;
import org.ballast.formats.InputFile;

/** Turns a column by age, which may hold survivors or rates for groups of ages, into yearly rates of mortality. */
final class YearlyRates {
    /** Yearly rates at 80 are below this in nearly every table, and those for five years above it. */
    private static final double HEAVIEST_AT_80 = 0.17;

    private static final double AGEING = 0.09;
    private static final int EARLY_END = 95;

    private final RatePart part;
    private final InputFile file;
    private final Consumer<String> warn;

    private YearlyRates(RatePart part, InputFile file, Consumer<String> warn) {
        this.part = part;
        this.file = file;
        this.warn = warn;
    }

    /**
     * The rate at each age.
     *
     * @param abridged whether each value covers the years up to the next age, if the study says
     */
    static NavigableMap<Integer, Double> of(
            RatePart part, Optional<Boolean> abridged, InputFile file, Consumer<String> warn) {
        return new YearlyRates(part, file, warn).rates(abridged);
    }

    static void checkRange(RatePart part, InputFile file) {
        if (part.firstLine(rate -> rate > 1) > 0) {
            throw file.fault(
                    part.firstLine(rate -> rate > 1),
                    "this rate is above 1. Is the table in percent, or for 1,000 lives? Give rates from 0 to 1, or for a plain table set per: 1000");
        }
        if (part.firstLine(rate -> rate < 0) > 0) {
            throw file.fault(
                    part.firstLine(rate -> rate < 0),
                    "a rate of mortality cannot be negative; give a number from 0 to 1");
        }
    }

    private NavigableMap<Integer, Double> rates(Optional<Boolean> abridged) {
        NavigableMap<Integer, Double> values = part.firstColumn();
        boolean survivors = PlainRates.SURVIVORS.contains(part.heading) || looksLikeSurvivors(values);
        if (!survivors) {
            checkRange(part, file);
        }
        NavigableMap<Integer, Double> rates = survivors ? fromSurvivors(values) : values;
        boolean skips = rates.lastKey() - rates.firstKey() >= rates.size();
        boolean grouped = skips && (survivors || abridged.orElseGet(() -> looksAbridged(rates)));
        if (grouped && (survivors || abridged.isEmpty())) {
            warn.accept(
                    "it is read as an abridged table, in which each row covers the years up to the next age. Within each age group the yearly rate is constant."
                            + (survivors ? "" : " If the rates are already yearly, set abridged: false."));
        }
        if (part.heading.matches("n?mxn?|mux?")) {
            warn.accept(
                    "the column " + Fault.quote(part.heading)
                            + " seems to hold central rates or forces of mortality, and is read as the chance of dying within a year. Name the column of qx.");
        }
        NavigableMap<Integer, Double> yearly = new TreeMap<>();
        rates.forEach((age, rate) -> {
            int years = width(rates, age, grouped);
            double each = grouped && !isOpen(age) ? 1 - StrictMath.pow(1 - rate, 1.0 / years) : rate;
            IntStream.range(age, age + (rate < 1 ? years : 1)).forEach(at -> yearly.put(at, years == 1 ? rate : each));
        });
        int last = rates.lastKey();
        if (isOpen(last) && rates.lastEntry().getValue() < 1) {
            warn.accept("the rate for " + last + " and over is taken as the yearly rate at every later age.");
        } else if ((isOpen(last) || grouped || survivors) && yearly.lastKey() < EARLY_END) {
            warn.accept("it ends at age " + yearly.lastKey()
                    + ", so nobody lives longer. For annuities or whole life, use a table that runs further.");
        }
        return yearly;
    }

    private boolean isOpen(int age) {
        return part.lastAge.orElse(0) == Mortality.OLDEST
                && age == part.firstColumn().lastKey();
    }

    /** How many ages a row stands for. */
    private int width(NavigableMap<Integer, Double> rates, int age, boolean grouped) {
        Integer next = rates.higherKey(age);
        if (next != null) {
            return grouped || part.banded ? next - age : 1;
        }
        Integer before = rates.lowerKey(age);
        if (isOpen(age)) {
            return Math.max(1, Mortality.OLDEST - age);
        }
        return before != null && (grouped || part.banded) ? age - before : 1;
    }

    private static boolean looksLikeSurvivors(NavigableMap<Integer, Double> values) {
        double first = values.firstEntry().getValue();
        return first >= 1
                && values.lastEntry().getValue() < first
                && values.size() > 2
                && firstRise(values).isEmpty();
    }

    private static Optional<Integer> firstRise(NavigableMap<Integer, Double> values) {
        return values.entrySet().stream()
                .filter(each -> each.getValue() < 0
                        || each.getValue()
                                > Objects.requireNonNullElse(values.lowerEntry(each.getKey()), each)
                                        .getValue())
                .map(Map.Entry::getKey)
                .findFirst();
    }

    private NavigableMap<Integer, Double> fromSurvivors(NavigableMap<Integer, Double> lives) {
        firstRise(lives).ifPresent(age -> {
            throw file.fault(
                    part.lines.getOrDefault(age, 0),
                    "the number of survivors at age " + age
                            + " is negative, or more than at the age before; correct it");
        });
        if (!PlainRates.SURVIVORS.contains(part.heading)) {
            warn.accept(
                    "its values fall from " + Words.number(lives.firstEntry().getValue())
                            + " and never rise, so they are read as numbers of survivors.");
        }
        NavigableMap<Integer, Double> rates = new TreeMap<>();
        lives.forEach((age, alive) -> {
            Map.Entry<Integer, Double> next = lives.higherEntry(age);
            if (alive > 0) {
                rates.put(age, next == null ? 1 : 1 - next.getValue() / alive);
            }
        });
        if (rates.isEmpty()) {
            throw file.fault(0, "it has no survivors at any age; check the column");
        }
        return rates;
    }

    /** A heading such as nqx settles it. Otherwise the table needs both an abridged table's ages and its heavy rates. */
    private boolean looksAbridged(NavigableMap<Integer, Double> rates) {
        if (PlainRates.GROUP_RATES.contains(part.heading)) {
            return true;
        }
        Map.Entry<Integer, Double> old = rates.headMap(rates.lastKey(), false).floorEntry(80);
        boolean heavy = old != null
                && old.getKey() >= 50
                && old.getValue() > HEAVIEST_AT_80 * StrictMath.exp(AGEING * (old.getKey() - 80));
        boolean usualAges =
                part.banded || rates.keySet().stream().limit(3).toList().equals(List.of(0, 1, 5));
        if (heavy != usualAges) {
            warn.accept(
                    "it skips ages, and its rates are read as yearly. If each covers all the years up to the next age, as in an abridged table, set abridged: true; if not, abridged: false.");
        }
        return heavy && usualAges;
    }
}
