package org.ballast.formats.economy.returns;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ballast.engine.Words;
import org.ballast.engine.economy.Market;
import org.ballast.formats.Fault;
import org.ballast.formats.Faults;
import org.ballast.formats.InputFile;
import org.ballast.formats.files.StudyFiles;
import org.ballast.formats.output.exhibit.Phrases;
import org.ballast.formats.settings.Section;
import org.ballast.formats.settings.Setting;
import org.ballast.formats.table.CellGrid;
import org.ballast.formats.table.GridCell;
import org.ballast.formats.table.Table;
import org.ballast.formats.table.TableOptions;

/** A table of capital market assumptions: a row for each asset, with its mean, standard deviation and correlations. */
final class AssumptionTable {
    static final String INFLATION = "inflation";

    private static final Pattern MEAN = AssumptionLayout.words(
            "means?|returns?|ret|er|e\\(r\\)|mu|expected|arith(metic)?|geo(metric)?|compound|cagr");
    private static final Pattern GEOMETRIC = AssumptionLayout.words("geo(metric)?|compound(ed)?|cagr");
    private static final Pattern ARITHMETIC = AssumptionLayout.words("arith(metic)?");
    private static final Pattern PERCENT = Pattern.compile("%|per ?cent|pct");
    private static final Pattern PRICES = Pattern.compile("([a-z.]{2,5}_)?(inflation|cpi|rpi)(_\\(.*\\))?");

    /** What a table's means are. */
    enum Means {
        ARITHMETIC,
        GEOMETRIC
    }

    /** What its bare numbers count. */
    enum Units {
        FRACTION,
        PERCENT
    }

    private final Section settings;
    private final StudyFiles files;
    private final InputFile file;
    private final AssumptionLayout layout;
    private final Map<Integer, String> headings;
    private final int sdColumn;
    private final int meanColumn;
    private final Means means;
    private final Units units;

    /** The table's name for each variable of the study. */
    private final Map<String, String> labels;

    /** The kind of means is that which the economy states, if it does. */
    AssumptionTable(Setting setting, StudyFiles files, Optional<Means> stated) {
        this.files = files;
        settings = setting.sharedAs("assumptions")
                .section("file", "sheet", "decimal", "means", "units", "columns", "rows");
        Section columns = settings.get("columns").section("mean", "sd");
        Optional<String> sdHeading = columns.get("sd").ifGiven(Setting::text);
        Optional<Means> wanted = settings.get("means")
                .ifGiven(given -> given.choice(Means.class))
                .or(() -> stated);
        file = files.file(settings.get("file"));
        layout = layout(cell -> sdHeading
                .map(heading -> Table.key(cell).equals(Table.key(heading)))
                .orElseGet(() -> AssumptionLayout.says(cell, AssumptionLayout.SD)));
        headings = layout.headings();
        sdColumn = column(columns, "sd", saying(headings.keySet(), AssumptionLayout.SD));
        meanColumn = column(columns, "mean", meanColumns(wanted.orElse(Means.ARITHMETIC)));
        means = means(wanted);
        labels = labels();
        units = settings.get("units")
                .ifGiven(given -> given.choice(Units.class))
                .orElseGet(this::likelyUnits);
        files.noteReading(file.name(), description());
        if (!US_ASCII.newEncoder().canEncode(String.join("", labels.values()))
                && CellGrid.sheets(file).isEmpty()
                && file.isInCodePage()) {
            files.warn(file.name(), "it " + StudyFiles.NOT_UTF_8);
        }
    }

    private AssumptionLayout layout(Predicate<String> headsSd) {
        List<AssumptionLayout> found = grids(file, StudyFiles.options(settings)).stream()
                .flatMap(grid -> AssumptionLayout.find(grid, headsSd).stream())
                .filter(table -> table.headings().values().stream()
                        .anyMatch(heading -> headsSd.test(heading) || settings.has("columns")))
                .toList();
        if (found.size() != 1) {
            throw file.fault(
                    0,
                    found.isEmpty()
                            ? "no column of standard deviations is found; give a row for each asset under the headings name, mean and sd, or name your own under columns"
                            : "both " + found.get(0).grid().description() + " and "
                                    + found.get(1).grid().description()
                                    + " hold assumptions; name one with the sheet setting");
        }
        return found.get(0);
    }

