package org.ballast.engine.mortality;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/** Published rates: any number of select years, then ultimate rates by attained age, which also serve past the oldest select age. */
public final class MortalityTable implements Mortality {
    /** Which age labels a row of select rates. */
    public enum SelectAge {
        ENTRY,
        ATTAINED
    }

    private final List<Map<Integer, Double>> select;
    private final Map<Integer, Double> ultimate;
    private final SelectAge selectAge;
    private final int lastAge;

    private MortalityTable(List<Map<Integer, Double>> select, Map<Integer, Double> ultimate, SelectAge selectAge) {
        this.select = select.stream().map(Map::copyOf).toList();
        this.ultimate = Map.copyOf(ultimate);
        this.selectAge = selectAge;
        // Without ultimate rates, the end of the select period is a gap in the table and not the end of life.
        lastAge = ultimate.isEmpty() ? OLDEST - 1 : Math.min(Collections.max(ultimate.keySet()), OLDEST - 1);
    }

    /** A table from its rates by age: a map for each select year, and one for the ultimate rates. */
    public static MortalityTable of(
            List<Map<Integer, Double>> select, Map<Integer, Double> ultimate, SelectAge selectAge) {
        return new MortalityTable(select, ultimate, selectAge);
    }

    /** The same table with the ages that it skips filled in, by equal ratios between those that it has. */
    public MortalityTable interpolated() {
        return new MortalityTable(select.stream().map(MortalityTable::filled).toList(), filled(ultimate), selectAge);
    }

    private static Map<Integer, Double> filled(Map<Integer, Double> rates) {
        NavigableMap<Integer, Double> known = new TreeMap<>(rates);
        Map<Integer, Double> all = new HashMap<>(rates);
        known.forEach((age, rate) -> {
            Map.Entry<Integer, Double> next = known.higherEntry(age);
            for (int between = age + 1; next != null && between < next.getKey(); between++) {
                double share = (double) (between - age) / (next.getKey() - age);
                all.put(between, StrictMath.pow(rate, 1 - share) * StrictMath.pow(next.getValue(), share));
            }
        });
        return all;
    }

    @Override
    public double rate(int entryAge, int duration) {
        int age = entryAge + duration;
        boolean isSelect = duration < select.size();
        Map<Integer, Double> column = isSelect ? select.get(duration) : ultimate;
        int row = isSelect && selectAge == SelectAge.ENTRY ? entryAge : age;
        Double rate = column.get(row);
        if (rate == null && isSelect && !column.isEmpty() && row > Collections.max(column.keySet())) {
            // Selection is not measured at so high an age.
            rate = ultimate.get(age);
        }
        if (rate != null) {
            return rate;
        }
        if (age > lastAge) {
            return 1;
        }
        throw new IllegalArgumentException("the mortality table has no "
                + (isSelect
                        ? "select rate for year " + (duration + 1) + " from entry at age " + entryAge
                        : "ultimate rate at age " + age)
                + "; use a table that covers it"
                + (skips(column, row) ? ", or set interpolate: true to fill the ages that it skips" : ""));
    }

    /** Whether a missing row has others on both sides, as interpolation needs. */
    private static boolean skips(Map<Integer, Double> column, int row) {
        return !column.isEmpty() && Collections.min(column.keySet()) < row && row < Collections.max(column.keySet());
    }

    /**
     * The reading that the rates suggest, if they suggest one. Select rates climb towards the ultimate rate at the same
     * age without passing it. Rows by entry age, read as attained, often pass it; rows by attained age never do.
     */
    public Optional<SelectAge> suggestedSelectAge() {
        int last = select.size() - 1;
        int compared = 0;
        int passing = 0;
        int nearlyThere = 0;
        for (int row = 30; last > 0 && row <= 70; row++) {
            Double rate = select.get(last).get(row);
            Double atRowAge = ultimate.get(row);
            if (rate != null && atRowAge != null) {
                compared++;
                passing += rate > atRowAge ? 1 : 0;
                nearlyThere += rate > 0.93 * atRowAge ? 1 : 0;
            }
        }
        if (5 * passing > compared) {
            return Optional.of(SelectAge.ENTRY);
        }
        return passing == 0 && 2 * nearlyThere > compared ? Optional.of(SelectAge.ATTAINED) : Optional.empty();
    }
}
