package org.ballast.formats.output.mix;

import java.util.List;
import java.util.Map;
import org.ballast.engine.Words;
import org.ballast.engine.measure.Estimate;
import org.ballast.engine.measure.Score;
import org.ballast.formats.output.exhibit.Cell;
import org.ballast.formats.output.exhibit.CellFormats;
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
        int index, StudySettings.ObjectiveSettings settings, CriterionWording wording, OptimumEntry optimum) {
    String name() {
        return optimum.objective();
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
        return Phrases.holdings(mix, optimum.mixError());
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
        return Phrases.points(cell(new Estimate(value, standardError)));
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
