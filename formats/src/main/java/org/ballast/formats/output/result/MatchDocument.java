package org.ballast.formats.output.result;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ballast.engine.measure.Estimate;
import org.ballast.formats.output.json.Inline;
import org.ballast.formats.output.json.RecordJson;

/** The result of a match. The engine states it as figures by name, so these records are only read. */
public record MatchDocument(
        @Override JsonNode study,
        @Override Optional<StudyNotes> studyNotes,
        @Override List<String> warnings,
        @Override JsonNode basis,
        MatchEntry match)
        implements ResultDocument {

    /** There are no scenarios where the moments are exact. */
    public record MatchBasis(int dates, long scenarios, Map<String, Double> prices) {}

    /** The matching portfolio. Holdings are in units. Standard errors are NaN where the moments are exact. */
    public record MatchEntry(
            String kind,
            Map<String, Estimate> holdings,
            Estimate meanSurplus,
            Estimate meanSquareSurplus,
            Estimate marketValue,
            Estimate matchingRate,
            Estimate matchingRealRate,
            Estimate sd,
            Estimate prudentValue,
            double probabilityOfSurplus,
            Optional<HeldEntry> held,
            Optional<Double> fund,
            double bonusRate,
            List<FlowEntry> flows,
            List<ValuationEntry> valuations,
            List<EfficientEntry> efficient,
            List<String> duplicates) {}

    /** A portfolio's ultimate surplus. The {@code sd} is discounted and the {@code surplusSd} is not. */
    public record SurplusEntry(double meanSurplus, double surplusSd, double sd, double probabilityOfDeficiency) {}

    public record HeldEntry(
            @Inline SurplusEntry surplus,
            double marketValue,
            double expectedGain,
            double risk,
            SurplusEntry ifMatched) {}

    public record FlowEntry(double year, double time, double liabilities, double assets, Optional<Double> held) {}

    public record ValuationEntry(
            int method, String name, double rate, double liabilities, double assets, double deficit) {}

    public record EfficientEntry(double price, @Inline SurplusEntry surplus, Map<String, Double> holdings) {}

    public MatchBasis matchBasis() {
        return RecordJson.read(basis, MatchBasis.class);
    }
}
