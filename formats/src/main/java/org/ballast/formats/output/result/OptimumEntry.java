package org.ballast.formats.output.result;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ballast.engine.measure.Estimate;
import org.ballast.engine.study.Optimum;
import org.ballast.engine.trust.Interval;
import org.ballast.engine.trust.MixError;
import org.ballast.formats.output.json.Inline;
import org.ballast.formats.output.json.OmitEmpty;
import org.jspecify.annotations.Nullable;

/**
 * The answer for one objective. See {@link Optimum}.
 *
 * @param portfolio its index among the result's portfolios
 */
public record OptimumEntry(
        String objective,
        @Inline PortfolioEntry best,
        int portfolio,
        Map<String, Double> mixSe,
        MixError.Method mixSeMethod,
        @OmitEmpty Map<String, Interval> mixInterval,
        @OmitEmpty JsonNode strategySe,
        @OmitEmpty JsonNode strategyInterval,
        Optional<Double> effectiveSampleSize,
        Optional<Estimate> gainOverHeld,
        @Nullable FreshEntry fresh,
        @Inline Optional<DynamicEntry> dynamic,
        List<RoundEntry> convergence,
        List<PortfolioEntry> topTen,
        List<PeerEntry> indistinguishable) {

    /** A score on scenarios that the search never saw, with the ends of a 95% interval for ruin. */
    public record FreshEntry(long scenarios, @Inline ScoreEntry score, List<Double> ruinInterval) {}

    /** What only a dynamic strategy has. */
    public record DynamicEntry(List<GlideStep> glidePath, StaticEntry bestStatic, Estimate gainOverStatic) {}

    public record GlideStep(int year, double meanTerm, Map<String, Double> mix) {}

    public record StaticEntry(
            @Inline PortfolioEntry best, @Nullable FreshEntry fresh) {}

    /** A round of the search that found a better mix. */
    public record RoundEntry(
            int round, long evaluated, @Inline AssessmentEntry best) {}

    /** A mix that cannot be told from the optimum. */
    public record PeerEntry(int portfolio, Map<String, Double> mix, Estimate shortfall) {}

    /** The largest standard error of a weight; NaN if they could not be measured. */
    public double mixError() {
        return mixSe.values().stream().reduce(0.0, Math::max);
    }
}
