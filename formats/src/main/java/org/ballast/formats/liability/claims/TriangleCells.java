package org.ballast.formats.liability.claims;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ballast.engine.Words;
import org.ballast.engine.liability.claims.Triangle;
import org.ballast.formats.Fault;
import org.ballast.formats.Faults;
import org.ballast.formats.InputFile;

/** Labelled amounts, from which a triangle's origins and steps are worked out. */
final class TriangleCells {
    /**
     * What the study says of its triangle.
     *
     * @param asAt the origin whose end is the valuation date
     */
    record Options(boolean cumulative, Optional<TriangleStep> step, Optional<String> asAt) {}

    private record Cell(int line, String origin, String development, double amount) {}

    /** The length of a development step, and how many of them lie between one origin and the next. */
    private record Spacing(TriangleStep step, int stepsPerOrigin) {}

    /** Single payments that span fewer months than this are grouped by quarters. */
    private static final int SHORTEST_IN_YEARS = 37;

    /** A dash is an accountant's zero, but among cumulative amounts it is a cell that is not known. */
    private static final Pattern DASH = Pattern.compile("\\p{Sc}?\\h*[-\\u2013\\u2014\\u2212]{1,3}\\h*\\p{Sc}?");

    private static final Pattern BLANK = Pattern.compile("(?i)|#?n/?a|n\\.a\\.|nan|null|none|x{1,6}|\\.{1,3}");

    final TriangleAxis.Parser parser;

    private final InputFile file;
    private final Options options;
    private final Consumer<String> warn;
    private final List<Cell> cells = new ArrayList<>();
    private final Set<String> leftOut = new LinkedHashSet<>();

    TriangleCells(InputFile file, TriangleAxis.Parser parser, Options options, Consumer<String> warn) {
        this.file = file;
        this.parser = parser;
        this.options = options;
        this.warn = warn;
    }

    boolean isCumulative() {
        return options.cumulative();
    }

    void warn(String warning) {
        warn.accept(warning);
    }

    static boolean isPlaceholder(String text) {
        return BLANK.matcher(text).matches() || DASH.matcher(text).matches();
    }

    /** Enters a cell, unless its text says that it is empty. */
    void add(int line, String origin, String development, String text, DoubleSupplier number) {
        if (!isPlaceholder(text)) {
            cells.add(new Cell(line, origin, development, number.getAsDouble()));
        } else if (!options.cumulative() && DASH.matcher(text).matches()) {
            cells.add(new Cell(line, origin, development, 0));
        }
    }

    /** Notes a row or column that is no part of the triangle. */
    void leaveOut(String what, String label) {
        leftOut.add("the " + what + " " + Fault.quote(label));
    }

    /**
     * The triangle.
     *
     * @param repeatFault why two amounts cannot share a cell; if it is empty they are added
     */
    Triangle triangle(Optional<String> repeatFault) {
        if (cells.isEmpty()) {
            throw file.fault(0, "no row has an amount; check the column, and any values under 'only'");
        }
        if (!leftOut.isEmpty()) {
            warn.accept("only origins and development steps are read, so the reserve takes no account of "
                    + few(leftOut) + ".");
        }
        TriangleAxis origins = axis(Cell::origin, "origins");
        TriangleAxis ages = axis(Cell::development, "development steps");
        boolean byDay = origins.kind() == TriangleAxis.Kind.DAYS || ages.kind() == TriangleAxis.Kind.DAYS;
        boolean listing = byDay && !options.cumulative();
        if (listing) {
            int months = grouping(origins, ages);
            warnOfUnfinishedPeriod(ages, months);
            origins = origins.isDated() && origins.gap() < months ? origins.grouped(months) : origins;
            ages = ages.isDated() ? ages.grouped(months) : ages;
        }
        if (origins.gap() == 0 || ages.gap() == 0) {
            throw file.fault(
                    0,
                    "a triangle needs two or more " + (origins.gap() == 0 ? "origins" : "development steps")
                            + "; give more");
        }
        if (ages.isDated()) {
            if (!origins.isDated()) {
                throw file.fault(
                        0,
                        "its development steps are dated, but its origins are not; give a column of dated origins, or number the steps");
            }
            dropCellsBeforeOrigin(origins, ages);
        }
        return assemble(origins, ages, listing, repeatFault);
    }

