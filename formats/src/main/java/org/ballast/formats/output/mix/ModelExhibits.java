package org.ballast.formats.output.mix;

import java.util.ArrayList;
import java.util.List;
import org.ballast.formats.output.exhibit.Chart;
import org.ballast.formats.output.exhibit.Exhibit;

/** The tables and charts that only one kind of study has. */
sealed interface ModelExhibits permits ClaimsExhibits, FrontierExhibits, PensionExhibits, RiskRewardExhibits {
    default List<Exhibit> summary() {
        return List.of();
    }

    default List<Exhibit> detail() {
        return List.of();
    }

    List<Chart> charts();

    /** Those that apply to a result. */
    static List<ModelExhibits> of(SearchOutcome outcome) {
        List<ModelExhibits> all = new ArrayList<>();
        if (outcome.result().has("frontier")) {
            all.add(new FrontierExhibits(outcome.result()));
        }
        switch (outcome.model()) {
            case "claims_runoff" -> all.add(new ClaimsExhibits(outcome));
            case "pension_scheme" -> all.add(new PensionExhibits(outcome));
            case "whole_life" -> all.add(new RiskRewardExhibits(outcome));
            default -> {}
        }
        return all;
    }
}
