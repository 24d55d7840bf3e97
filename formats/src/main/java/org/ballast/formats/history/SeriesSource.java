package org.ballast.formats.history;

import static java.time.temporal.ChronoUnit.DAYS;
import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ballast.engine.Words;
import org.ballast.formats.settings.Section;

/** One item of {@code series}: a column, and what is to be made of it. */
final class SeriesSource {
    static final List<String> KEYS = List.of(
            "name",
            "file",
            "sheet",
            "decimal",
            "column",
            "only",
            "divide_by",
            "units",
            "compounding",
            "missing",
            "date",
            "dates",
            "earliest_year",
            "changes_only",
            "rows",
            "aggregate",
            "transform");

    /** Days that are further apart than this are not daily or weekly. */
    private static final int LONGEST_CLOSURE = 14;

    /** How a yield is quoted. Each is turned into an effective annual rate. */
    private enum Compounding {
        ANNUAL,
        HALF_YEARLY,
        QUARTERLY,
        CONTINUOUS;

        double effective(double rate) {
            return switch (this) {
                case ANNUAL -> rate;
                case HALF_YEARLY -> StrictMath.pow(1 + rate / 2, 2) - 1;
                case QUARTERLY -> StrictMath.pow(1 + rate / 4, 4) - 1;
                case CONTINUOUS -> StrictMath.expm1(rate);
            };
        }
    }

    final String name;
    final Transform transform;

    private final Section settings;
    private final Compounding compounding;

    private final SeriesColumn column;
    private final boolean changesOnly;
    private final Map<Frequency, NavigableMap<LocalDate, Observation>> observations;

    SeriesSource(Section settings, HistoryReader.Tables tables) {
        this.settings = settings.allow(KEYS);
        name = settings.get("name").text();
        transform = settings.get("transform").or(Transform.NONE).choice(Transform.class);
        compounding = settings.get("compounding").or(Compounding.ANNUAL).choice(Compounding.class);

        column = settings.build(() -> new SeriesColumn(settings, name, tables));
        changesOnly = settings.get("changes_only")
                .dependent()
                .or(Boolean.toString(column.dates.isOfChanges()))
                .flag();
        observations = column.byFrequency(changesOnly);
        if (!changesOnly && !settings.has("changes_only") && isIrregular()) {
            throw column.table.headerFault("the dates are irregular; set changes_only: true if each value holds until"
                    + " the next, or changes_only: false if they are observations");
        }
    }

    private boolean isIrregular() {
        NavigableMap<LocalDate, Observation> days = observations.get(Frequency.DAILY);
        return days != null
                && days.headMap(days.lastKey()).keySet().stream()
                        .anyMatch(day -> DAYS.between(day, requireNonNull(days.higherKey(day))) > LONGEST_CLOSURE);
    }

    /** The finest frequency that its file offers, unless {@code rows} chooses one. */
    Frequency finest() {
        return chosen().orElse(observations.keySet().iterator().next());
    }

    private Optional<Frequency> chosen() {
        return settings.get("rows").ifGiven(given -> {
            Frequency frequency = given.choice(Frequency.class);
            if (!observations.containsKey(frequency)) {
                throw given.fatal("the file has only " + frequencies() + " rows; choose from those");
            }
            return frequency;
        });
    }

    private String frequencies() {
        return observations.keySet().stream().map(Words::key).collect(Collectors.joining(" and "));
    }

    /** A file with rows of several frequencies gives the step's own if it has them, and else its finest. */
    SteppedSeries at(Step step, Aggregate usual, List<String> warnings) {
        Frequency frequency = chosen().orElse(observations.keySet().stream()
                .filter(each -> each.months == step.months && !settings.has("aggregate"))
                .findFirst()
                .orElse(finest()));
        if (frequency.months > step.months) {
            throw settings.whole().fatal(name + " is annual, so it has no value for each quarter; set step: year");
        }
        if (!settings.has("rows")
                && observations.keySet().stream()
                                .filter(each -> each.months <= step.months)
                                .count()
                        > 1) {
            warnings.add("The file of " + name + " has " + frequencies() + " rows, and the " + Words.key(frequency)
                    + " ones are used; choose with the setting rows.");
        }
        if (!settings.has("only")) {
            column.panelChoice()
                    .ifPresent(
                            choice -> warnings.add("The series " + name + " joins several histories; " + choice + "."));
        }
        NavigableMap<LocalDate, Observation> used = requireNonNull(observations.get(frequency));
        boolean isGrowth = usual != Aggregate.LAST
                && (transform == Transform.NONE || transform == Transform.LEVEL)
                && compounding == Compounding.ANNUAL
                && !changesOnly;
        Aggregate standard = isGrowth && frequency.months < step.months && !settings.has("aggregate")
                ? ofGrowth(used, step, usual, warnings)
                : Aggregate.LAST;
        Aggregate aggregate = settings.get("aggregate").dependent().or(standard).choice(Aggregate.class);
        return new SteppedSeries(column, used, frequency, changesOnly, aggregate, step);
    }

    /** A month's return is no year's, so returns are accumulated, unless they look like yearly rates already. */
    private Aggregate ofGrowth(
            NavigableMap<LocalDate, Observation> used, Step step, Aggregate usual, List<String> warnings) {
        PeriodReturns returns = new PeriodReturns(
                used.values().stream().mapToDouble(Observation::value).toArray(),
                365.25 * (used.size() - 1) / Math.max(1, DAYS.between(used.firstKey(), used.lastKey())));
        boolean yearly = returns.lookYearly();
        String unit = Words.key(step);
        warnings.add("The series " + name + " has " + returns.description()
                + (yearly
                        ? ", that look like rates a year, so the last in each " + unit + " is taken as its growth"
                        : ", which are " + (usual == Aggregate.SUM ? "summed" : "compounded") + " over each " + unit)
                + ". Set aggregate: " + Words.key(usual)
                + " if each is its own period's growth, or aggregate: last if each is a whole "
                + unit + "'s.");
        return yearly ? Aggregate.LAST : usual;
    }

    /** The series from one step to another. */
    History.Series cut(SteppedSeries stepped, int first, int last) {
        double[] levels = new double[last - first + 1];
        double[] values = new double[levels.length];
        double before = level(stepped, first - transform.lag());
        for (int t = 0; t < levels.length; t++) {
            levels[t] = level(stepped, first + t);
            values[t] = transform.apply(before, levels[t]);
            before = levels[t];
        }
        return new History.Series(name, transform, levels, values, column.table.name(), stepped.description());
    }

    private double level(SteppedSeries stepped, int number) {
        Observation observation = stepped.at(number);
        if (compounding != Compounding.ANNUAL && Math.abs(observation.value()) >= 1) {
            throw stepped.fault(
                    observation,
                    "a yield of " + Words.percent(observation.value())
                            + " is not likely; set units: percent if it is one");
        }
        if (transform.needsPositive() && !(observation.value() > 0)) {
            throw stepped.fault(
                    observation,
                    "the transform " + Words.key(transform) + " needs values above zero, and this is "
                            + Words.number(observation.value())
                            + "; choose another transform, leave it out with from or"
                            + " to, or if it marks a gap give it as the setting missing");
        }
        return compounding.effective(observation.value());
    }
}