    private TriangleAxis axis(Function<Cell, String> label, String what) {
        Map<String, Integer> lines = new LinkedHashMap<>();
        cells.forEach(cell -> lines.putIfAbsent(label.apply(cell), cell.line()));
        List<TriangleAxis> readings = parser.readings(lines.keySet());
        if (readings.size() == 1) {
            return readings.get(0);
        }
        Faults faults = new Faults();
        lines.forEach((text, line) -> {
            if (readings.isEmpty() && !parser.isLabel(text)) {
                faults.add(
                        new Fault(
                                file.name(),
                                line,
                                Fault.quote(text)
                                        + " is not an origin or a development step; write it as 2021, 2021H2, 2021Q3, 2021-09-30 or a whole number"));
            }
        });
        faults.throwIfAny();
        if (readings.isEmpty()) {
            throw file.fault(
                    0,
                    "its " + what
                            + " are written in more than one way, such as some as dates and some as numbers; write them all one way, or if the file holds several triangles pick one with only: {COLUMN: NAME}");
        }
        String unclear = lines.keySet().stream()
                .filter(text -> readings.get(0).place(text) != readings.get(1).place(text))
                .findFirst()
                .orElse(label.apply(cells.get(0)));
        throw file.fault(
                lines.getOrDefault(unclear, 0),
                Fault.quote(unclear)
                        + " can be read as more than one date, and no other decides it; set dates: day_first or month_first, or write it as 2021-09-30");
    }

    /** The months in the calendar periods that single payments are grouped by. */
    private int grouping(TriangleAxis origins, TriangleAxis ages) {
        int[] starts = origins.sorted();
        int usual = starts[starts.length - 1] - starts[0] < SHORTEST_IN_YEARS ? 3 : 12;
        TriangleAxis other = origins.kind() == TriangleAxis.Kind.DAYS ? ages : origins;
        boolean fixed = other.kind() != TriangleAxis.Kind.DAYS && other.gap() > 1;
        TriangleStep step = options.step()
                .or(() -> TriangleStep.ofMonths(fixed ? other.gap() : other.isDated() ? usual : 12))
                .orElse(TriangleStep.YEAR);
        warn.accept("its dates are taken as those of single payments, and summed by calendar " + step.plural()
                + ". Set 'step' for another period.");
        return step.months;
    }

    private void warnOfUnfinishedPeriod(TriangleAxis ages, int months) {
        int[] paid = ages.sorted();
        int last = paid[paid.length - 1];
        int unseen = months - 1 - last % months;
        if (ages.kind() == TriangleAxis.Kind.DAYS && 6 * unseen > months) {
            warn.accept(
                    "its last payment is in " + ages.name(last) + ", but the period that holds it is taken as complete."
                            + " If it is not, the reserve is too low: set a shorter 'step', or 'as_at' to the origin before.");
        }
    }

    /** An origin may be labelled by its last day, so only a date a whole origin before the label is surely too early. */
    private void dropCellsBeforeOrigin(TriangleAxis origins, TriangleAxis ages) {
        ToIntFunction<Cell> age = cell -> ages.place(cell.development()) - origins.place(cell.origin());
        int length = origins.gap();
        List<Cell> early = cells.stream()
                .filter(cell -> cell.amount() != 0 && age.applyAsInt(cell) <= -length)
                .toList();
        if (!early.isEmpty()) {
            String problem = early.size() + " amounts are dated before their origin, such as "
                    + early.get(0).development() + " for " + early.get(0).origin();
            if (4 * early.size() > cells.size()) {
                throw file.fault(
                        early.get(0).line(),
                        problem + "; put the origins down the side, or name their column under 'columns'");
            }
            warn.accept(problem + " on line " + early.get(0).line() + ". They are left out; correct their dates.");
        }
        int first = cells.stream()
                .filter(cell -> cell.amount() != 0)
                .mapToInt(age)
                .filter(months -> months > -length)
                .reduce(0, Math::min);
        cells.removeIf(cell -> age.applyAsInt(cell) < first);
        if (cells.isEmpty()) {
            throw file.fault(0, "every amount is dated before its origin; check which column is which");
        }
    }

