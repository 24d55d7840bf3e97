package org.ballast.formats.output.result;

import java.util.Map;
import java.util.Optional;
import org.ballast.engine.liability.Terms;
import org.ballast.engine.measure.Estimate;
import org.ballast.engine.measure.Score;
import org.ballast.formats.output.json.Inline;
import org.ballast.formats.output.json.OmitEmpty;

/**
 * A strategy's outcomes on one set of scenarios.
 *
 * @param figures the liability model's own, by path
 * @param objectives the value under each, where the result gives them all
 * @param assessment under the one objective that it is listed for, if there is one
 */
public record ScoreEntry(
        Estimate ruin,
        Score.Payout nominal,
        Score.Payout real,
        Estimate annualisedReturn,
        @Inline Map<String, Estimate> figures,
        Map<String, Estimate> objectives,
        Map<String, Estimate> certaintyEquivalents,
        @OmitEmpty Map<String, Long> scenariosWithoutUtility,
        @Inline Optional<AssessmentEntry> assessment) {

    public Score.Payout payout(Terms terms) {
        return terms == Terms.NOMINAL ? nominal : real;
    }

    /** See {@link AssessmentEntry#worth}. */
    public Estimate worth() {
        return assessment.orElseThrow().worth();
    }
}
