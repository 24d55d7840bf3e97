package org.ballast.formats.history;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.ballast.engine.Words;
import org.ballast.engine.economy.series.Variable;
import org.ballast.formats.Fault;
import org.ballast.formats.Faults;
import org.ballast.formats.settings.Section;
import org.ballast.formats.settings.Setting;
import org.ballast.formats.table.Row;
import org.ballast.formats.table.Table;

/** Reads series from any files and frequencies, and keeps the steps that all of them cover. */
public final class HistoryReader {
    /** The keys that it reads, which the caller's section must allow. */
    public static final List<String> KEYS = List.of("series", "step", "from", "to");

    private static final int MAX_STEPS = 4000;

    /** Where tables come from, and where what was learnt in reading them goes. */
    public interface Tables {
        /** The table that a section names with the keys file, sheet and decimal. */
        Table table(Section section, Collection<String> columns);

        /** Which of its rows the section's key only keeps. */
        Predicate<Row> only(Section section, Table table);

        void noteReading(String file, String how);

        void warn(String file, String warning);
    }

    private HistoryReader() {}

    /**
     * The step is {@code usual} unless the section gives one, or some series is annual.
     *
     * @param aggregates by a series' name, how its finer values make a step if it has no transform and does not say
     */
    public static History read(Section section, Step usual, Function<String, Aggregate> aggregates, Tables tables) {
        List<SeriesSource> sources = sources(section.get("series"), tables);
        boolean annual = sources.stream().anyMatch(source -> source.finest() == Frequency.ANNUAL);
        Step step = section.get("step").or(annual ? Step.YEAR : usual).choice(Step.class);
        OptionalInt from = limit(section.get("from"), step, Period::start);
        OptionalInt to = limit(section.get("to"), step, Period::lastDay);

        List<String> warnings = new ArrayList<>();
        List<SteppedSeries> stepped = sources.stream()
                .map(source -> source.at(step, aggregates.apply(source.name), warnings))
                .toList();
        List<String> spans = new ArrayList<>();
        int first = from.orElse(Integer.MIN_VALUE);
        int last = to.orElse(Integer.MAX_VALUE);
        for (int i = 0; i < sources.size(); i++) {
            int[] covered = stepped.get(i).covered(to);
            if (covered.length == 0) {
                throw section.get("series")
                        .fatal(sources.get(i).name + " covers no whole " + Words.key(step) + " ("
                                + stepped.get(i).description() + "); check its dates");
            }
            first = Math.max(first, covered[0] + sources.get(i).transform.lag());
            last = Math.min(last, covered[covered.length - 1]);
            spans.add(sources.get(i).name + " runs from " + step.label(covered[0]) + " to "
                    + step.label(covered[covered.length - 1]));
        }
        if (first > last) {
            throw section.get("series")
                    .fatal("there is no " + Words.key(step) + " that all the series cover (" + String.join(", ", spans)
                            + "); check their dates, and from and to");
        }
        if (last - first >= MAX_STEPS) {
            throw section.get("series")
                    .fatal("the history passes the limit of " + Words.number(MAX_STEPS)
                            + " steps; shorten it with from");
        }
        if (from.orElse(first) < first || to.orElse(last) > last) {
            warnings.add("The series together cover only " + step.label(first) + " to " + step.label(last)
                    + " of the dates asked for.");
        }
        int start = first;
        int end = last;
        List<History.Series> series = section.build(() -> IntStream.range(0, sources.size())
                .mapToObj(i -> sources.get(i).cut(stepped.get(i), start, end))
                .toList());
        warnings.addAll(repeats(series));
        return new History(step, start, series, warnings);
    }

    private static List<String> repeats(List<History.Series> series) {
        List<String> warnings = new ArrayList<>();
        for (int i = 0; i < series.size(); i++) {
            History.Series later = series.get(i);
            series.subList(0, i).stream()
                    .filter(earlier -> Arrays.equals(earlier.values(), later.values()))
                    .findFirst()
                    .ifPresent(earlier -> warnings.add("The series " + later.name() + " is the same as "
                            + earlier.name() + "; check their columns."));
        }
        return warnings;
    }

    private static List<SeriesSource> sources(Setting list, Tables tables) {
        Faults faults = new Faults();
        List<SeriesSource> sources = new ArrayList<>();
        List<Setting> items = list.someItems(Variable.MAX_COUNT);
        for (Setting item : items) {
            faults.attempt(() -> new SeriesSource(item.section(), tables)).ifPresent(source -> {
                if (sources.stream().anyMatch(other -> other.name.equals(source.name))) {
                    item.reject("two series are named " + Fault.quote(source.name) + "; rename one");
                }
                sources.add(source);
            });
        }
        faults.throwIfAny();
        return list.build(() -> sources);
    }

    private static OptionalInt limit(Setting setting, Step step, Function<Period, LocalDate> edge) {
        if (!setting.isGiven()) {
            return OptionalInt.empty();
        }
        DateSpelling spelling = DateSpelling.of(setting.text());
        Period period = spelling.read(new DateSpelling.Convention(DateStyle.YEAR_MONTH, 0, LocalDate.EPOCH))
                .orElseThrow(() -> setting.fatal("this is not a date; write one such as 1981, 1981 Q1 or 1981-03-31"));
        return OptionalInt.of(step.holding(edge.apply(period)));
    }
}
