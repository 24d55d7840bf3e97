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
        return wording.isRate() ? CellFormats.percent(estimate) : CellFormats.amount(estimate);
    }

    /** The standard error of such an estimate. */
    Cell errorCell(Estimate estimate) {
        return cell(new Estimate(estimate.standardError(), estimate.standardError()));
    }

    /** A difference in the measure, in words: one between rates is in points. */
    String difference(double value, double standardError) {
        return Phrases.points(cell(new Estimate(value, standardError)));
    }

    /** What is sought, as in "it has the highest mean real payout". */
    String goal() {
        return "the " + wording.goal()
                + settings.maxRuin()
                        .map(most -> ", with ruin held to " + Words.percent(most))
                        .orElse("");
    }
}
