package org.ballast.formats.scenarios;

import java.util.Optional;
import org.ballast.formats.InputFile;
import org.ballast.formats.StudyBundle;
import org.ballast.formats.table.CellGrid;
import org.ballast.formats.table.TableOptions;

/** One series in the American Academy of Actuaries' layout: a row for each scenario, a column for each time, and no header. */
public final class WideSeries {
    private final CellGrid matrix;
    private final SpillingBuffer spool;
    private final FileSeries track;
    /** The time of the first column. */
    private final int first;

    private int width;
    private int scenarios;

    public WideSeries(InputFile file, TableOptions options, FileSeries.Kind kind) {
        matrix = CellGrid.read(file, options);
        spool = new SpillingBuffer(file.name());
        first = kind == FileSeries.Kind.RETURN ? 1 : 0;
        track = new FileSeries(
                StudyBundle.baseName(file.name()),
                kind,
                (scenario, time) -> spool.get((long) scenario * width + time - first));
        try (spool) {
            matrix.forEach(this::add);
        }
    }

    private void add(CellGrid.Entry row) {
        if (row.cells().stream().noneMatch(matrix::isNumber)) {
            return;
        }
        width = scenarios++ == 0 ? row.cells().size() : width;
        if (row.cells().size() != width) {
            throw matrix.fault(
                    row.line(),
                    "scenario " + scenarios + " ends at time " + (row.cells().size() - 1 + first) + " and the first at "
                            + steps() + "; give each the same times");
        }
        for (int column = 0; column < width; column++) {
            double value = matrix.number(row, column);
            Optional<String> problem = FileSeries.problem(track.kind(), row.cell(column), value);
            if (problem.isPresent()) {
                throw matrix.fault(
                        row.line(), "scenario " + scenarios + " at time " + (column + first) + ": " + problem.get());
            }
            if (column == 0 && track.kind() == FileSeries.Kind.INDEX && value != 1) {
                throw matrix.fault(
                        row.line(),
                        "accumulation factors begin with 1, at time 0, and scenario " + scenarios
                                + " does not; remove any header or column of scenario numbers");
            }
            spool.add(value);
        }
    }

    public FileSeries track() {
        return track;
    }

    public int scenarios() {
        return scenarios;
    }

    public int steps() {
        return width - 1 + first;
    }

    public String description() {
        return matrix.description() + ", no header";
    }
}
