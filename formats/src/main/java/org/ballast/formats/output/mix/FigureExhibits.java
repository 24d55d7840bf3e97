package org.ballast.formats.output.mix;

import static org.ballast.formats.output.exhibit.Exhibit.row;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.ballast.engine.Quantity;
import org.ballast.engine.Words;
import org.ballast.engine.measure.Estimate;
import org.ballast.formats.output.exhibit.Cell;
import org.ballast.formats.output.exhibit.CellFormats;
import org.ballast.formats.output.exhibit.Exhibit;
import org.ballast.formats.output.exhibit.Phrases;
import org.ballast.formats.output.result.LimitEntry;
import org.ballast.formats.output.result.ScoreEntry;

/** The tables of figures that a model declares, or that objectives aim at or limit. Labels and units are the result's. */
record FigureExhibits(SearchOutcome outcome) {
    /** A figure beyond its limit by no more than this share of itself is on the limit. */
    static final double ROUNDING = 1e-9;

    /** Whether an objective names a figure that the table of optimal mixes does not already show. */
    boolean namesFigures() {
        return outcome.objectives().stream()
                .anyMatch(each -> each.settings().figure().isPresent()
                        || !each.namedLimits().isEmpty());
    }

    Exhibit aimsAndLimits() {
        List<List<Cell>> rows = new ArrayList<>();
        for (ObjectiveResult objective : outcome.objectives()) {
            objective
                    .settings()
                    .figure()
                    .ifPresent(path -> rows.add(figureRow(
                            objective,
                            path,
                            objective.settings().criterion(),
                            objective.assessment().value(),
                            "")));
            for (LimitEntry limit : objective.assessment().limits()) {
                rows.add(figureRow(
                        objective, limit.figure(), bounds(limit), limit.value(), limit.kept() ? "yes" : "NO"));
            }
        }
        return new Exhibit(
                "Aims and limits",
                "At each objective's optimum.",
                List.of("objective", "figure", "sought", "reached", "standard error", "kept"),
                rows);
    }

    private List<Cell> figureRow(ObjectiveResult objective, String path, String sought, Estimate value, String kept) {
        Quantity figure = outcome.figure(path);
        return row(
                objective.name(),
                Cell.of(figure.label()),
                Cell.of(sought),
                CellFormats.of(value, figure.unit()),
                CellFormats.errorOf(value, figure.unit()),
                Cell.of(kept));
    }

    String bounds(LimitEntry limit) {
        return Phrases.bounds(
                limit.min(),
                limit.max(),
                outcome.figure(limit.figure()).unit(),
                outcome.labels().money());
    }

    /** False where nothing is held, or the result does not give the figure for it. */
    boolean heldBreaks(LimitEntry limit) {
        double value = outcome.result()
                .held()
                .map(held -> held.figure(limit.figure()).value())
                .orElse(Double.NaN);
        double slack = ROUNDING * Math.abs(value);
        return value + slack < limit.min().orElse(Double.NEGATIVE_INFINITY)
                || value - slack > limit.max().orElse(Double.POSITIVE_INFINITY);
    }

    /** What is sought, as in "it has the highest mean real payout, with ruin held to 5%". */
    String goal(ObjectiveResult objective) {
        List<String> conditions = new ArrayList<>();
        objective.settings().maxRuin().ifPresent(most -> conditions.add("ruin held to " + Words.percent(most)));
        for (LimitEntry limit : objective.namedLimits()) {
            conditions.add(Phrases.inSentence(outcome.figure(limit.figure()).label()) + " " + bounds(limit));
        }
        return "the " + objective.wording().goal() + (conditions.isEmpty() ? "" : ", with " + Phrases.list(conditions));
    }

    /** The model's own figures at one optimum, beside those of the mix now held. */
    Exhibit modelFigures(ObjectiveResult objective) {
        List<ScoreEntry> scores = new ArrayList<>(List.of(objective.score()));
        List<String> columns = new ArrayList<>(List.of("figure", "advised", "standard error"));
        outcome.result().held().ifPresent(held -> {
            scores.add(held.score());
            columns.addAll(List.of("now held", "standard error"));
        });
        return Exhibit.of(
                "Figures for " + objective.quoted(),
                "",
                columns,
                objective.score().figures().keySet(),
                path -> {
                    Quantity figure = outcome.figure(path);
                    return row(
                            figure.label(),
                            scores.stream()
                                    .map(score -> score.figures().getOrDefault(path, Estimate.NONE))
                                    .flatMap(value -> Stream.of(
                                            CellFormats.of(value, figure.unit()),
                                            CellFormats.errorOf(value, figure.unit())))
                                    .toList());
                });
    }
}