    /** The text, or the sheet named, or else every sheet that has numbers. */
    static List<CellGrid> grids(InputFile file, TableOptions options) {
        List<String> sheets = CellGrid.sheets(file);
        if (sheets.isEmpty() && options.sheet().isPresent()) {
            throw file.fault(0, "this is not a workbook, so it has no sheets; remove the sheet setting");
        }
        return sheets.size() < 2 || options.sheet().isPresent()
                ? List.of(CellGrid.read(file, options).withPercentSigns())
                : sheets.stream()
                        .flatMap(sheet -> new Faults()
                                        .attempt(() -> CellGrid.read(
                                                file, new TableOptions(Optional.of(sheet), options.decimal())))
                                        .stream())
                        .map(CellGrid::withPercentSigns)
                        .toList();
    }

    private String heading(int column) {
        return headings.getOrDefault(column, "");
    }

    private List<Integer> saying(Collection<Integer> columns, Pattern words) {
        return columns.stream()
                .filter(column -> AssumptionLayout.says(heading(column), words))
                .toList();
    }

    /** Those of the kind wanted, if the table has both kinds. */
    private List<Integer> meanColumns(Means wanted) {
        List<Integer> all = saying(headings.keySet(), MEAN).stream()
                .filter(column -> column != sdColumn)
                .toList();
        List<Integer> ofKind = saying(all, wanted == Means.GEOMETRIC ? GEOMETRIC : ARITHMETIC);
        return ofKind.isEmpty() ? all : ofKind;
    }

    private int column(Section columns, String key, List<Integer> likely) {
        Optional<String> named = columns.get(key).ifGiven(Setting::text).map(Table::key);
        List<Integer> found = named.map(wanted -> headings.keySet().stream()
                        .filter(column -> wanted.equals(Table.key(heading(column)))
                                || layout.above().stream()
                                        .anyMatch(line -> wanted.equals(Table.key(line.cell(column)))))
                        .toList())
                .orElse(likely);
        if (found.size() != 1) {
            throw file.fault(
                    0,
                    (found.isEmpty() ? "no column gives" : "several columns could give") + " the " + key
                            + "; name one of "
                            + (found.isEmpty() ? headings.keySet() : found)
                                    .stream()
                                            .map(this::heading)
                                            .filter(heading -> !heading.isEmpty())
                                            .map(Fault::quote)
                                            .collect(Collectors.joining(", "))
                            + " under columns: {" + key + ": ...}");
        }
        return found.get(0);
    }

    private Means means(Optional<Means> wanted) {
        boolean geometric = AssumptionLayout.says(heading(meanColumn), GEOMETRIC);
        Means used = wanted.orElse(geometric ? Means.GEOMETRIC : Means.ARITHMETIC);
        if (used == Means.ARITHMETIC ? geometric : AssumptionLayout.says(heading(meanColumn), ARITHMETIC)) {
            files.warn(
                    file.name(),
                    "the means are taken as " + Words.key(used) + ", but their column is headed "
                            + Fault.quote(heading(meanColumn)) + ". Check the means setting.");
        }
        return used;
    }

    private Map<String, String> labels() {
        Set<String> all = layout.rows().keySet();
        if (settings.has("rows")) {
            return settings.get("rows").section().each(row -> row.name(all));
        }
        List<String> prices = all.stream()
                .filter(label -> PRICES.matcher(Table.key(label)).matches())
                .toList();
        if (prices.size() > 1 || all.size() - prices.size() > Market.MAX_ASSETS) {
            throw file.fault(
                    0,
                    (prices.size() > 1
                                    ? "several rows could be inflation"
                                    : "it passes the limit of " + Market.MAX_ASSETS + " assets")
                            + "; choose those to use, as in rows: {NAME: its label, inflation: its label}");
        }
        Map<String, String> named = new LinkedHashMap<>();
        all.forEach(label -> named.put(prices.contains(label) ? INFLATION : label, label));
        return named;
    }

