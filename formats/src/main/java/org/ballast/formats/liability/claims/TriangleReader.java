package org.ballast.formats.liability.claims;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.ballast.engine.liability.claims.Triangle;
import org.ballast.formats.InputFile;
import org.ballast.formats.files.StudyFiles;
import org.ballast.formats.history.DateStyle;
import org.ballast.formats.settings.Section;
import org.ballast.formats.settings.Setting;
import org.ballast.formats.table.CellGrid;
import org.ballast.formats.table.Table;
import org.ballast.formats.table.TableOptions;

/** Reads a {@code triangle}: long, with a row for each cell or payment, or wide, with a row for each origin. */
final class TriangleReader {
    private TriangleReader() {}

    static Triangle read(Setting setting, StudyFiles files) {
        Section section =
                setting.section("file", "sheet", "decimal", "values", "columns", "only", "step", "dates", "as_at");
        TriangleCells.Options given = new TriangleCells.Options(
                section.get("values").word(List.of("cumulative", "incremental")).equals("cumulative"),
                section.get("step").ifGiven(step -> step.choice(TriangleStep.class)),
                section.get("as_at").ifGiven(Setting::text));
        Optional<DateStyle> dates = section.get("dates").ifGiven(style -> style.choice(DateStyle.class));
        Section columns = section.get("columns").section("origin", "development", "amount");
        Map<String, String> named = new HashMap<>();
        Stream.of("origin", "development", "amount")
                .filter(columns::has)
                .forEach(field -> named.put(field, columns.get(field).text()));
        InputFile file = files.file(section.get("file"));
        TableOptions options = StudyFiles.options(section);
        CellGrid grid = CellGrid.read(file, options);
        TriangleCells cells = new TriangleCells(
                file,
                new TriangleAxis.Parser(grid.dayZero(), dates),
                given,
                warning -> files.warn(file.name(), warning));
        Optional<List<String>> header = LongTriangle.header(grid, named);
        StringJoiner reading = new StringJoiner("; ");
        Triangle triangle;
        boolean isLong = header.isPresent() || !named.isEmpty() || section.has("only");
        if (isLong) {
            Table table = Table.open(
                    file,
                    options,
                    header.orElseGet(
                            () -> Stream.concat(named.values().stream(), Stream.of("origin", "development", "amount"))
                                    .toList()));
            Section only = section.get("only").section();
            triangle = section.build(() -> LongTriangle.read(table, named, only, cells, reading::add));
        } else {
            reading.add(grid.description());
            triangle = section.build(() -> WideTriangle.read(grid, cells));
        }
        List<String> origins = triangle.origins();
        reading.add("a " + (isLong ? "long" : "wide") + " triangle of " + origins.size() + " origins, " + origins.get(0)
                + " to " + origins.get(origins.size() - 1) + ", developed over "
                + triangle.developments().size() + " "
                + TriangleStep.of(triangle).plural());
        files.noteReading(file.name(), reading.toString());
        return triangle;
    }
}
