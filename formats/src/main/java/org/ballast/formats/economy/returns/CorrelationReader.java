package org.ballast.formats.economy.returns;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.ballast.engine.Words;
import org.ballast.engine.economy.Covariance;
import org.ballast.engine.economy.Market;
import org.ballast.formats.InputFile;
import org.ballast.formats.files.StudyFiles;
import org.ballast.formats.settings.Section;
import org.ballast.formats.settings.Setting;

/** Reads the correlations of a normal or lognormal economy: typed, in a table of their own, or with its assumptions. */
final class CorrelationReader {
    /** Rounding, and averaging over a survey's answers, call for less. */
    private static final double LARGEST_CHANGE = 0.05;

    private final Setting setting;
    private final StudyFiles files;
    private final Optional<AssumptionTable> assumptions;
    private final List<String> names;

    CorrelationReader(Setting setting, StudyFiles files, Optional<AssumptionTable> assumptions, List<String> names) {
        this.setting = setting;
        this.files = files;
        this.assumptions = assumptions;
        this.names = names;
    }

    Covariance covariance(double[] sds) {
        return matrix().map(given -> nearest(sds, given)).orElseGet(() -> Covariance.independent(names, sds));
    }

    private Optional<double[][]> matrix() {
        if (setting.isSection()) {
            return Optional.of(inOwnTable(setting.section("file", "sheet", "decimal")));
        }
        if (setting.isGiven() || assumptions.isEmpty() || names.size() == 1) {
            double[][] typed = setting.items(Market.MAX_ASSETS + 1).stream()
                    .map(row -> ReturnsReader.numbers(row, item -> item.number(-1, 1)))
                    .toArray(double[][]::new);
            return setting.isGiven() ? Optional.of(typed) : Optional.empty();
        }
        InputFile file = assumptions.get().file();
        Optional<CorrelationTable> table = assumptions.get().correlations();
        if (table.isEmpty()) {
            files.warn(
                    file.name(),
                    "no correlations are found in it, so the assets are independent. Head each column of"
                            + " them with its asset's name, or give a second table as correlations: {file: ...}.");
        }
        return table.map(found -> read(file, found));
    }

    private double[][] inOwnTable(Section section) {
        InputFile file = section.has("file") || assumptions.isEmpty()
                ? files.file(section.get("file"))
                : assumptions.get().file();
        return read(
                file,
                CorrelationTable.onOneOf(file, AssumptionTable.grids(file, StudyFiles.options(section)), labels())
                        .orElseThrow(() -> file.fault(
                                0,
                                "no correlations are found for " + String.join(", ", labels())
                                        + "; begin a row and head a column with each of those names")));
    }

    private double[][] read(InputFile file, CorrelationTable table) {
        files.noteReading(
                file.name(),
                table.grid().description() + "; correlations from line "
                        + table.rows().values().iterator().next().number());
        return table.matrix(labels());
    }

    private List<String> labels() {
        return names.stream()
                .map(name -> assumptions.map(table -> table.label(name)).orElse(name))
                .toList();
    }

    private Covariance nearest(double[] sds, double[][] given) {
        Covariance used = setting.build(() -> Covariance.nearest(names, sds, given));
        double largest = 0;
        String change = "";
        for (int i = 0; i < given.length; i++) {
            for (int j = 0; j < i; j++) {
                double moved = Math.abs(used.correlation(i, j) - given[i][j]);
                if (moved > largest) {
                    largest = moved;
                    change = String.format(
                            Locale.ROOT,
                            "%.4f, for %s and %s, from %s to %.4f",
                            moved,
                            names.get(j),
                            names.get(i),
                            Words.number(given[i][j]),
                            used.correlation(i, j));
                }
            }
        }
        if (largest > LARGEST_CHANGE) {
            throw setting.fatal("the matrix is not positive semi-definite, and the nearest that is needs a change of "
                    + change + ". That is more than the limit of " + LARGEST_CHANGE
                    + "; look for a wrong sign or a misplaced column");
        }
        if (largest > 0) {
            files.warn(
                    "The correlations are not positive definite, as rounded ones may not be, so the nearest that are take"
                            + " their place. The largest change is " + change + ".");
        }
        return used;
    }
}
