package org.ballast.formats.study;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ballast.engine.Words;
import org.ballast.engine.economy.Economy;
import org.ballast.engine.economy.GivenScenarios;
import org.ballast.engine.economy.Market;
import org.ballast.engine.economy.Sampling;
import org.ballast.engine.economy.ScenarioBlock;
import org.ballast.formats.Fault;
import org.ballast.formats.Faults;
import org.ballast.formats.settings.Section;
import org.ballast.formats.table.Row;
import org.ballast.formats.table.Table;

/** Reads {@code model: file}: a row for each scenario and year, in any order. */
final class ScenarioFileReader {
    private static final String RETURN = "_return";
    private static final String YIELD = "_yield";

    private final Table table;
    private final Market market;
    private final int scenarioColumn;
    private final int yearColumn;
    /** The column of each series, in the market's order; -1 where there is none. */
    private final int[] columns;
    /** By scenario, in the order first met, and then by year: the value of each series. */
    private final Map<String, NavigableMap<Integer, double[]>> paths = new LinkedHashMap<>();

    private ScenarioFileReader(Table table) {
        this.table = table;
        scenarioColumn = table.require("scenario");
        yearColumn = table.require("year");
        List<String> assets = named(RETURN);
        if (assets.isEmpty() || assets.size() > Market.MAX_ASSETS) {
            throw table.headerFault("there are " + assets.size()
                    + " assets; give a column such as equities_return for each of 1 to " + Market.MAX_ASSETS);
        }
        for (String asset : named(YIELD)) {
            table.require(asset + RETURN);
        }
        market = new Market(
                assets,
                assets.stream().filter(asset -> table.find(asset + YIELD) < 0).collect(Collectors.toSet()));
        columns = Stream.of(
                        Stream.of("price_index"),
                        assets.stream().map(asset -> asset + RETURN),
                        assets.stream().map(asset -> asset + YIELD))
                .flatMap(Function.identity())
                .mapToInt(table::find)
                .toArray();
    }

    static Economy read(Section section, Sources sources) {
        section.allow("model", "file", "sheet", "decimal");
        return new ScenarioFileReader(sources.table(section, List.of("scenario", "year", "price_index"))).read(sources);
    }

    private List<String> named(String suffix) {
        return table.columns().stream()
                .filter(key -> key.endsWith(suffix) && key.length() > suffix.length())
                .map(key -> key.substring(0, key.length() - suffix.length()))
                .toList();
    }

    private Economy read(Sources sources) {
        table.forEach(this::add);
        ScenarioBlock all = gather();
        sources.warnOfUnused(table, IntStream.concat(IntStream.of(scenarioColumn, yearColumn), Arrays.stream(columns)));
        if (columns[0] < 0) {
            sources.warn(
                    table.name(),
                    "there is no price_index column, so prices are constant and real figures equal nominal ones.");
        }
        sources.read(
                table.name(),
                table.description() + "; " + Words.number(all.size()) + " scenarios of " + all.steps() + " years for "
                        + String.join(", ", market.assets()));
        return GivenScenarios.of(market, all);
    }

    private void add(Row row) {
        if (!row.has(scenarioColumn)) {
            row.reject(scenarioColumn, "the cell is blank; name the scenario");
        }
        int year = row.whole(yearColumn, 0, Sampling.MAX_YEARS);
        boolean placed = row.isSound();
        int assets = market.assets().size();
        double[] values = new double[columns.length];
        values[0] = columns[0] < 0 ? 1 : row.number(columns[0], 1e-12, 1e18);
        for (int a = 1; a <= assets; a++) {
            values[a] = year == 0 ? 1 : 1 + rate(row, columns[a], -1, 100);
            values[assets + a] = columns[assets + a] < 0 ? 0 : rate(row, columns[assets + a], -0.5, 1);
        }
        if (placed
                && paths.computeIfAbsent(row.text(scenarioColumn), name -> new TreeMap<>())
                                .putIfAbsent(year, values)
                        != null) {
            row.reject("scenario " + Fault.quote(row.text(scenarioColumn)) + " has a second row for year " + year
                    + "; remove one");
        }
    }

    static double rate(Row row, int column, double least, double most) {
        double value = row.number(column, -1e9, 1e9);
        return value < least || value > most
                ? row.reject(
                        column,
                        Fault.quote(row.text(column)) + " would be " + Words.percent(value)
                                + ". Is it a percentage? Write 5% or 0.05, not 5")
                : value;
    }

    private ScenarioBlock gather() {
        int years =
                paths.values().stream().mapToInt(NavigableMap::lastKey).max().orElseThrow();
        Faults faults = new Faults();
        paths.forEach((name, path) -> IntStream.rangeClosed(0, Math.max(years, 1))
                .filter(year -> !path.containsKey(year))
                .findFirst()
                .ifPresent(year -> faults.add(new Fault(
                        table.name(),
                        0,
                        "scenario " + Fault.quote(name) + " has no row for year " + year
                                + "; give every scenario each year from 0 to " + Math.max(years, 1)))));
        faults.throwIfAny();
        ScenarioBlock all = ScenarioBlock.blank(market, years, 0, paths.size());
        int s = 0;
        for (NavigableMap<Integer, double[]> path : paths.values()) {
            double openingPrices = requireNonNull(path.get(0))[0];
            for (Map.Entry<Integer, double[]> year : path.entrySet()) {
                for (int series = 0; series < columns.length; series++) {
                    all.values()[year.getKey()][series][s] =
                            year.getValue()[series] / (series == 0 ? openingPrices : 1);
                }
            }
            s++;
        }
        refuseFactors(all);
        return all;
    }

    /** Returns that are really percentages or accumulation factors can each be in range, but not on average. */
    private void refuseFactors(ScenarioBlock all) {
        for (int a = 0; a < all.assets(); a++) {
            int asset = a;
            double mean = IntStream.rangeClosed(1, all.steps())
                            .mapToObj(t -> all.growth(t, asset))
                            .flatMapToDouble(Arrays::stream)
                            .average()
                            .orElseThrow()
                    - 1;
            if (mean > 0.7) {
                throw table.headerFault(
                        "column " + Fault.quote(market.assets().get(a) + RETURN) + " averages " + Words.percent(mean)
                                + " a year. Does it hold percentages or accumulation factors? Write a return of 5% as 5% or 0.05");
            }
        }
    }
}