    /** The spacings that the labels and the study allow, the most usual first. */
    private List<Spacing> spacings(TriangleAxis origins, TriangleAxis ages) {
        int gap = ages.gap();
        boolean inMonths = ages.kind() != TriangleAxis.Kind.NUMBERS || gap > 1;
        int length = origins.kind() == TriangleAxis.Kind.NUMBERS ? 0 : origins.gap();
        List<Spacing> spacings = new ArrayList<>();
        for (TriangleStep step : TriangleStep.values()) {
            if ((!inMonths || step.months == gap) && options.step().orElse(step) == step && length % step.months == 0) {
                if (length == 0 && spacings.isEmpty()) {
                    spacings.add(new Spacing(step, 1));
                }
                spacings.add(new Spacing(step, (length == 0 ? 12 : length) / step.months));
            }
        }
        if (spacings.isEmpty()) {
            throw file.fault(
                    0,
                    "its " + (inMonths ? "development steps are " + gap : "origins are " + length)
                            + " months apart; give years, half-years, quarters or months, with steps no longer than the origins and in keeping with any 'step' setting");
        }
        return spacings;
    }

    /** The usual spacing, unless only another puts the last cell of every unfinished origin at one date. */
    private Spacing spacing(TriangleAxis origins, TriangleAxis ages, ToIntFunction<Cell> origin) {
        List<Spacing> spacings = spacings(origins, ages);
        int gap = ages.gap();
        Map<Integer, Integer> ends = new HashMap<>();
        cells.stream()
                .filter(cell -> cell.amount() != 0)
                .forEach(cell -> ends.merge(origin.applyAsInt(cell), ages.place(cell.development()) / gap, Math::max));
        int longest = ends.values().stream().reduce(0, Math::max);
        ends.values().removeIf(end -> end == longest);
        Spacing found = spacings.stream()
                .filter(each -> ends.size() > 2
                        && ends.entrySet().stream()
                                        .map(end -> end.getKey() * each.stepsPerOrigin() + end.getValue())
                                        .distinct()
                                        .count()
                                == 1)
                .findFirst()
                .orElse(spacings.get(0));
        if (!found.equals(spacings.get(0))) {
            warn.accept("each origin has " + found.stepsPerOrigin()
                    + " steps fewer than the one before, so it is taken to develop by "
                    + found.step().plural() + ", with that many to an origin.");
        }
        return found;
    }

    private Triangle assemble(TriangleAxis origins, TriangleAxis ages, boolean listing, Optional<String> repeatFault) {
        int firstOrigin = origins.sorted()[0];
        int originGap = origins.gap();
        int ageGap = ages.gap();
        ToIntFunction<Cell> origin = cell -> (origins.place(cell.origin()) - firstOrigin) / originGap;
        Spacing spacing = spacing(origins, ages, origin);
        ToIntFunction<Cell> age = cell -> Math.floorDiv(
                ages.place(cell.development()) - (ages.isDated() ? origins.place(cell.origin()) : 0), ageGap);
        int youngest = cells.stream().mapToInt(age).min().orElseThrow();
        TriangleGrid grid = new TriangleGrid(file, options.cumulative(), warn);
        int repeats = 0;
        for (Cell cell : cells) {
            int start = origin.applyAsInt(cell) * spacing.stepsPerOrigin();
            int lag = age.applyAsInt(cell) - youngest;
            grid.name(
                    start,
                    () -> listing ? origins.name(origins.place(cell.origin())) : cell.origin(),
                    lag,
                    ages.isDated() ? "step " + (lag + 1) : cell.development());
            if (!grid.add(start, lag, cell.amount())) {
                repeats++;
                if (repeatFault.isPresent() && !listing) {
                    throw file.fault(
                            cell.line(),
                            "origin " + cell.origin() + " has a second amount at development " + cell.development()
                                    + "; " + repeatFault.get());
                }
            }
        }
        if (repeats > 0) {
            warn.accept(
                    Words.number(repeats)
                            + " rows have the origin and development of an earlier row, and are added to it. If the file holds several lines of business and one is meant, pick it with only: {COLUMN: NAME}.");
        }
        int[] skipped = origins.skipped();
        if (skipped.length > 0) {
            warn.accept("there are no amounts for origin "
                    + few(Arrays.stream(skipped).mapToObj(origins::name).toList())
                    + ", so nothing is reserved for it. If it had claims, add them.");
        }
        options.asAt().ifPresent(label -> grid.endWith(label, spacing.stepsPerOrigin()));
        return grid.triangle(12 / spacing.step().months, listing || repeats > 0);
    }

    private static String few(Collection<String> names) {
        return names.stream().limit(6).collect(Collectors.joining(", "))
                + (names.size() > 6 ? " and " + (names.size() - 6) + " more" : "");
    }
}
