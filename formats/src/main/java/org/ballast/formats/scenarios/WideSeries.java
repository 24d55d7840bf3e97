package org.ballast.formats.scenarios;

import org.ballast.formats.InputFile;
import org.ballast.formats.StudyBundle;
import org.ballast.formats.table.CellGrid;
import org.ballast.formats.table.Line;
import org.ballast.formats.table.TableOptions;

/** One series in the American Academy of Actuaries' layout: a row for each scenario, a column for each time, and no header. */
public final class WideSeries {
    private final CellGrid grid;
    private final SpillingBuffer buffer;
    private final FileSeries series;
    /** The time of the first column. */
    private final int first;

    private int width;
    private int scenarios;

    public WideSeries(InputFile file, TableOptions options, FileSeries.Kind kind) {
        grid = CellGrid.read(file, options);
        buffer = new SpillingBuffer(file.name());
        first = kind == FileSeries.Kind.RETURN ? 1 : 0;
        series = new FileSeries(
                StudyBundle.baseName(file.name()),
                kind,
                (scenario, time) -> buffer.get((long) scenario * width + time - first));
        try (buffer) {
            grid.forEach(this::add);
        }
    }

    private void add(Line row) {
        if (row.cells().stream().noneMatch(CellGrid::isNumber)) {
            return;
        }
        width = scenarios++ == 0 ? row.cells().size() : width;
        if (row.cells().size() != width) {
            throw grid.fault(
                    row.number(),
                    "scenario " + scenarios + " ends at time " + (row.cells().size() - 1 + first) + " and the first at "
                            + steps() + "; give each the same times");
        }
        for (int column = 0; column < width; column++) {
            double value = grid.number(row, column);
            if (FileSeries.isImpossible(series.kind(), value)) {
                throw grid.fault(
                        row.number(),
                        "scenario " + scenarios + " at time " + (column + first) + ": "
                                + FileSeries.problem(series.kind(), row.cell(column), value));
            }
            if (column == 0 && series.kind() == FileSeries.Kind.INDEX && value != 1) {
                throw grid.fault(
                        row.number(),
                        "accumulation factors begin with 1, at time 0, and scenario " + scenarios
                                + " does not; remove any header or column of scenario numbers");
            }
            buffer.add(value);
        }
    }

    public FileSeries series() {
        return series;
    }

    public int scenarios() {
        return scenarios;
    }

    public int steps() {
        return width - 1 + first;
    }

    public String description() {
        return grid.description() + ", no header";
    }
}
