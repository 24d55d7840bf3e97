package org.ballast.formats.output.result;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Optional;
import org.ballast.engine.liability.Terms;
import org.ballast.formats.output.json.RecordJson;

/**
 * The settings that a report speaks of. A match or a calibration has only its name among them.
 *
 * @param liabilities as the model's own reader took them
 */
public record StudySettings(
        String name,
        EconomySettings economy,
        ScenarioSettings scenarios,
        JsonNode liabilities,
        List<ObjectiveSettings> objectives,
        List<ConstraintSettings> constraints,
        SearchSettings search) {
    public record EconomySettings(Optional<String> step) {}

    public record ScenarioSettings(double years) {}

    /** Bounds on the assets' total weight. */
    public record ConstraintSettings(List<String> assets, double min, double max) {}

    public record SearchSettings(String method) {}

    /** A number that the criterion does not take is NaN. */
    public record ObjectiveSettings(
            String criterion,
            Terms terms,
            Optional<String> figure,
            double riskTolerance,
            double target,
            double level,
            double order,
            double ruin,
            Optional<Double> discountFactor,
            Optional<Double> maxRuin) {}

    private record ModelChoice(String model) {}

    /** The key of the liability model. */
    public String model() {
        return RecordJson.read(liabilities, ModelChoice.class).model();
    }
}