    /** Fractions are often left under a heading that says percent, so the numbers must agree with it. */
    private Units likelyUnits() {
        double[] bare = labels.keySet().stream()
                .flatMap(name -> Stream.of(cell(name, meanColumn), cell(name, sdColumn)))
                .filter(cell -> !cell.text().contains("%"))
                .mapToDouble(layout.grid()::number)
                .toArray();
        boolean said = layout.above().stream()
                .flatMap(line -> line.cells().stream())
                .anyMatch(cell -> AssumptionLayout.says(cell, PERCENT));
        return said
                        && 2
                                        * Arrays.stream(bare)
                                                .filter(value -> Math.abs(value) > 1)
                                                .count()
                                > bare.length
                ? Units.PERCENT
                : Units.FRACTION;
    }

    private GridCell cell(String name, int column) {
        return new GridCell(requireNonNull(layout.rows().get(labels.get(name))), column);
    }

    /** The study's assets, and {@link #INFLATION} if a row gives it. */
    List<String> names() {
        return List.copyOf(labels.keySet());
    }

    Means means() {
        return means;
    }

    double mean(String name) {
        return rate(cell(name, meanColumn), -0.9, 1, 0.5);
    }

    double sd(String name) {
        return rate(cell(name, sdColumn), 0, 2, 1);
    }

    private double rate(GridCell cell, double least, double most, double largestBare) {
        double value = layout.grid().number(cell);
        boolean bare = !cell.text().contains("%");
        if (bare && units == Units.FRACTION && !settings.has("units") && Math.abs(value) > largestBare) {
            throw layout.grid()
                    .fault(
                            cell,
                            Fault.quote(cell.text())
                                    + " looks like a percentage; set units: percent, or units: fraction if it is not");
        }
        double rate = bare && units == Units.PERCENT
                ? BigDecimal.valueOf(value).movePointLeft(2).doubleValue()
                : value;
        if (rate < least || rate > most) {
            throw layout.grid()
                    .fault(
                            cell,
                            Fault.quote(cell.text()) + " would be " + Words.percent(rate) + ", and must be from "
                                    + Words.percent(least) + " to " + Words.percent(most)
                                    + "; correct it, or set units");
        }
        return rate;
    }

    /** What a table calls a variable of the study. */
    String label(String name) {
        return labels.getOrDefault(name, name);
    }

    InputFile file() {
        return file;
    }

    /** The correlations beside the assets' figures, or below them, or on another sheet. */
    Optional<CorrelationTable> correlations() {
        List<String> wanted = List.copyOf(labels.values());
        CellGrid grid = layout.grid();
        return CorrelationTable.beside(layout, Set.of(meanColumn, sdColumn))
                .or(() -> CorrelationTable.among(grid, layout.below(), wanted))
                .or(() -> CorrelationTable.onOneOf(
                        file,
                        grids(
                                        file,
                                        new TableOptions(
                                                Optional.empty(),
                                                StudyFiles.options(settings).decimal()))
                                .stream()
                                .filter(other -> !other.description().equals(grid.description()))
                                .toList(),
                        wanted));
    }

    private String description() {
        boolean hasPrices = labels.containsKey(INFLATION);
        return layout.grid().description() + "; " + Phrases.count(labels.size() - (hasPrices ? 1 : 0), "asset")
                + (hasPrices ? ", and inflation from " + Fault.quote(label(INFLATION)) : "") + "; " + Words.key(means)
                + " means from "
                + Fault.quote(heading(meanColumn)) + " and standard deviations from " + Fault.quote(heading(sdColumn))
                + (units == Units.PERCENT ? ", in percent" : "");
    }
}
