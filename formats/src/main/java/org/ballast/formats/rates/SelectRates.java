package org.ballast.formats.rates;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.ballast.engine.mortality.Mortality;
import org.ballast.engine.mortality.MortalityTable;
import org.ballast.formats.InputFile;

/** Rates of mortality by age: for each select year, and after them. */
record SelectRates(List<NavigableMap<Integer, Double>> select, NavigableMap<Integer, Double> ultimate) {
    /** Over so many select years, ageing outweighs selection, and the rates alone show how the rows are labelled. */
    private static final int LONG_SELECTION = 5;

    /** Select rates come in one table by age and duration, or in one table a year. */
    static SelectRates of(List<RatePart> parts, NavigableMap<Integer, Double> ultimate, InputFile file) {
        List<NavigableMap<Integer, Double>> select = new ArrayList<>();
        for (RatePart part : parts) {
            YearlyRates.checkRange(part, file);
            if (part.columns.lastKey() - part.columns.firstKey() >= part.columns.size()
                    || (!select.isEmpty() && !part.isByAgeAlone())) {
                throw file.fault(
                        0,
                        "its durations have a gap, or several select tables are named; give one select table, with every year, and one ultimate");
            }
            select.addAll(part.columns.values());
        }
        return new SelectRates(select, ultimate);
    }

    /** With the ultimate rates by attained age, whichever age labels their rows. */
    SelectRates withUltimateBy(
            Optional<MortalityTable.SelectAge> given, MortalityTable.SelectAge selectAge, Consumer<String> warn) {
        boolean byEntry = given.map(age -> age == MortalityTable.SelectAge.ENTRY)
                .orElseGet(() -> selectAge == MortalityTable.SelectAge.ENTRY && looksByEntry());
        if (!byEntry) {
            return this;
        }
        if (given.isEmpty()) {
            warn.accept(
                    "each ultimate rate follows on from the select rates in its own row, so its rows are read as ages at entry, "
                            + select.size()
                            + " years below the attained age. If they are attained ages, set ultimate_age: attained.");
        }
        NavigableMap<Integer, Double> moved = new TreeMap<>();
        ultimate.forEach((age, rate) -> moved.put(age + select.size(), rate));
        return new SelectRates(select, moved);
    }

    /** A row's ultimate rate is then a year older than its last select rate, and so heavier by at least a year's ageing. */
    private boolean looksByEntry() {
        if (select.size() < 2
                || ultimate.isEmpty()
                || (select.size() < LONG_SELECTION
                        && !ultimate.lastKey().equals(select.get(0).lastKey()))) {
            return false;
        }
        int compared = 0;
        int following = 0;
        for (Map.Entry<Integer, Double> row :
                select.get(select.size() - 1).subMap(30, 71).entrySet()) {
            Double rate = ultimate.get(row.getKey());
            Map.Entry<Integer, Double> younger = ultimate.lowerEntry(row.getKey());
            if (rate != null && younger != null) {
                double ageing = StrictMath.pow(rate / younger.getValue(), 1.0 / (row.getKey() - younger.getKey()));
                compared++;
                following += rate > 0.98 * ageing * row.getValue() ? 1 : 0;
            }
        }
        return 4 * following > 3 * compared;
    }

    MortalityTable table(MortalityTable.SelectAge selectAge) {
        return MortalityTable.of(List.copyOf(select), ultimate, selectAge);
    }

    /** The same mortality, which warns when it is first asked about a life too old to have select rates. */
    Mortality warningOfLateEntry(Mortality table, Consumer<String> warn) {
        if (select.isEmpty() || ultimate.isEmpty()) {
            return table;
        }
        int oldest = select.get(0).lastKey();
        AtomicBoolean warned = new AtomicBoolean();
        return (entryAge, duration) -> {
            if (entryAge > oldest && !warned.getAndSet(true)) {
                warn.accept("its select rates stop at entry age " + oldest
                        + ", so older entrants take the ultimate rates from the start.");
            }
            return table.rate(entryAge, duration);
        };
    }

    String description() {
        return select.size() + " select years and "
                + (ultimate.isEmpty()
                        ? "no ultimate rates"
                        : "ultimate ages " + ultimate.firstKey() + " to " + ultimate.lastKey());
    }
}
