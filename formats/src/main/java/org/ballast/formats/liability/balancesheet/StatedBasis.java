package org.ballast.formats.liability.balancesheet;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ballast.formats.output.json.RecordJson;
import org.ballast.formats.output.mix.SearchOutcome;

/** A result's {@code basis}, as a balance sheet states it. Lists run by year from 1. */
record StatedBasis(
        double assets,
        double liabilities,
        double target,
        double duration,
        List<Double> expectedPayments,
        Sensitivities sensitivities,
        Optional<Shocked> capital) {
    record Sensitivities(List<Double> interest, List<Double> inflation, Map<String, Bond> bonds) {}

    /** The sensitivities of 1 invested. */
    record Bond(int term, double interest, double inflation) {}

    record Shocked(List<Double> spotUp, List<Double> spotDown) {}

    static StatedBasis of(SearchOutcome outcome) {
        return RecordJson.read(outcome.result().basis(), StatedBasis.class);
    }
}
