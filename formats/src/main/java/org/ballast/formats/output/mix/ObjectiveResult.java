package org.ballast.formats.output.mix;

import java.util.List;
import java.util.Map;
import org.ballast.engine.Words;
import org.ballast.engine.measure.Estimate;
import org.ballast.engine.measure.Score;
import org.ballast.formats.output.exhibit.Cell;
import org.ballast.formats.output.exhibit.CellFormats;
import org.ballast.formats.output.exhibit.Labels;
import org.ballast.formats.output.exhibit.Phrases;
import org.ballast.formats.output.result.AssessmentEntry;
import org.ballast.formats.output.result.LimitEntry;
import org.ballast.formats.output.result.OptimumEntry;
import org.ballast.formats.output.result.ScoreEntry;
import org.ballast.formats.output.result.StudySettings;

/**
 * One objective and its optimum.
 *
 * @param index among the study's objectives
 */
record ObjectiveResult(
        int index,
        StudySettings.ObjectiveSettings settings,
        CriterionWording wording,
        OptimumEntry optimum,
        Labels labels) {
    /** Its label, to start a line. */
    String name() {
        return Phrases.capital(labels.objective(optimum.objective()));
    }

    /** The same within a sentence. */
    String quoted() {
        return "“" + labels.objective(optimum.objective()) + "”";
    }

    /** The path of the figure that it aims at. */
    String aim() {
        return settings.figure().orElseGet(() -> switch (settings.criterion()) {
            case "ruin", "annualised_return" -> settings.criterion();
            case "mean", "telser" -> terms() + ".mean";
            default ->
                (assessment().certaintyEquivalent().isPresent() ? "certainty_equivalents." : "objectives.")
                        + optimum.objective();
        });
    }

    String terms() {
        return Words.key(settings.terms());
    }

    Map<String, Double> mix() {
        return optimum.best().mix();
    }

    ScoreEntry score() {
        return optimum.best().score();
    }

    AssessmentEntry assessment() {
        return score().assessment().orElseThrow();
    }

    Score.Payout payout(ScoreEntry score) {
        return score.payout(settings.terms());
    }

    /** A mix's weights, with no more digits than the optimum's. */
    List<Cell> weights(Map<String, Double> mix) {
        return CellFormats.weights(mix, optimum.mixError());
    }

    /** The same in words, such as "30% cash". */
    List<String> holdings(Map<String, Double> mix) {
        return labels.holdings(mix, optimum.mixError());
    }

    /** An estimate in the units of this objective's measure. */
    Cell cell(Estimate estimate) {
        return CellFormats.of(estimate, wording.unit());
    }

    /** The standard error of such an estimate. */
    Cell errorCell(Estimate estimate) {
        return CellFormats.errorOf(estimate, wording.unit());
    }

    /** A difference in the measure, in words: one between rates is in points. */
    String difference(double value, double standardError) {
        Cell cell = cell(new Estimate(value, standardError));
        return cell.isMoney() ? labels.money().words(cell) : Phrases.points(cell);
    }

    /** Its limits, but for those that its criterion or {@code max_ruin} already states. */
    List<LimitEntry> namedLimits() {
        return assessment().limits().stream()
                .filter(limit -> !limit.figure().equals(LimitEntry.CHANCE_BELOW_TARGET))
                .filter(limit -> !(limit.figure().equals("ruin")
                        && limit.min().isEmpty()
                        && limit.max().equals(settings.maxRuin())))
                .toList();
    }
}
