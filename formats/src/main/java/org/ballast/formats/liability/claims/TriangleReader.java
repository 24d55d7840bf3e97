package org.ballast.formats.liability.claims;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ballast.engine.liability.claims.Triangle;
import org.ballast.formats.InputFile;
import org.ballast.formats.files.RowFilter;
import org.ballast.formats.files.StudyFiles;
import org.ballast.formats.history.Step;
import org.ballast.formats.provider.Liabilities;
import org.ballast.formats.settings.Section;
import org.ballast.formats.settings.Setting;
import org.ballast.formats.table.CellGrid;
import org.ballast.formats.table.Table;
import org.ballast.formats.table.TableOptions;

/** Reads a {@code triangle}: long, with a row for each cell, or wide, with a row for each origin. */
final class TriangleReader {
    private static final Map<String, List<String>> USUAL_HEADINGS = Map.of(
            "origin", List.of("origin", "origin_year", "accident_year", "accidentyear", "underwriting_year", "ay"),
            "development",
                    List.of(
                            "development",
                            "dev",
                            "lag",
                            "development_year",
                            "developmentlag",
                            "development_lag",
                            "valuation"),
            "amount", List.of("amount", "values", "value", "claims"));

    private TriangleReader() {}

    static Triangle read(Setting setting, StudyFiles files) {
        Section section = setting.section("file", "sheet", "decimal", "values", "columns", "only", "step");
        boolean cumulative =
                section.get("values").word(List.of("cumulative", "incremental")).equals("cumulative");
        Optional<Integer> step = section.get("step")
                .ifGiven(given -> 12 / given.choice(Step.class).perYear());
        Section columns = section.get("columns").section("origin", "development", "amount");
        Function<String, List<String>> headings = field ->
                columns.has(field) ? List.of(columns.get(field).text()) : requireNonNull(USUAL_HEADINGS.get(field));
        InputFile file = files.file(section.get("file"));
        TableOptions options = StudyFiles.options(section);
        CellGrid grid = CellGrid.read(file, options);
        TriangleCells cells = new TriangleCells(file);
        boolean isLong = Stream.of("origin", "development").allMatch(field -> grid.hasHeading(headings.apply(field)));
        if (isLong || !columns.keys().isEmpty() || section.has("only")) {
            readLong(
                    Table.open(
                            file,
                            options,
                            Stream.of("origin", "development", "amount")
                                    .flatMap(field -> headings.apply(field).stream())
                                    .toList()),
                    headings,
                    section.get("only").section(),
                    cells);
        } else {
            WideTriangle.read(grid, cells);
        }
        Triangle triangle =
                section.build(() -> cells.triangle(cumulative, step, warning -> files.warn(file.name(), warning)));
        List<String> origins = triangle.origins();
        files.noteReading(
                file.name(),
                grid.description() + "; a " + (isLong ? "long" : "wide") + " triangle of " + origins.size()
                        + " origins, " + origins.get(0) + " to " + origins.get(origins.size() - 1) + ", developed over "
                        + triangle.developments().size() + (triangle.stepsPerYear() == 1 ? " years" : " quarters"));
        return triangle;
    }

    private static void readLong(
            Table table, Function<String, List<String>> headings, Section only, TriangleCells cells) {
        int origin = table.requireField("origin", headings.apply("origin"));
        int development = table.requireField("development", headings.apply("development"));
        RowFilter filter = new RowFilter(only, table);
        List<String> others = IntStream.range(0, table.columns().size())
                .filter(c ->
                        c != origin && c != development && !filter.columns().contains(c))
                .mapToObj(table.columns()::get)
                .toList();
        int amount = table.requireField(
                "amount",
                others.size() == 1 && headings.apply("amount").size() > 1 ? others : headings.apply("amount"));
        table.forEach(row -> {
            if (filter.keeps(row) && row.has(amount)) {
                double value = row.number(amount, -Liabilities.MAX_AMOUNT, Liabilities.MAX_AMOUNT);
                cells.add(row.line(), row.text(origin), row.text(development), value);
            }
        });
    }
}
