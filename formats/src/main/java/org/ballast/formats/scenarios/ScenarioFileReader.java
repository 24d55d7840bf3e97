package org.ballast.formats.scenarios;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ballast.engine.Words;
import org.ballast.engine.economy.CurveModel;
import org.ballast.engine.economy.Economy;
import org.ballast.engine.economy.Market;
import org.ballast.formats.InputFile;
import org.ballast.formats.files.StudyFiles;
import org.ballast.formats.settings.Section;
import org.ballast.formats.settings.Setting;
import org.ballast.formats.table.Table;

/** Reads {@code model: file}: one long table, or a file for each series. */
final class ScenarioFileReader {
    private static final String RETURN = "_return";
    private static final String YIELD = "_yield";

    private final Section section;
    private final StudyFiles files;
    private final Map<String, FileSeries> assets = new LinkedHashMap<>();
    private final Map<String, FileSeries> yields = new HashMap<>();
    private final List<WideSeries> seriesFiles = new ArrayList<>();

    private ScenarioFileReader(Section section, StudyFiles files) {
        this.section = section;
        this.files = files;
    }

    static Economy read(Section section, StudyFiles files) {
        ScenarioFileReader reader = new ScenarioFileReader(section, files);
        ScenarioSet set = section.has("file") || !section.has("assets") ? reader.fromTable() : reader.fromFiles();
        if (set.prices().isEmpty()) {
            files.warn(
                    "The scenarios have no price_index, so prices are constant and real figures equal nominal ones.");
        }
        return section.build(set::economy);
    }

    private static int stepsPerYear(Setting setting) {
        int steps = setting.integer(1, 12);
        if (!Set.of(1, 4, 12).contains(steps)) {
            throw setting.fatal("give 1 for years, 4 for quarters or 12 for months");
        }
        return steps;
    }

    private ScenarioSet fromTable() {
        section.allow("model", "file", "sheet", "decimal", "columns", "steps_per_year", "assets");
        Section columns =
                section.get("columns").section("scenario", "time", "price_index", CurveModel.NOMINAL, CurveModel.REAL);
        List<String> headings = List.of(
                columns.get("scenario").or("scenario").text(),
                columns.get("time").or("year").text(),
                columns.get("price_index").or("price_index").text());
        // Only a column of years says how long a step is.
        int perYear = stepsPerYear(
                Table.key(headings.get(1)).equals("year")
                        ? section.get("steps_per_year").or(1)
                        : section.get("steps_per_year"));
        Table table = files.table(section, headings);
        LongScenarios rows = new LongScenarios(table, headings.get(0), headings.get(1));
        Optional<FileSeries> prices = columns.has("price_index") || table.find(headings.get(2)) >= 0
                ? Optional.of(rows.series(FileSeries.Kind.INDEX, headings.subList(2, 3)))
                : Optional.empty();
        if (section.has("assets")) {
            Section mapped = section.get("assets").section();
            mapped.keys()
                    .forEach(asset ->
                            map(asset, mapped.get(asset).section().labelled().allow("return", "index", "yield"), rows));
        } else {
            named(table, YIELD)
                    .forEach(asset -> yields.put(asset, rows.series(FileSeries.Kind.YIELD, List.of(asset + YIELD))));
            Stream.concat(named(table, RETURN).stream(), yields.keySet().stream())
                    .distinct()
                    .forEach(asset -> assets.put(asset, rows.series(FileSeries.Kind.RETURN, List.of(asset + RETURN))));
        }
        if (assets.isEmpty() || assets.size() > Market.MAX_ASSETS) {
            throw table.headerFault(
                    "there are " + assets.size() + " assets; give a column such as equities_return for each of 1 to "
                            + Market.MAX_ASSETS + ", or map your own under 'assets'");
        }
        List<FileCurve> curves = Stream.of(CurveModel.NOMINAL, CurveModel.REAL)
                .flatMap(name -> FileCurve.read(name, columns.get(name), table, rows).stream())
                .toList();
        ScenarioSet set = section.build(() -> {
            rows.read(perYear);
            return new ScenarioSet(rows.scenarios(), rows.steps(), perYear, prices, assets, yields, curves);
        });
        curves.forEach(curve -> curve.unevenStart(set.count()).ifPresent(warning -> files.warn(table.name(), warning)));
        files.warnOfUnused(table, rows.columnsUsed());
        files.noteReading(
                table.name(),
                table.description() + "; " + extent(set.count(), set.steps(), perYear) + " for "
                        + String.join(", ", assets.keySet())
                        + curves.stream()
                                .map(curve -> "; " + curve.description())
                                .collect(Collectors.joining()));
        return set;
    }

    private void map(String asset, Section columns, LongScenarios rows) {
        columns.either("return", "index");
        assets.put(
                asset,
                columns.has("index")
                        ? rows.series(
                                FileSeries.Kind.INDEX,
                                List.of(columns.get("index").text()))
                        : rows.series(
                                FileSeries.Kind.RETURN, columns.get("return").someItems(10, Setting::text)));
        columns.get("yield")
                .optional()
                .ifPresent(heading -> yields.put(asset, rows.series(FileSeries.Kind.YIELD, List.of(heading.text()))));
    }

    private static List<String> named(Table table, String suffix) {
        return table.columns().stream()
                .filter(key -> key.endsWith(suffix) && key.length() > suffix.length())
                .map(key -> key.substring(0, key.length() - suffix.length()))
                .toList();
    }

    private ScenarioSet fromFiles() {
        section.allow("model", "decimal", "steps_per_year", "assets", "price_index");
        int perYear = stepsPerYear(section.get("steps_per_year"));
        Section listed = section.get("assets").section();
        for (String asset : listed.keys()) {
            Section own = listed.get(asset).section().labelled().allow("file", "values", "yield");
            assets.put(asset, growth(own, perYear));
            own.get("yield")
                    .optional()
                    .ifPresent(file -> yields.put(asset, series(file, FileSeries.Kind.YIELD, perYear)));
        }
        if (assets.isEmpty()) {
            throw listed.whole().fatal("name each asset and its file, such as {equities: {file: US.csv}}");
        }
        Optional<FileSeries> prices =
                section.get("price_index").ifGiven(given -> growth(given.section("file", "values"), perYear));
        return new ScenarioSet(
                seriesFiles.get(0).scenarios(), seriesFiles.get(0).steps(), perYear, prices, assets, yields);
    }

    private FileSeries growth(Section own, int perYear) {
        return series(
                own.get("file"),
                own.get("values").isSecondOf("factors", "returns") ? FileSeries.Kind.RETURN : FileSeries.Kind.INDEX,
                perYear);
    }

    private FileSeries series(Setting name, FileSeries.Kind kind, int perYear) {
        InputFile file = files.file(name);
        WideSeries series = new WideSeries(file, StudyFiles.options(section), kind);
        seriesFiles.add(series);
        String extent = extent(series.scenarios(), series.steps(), perYear);
        String first = extent(seriesFiles.get(0).scenarios(), seriesFiles.get(0).steps(), perYear);
        if (!extent.equals(first)) {
            throw file.fault(0, "it has " + extent + ", and the first file " + first + "; give every file the same");
        }
        files.noteReading(file.name(), series.description() + "; " + extent);
        return series.series();
    }

    private static String extent(int scenarios, int steps, int perYear) {
        return Words.number(scenarios) + " scenarios of " + steps
                + (perYear == 1 ? " years" : perYear == 4 ? " quarters" : " months");
    }
}
