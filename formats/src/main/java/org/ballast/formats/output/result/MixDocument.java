package org.ballast.formats.output.result;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ballast.engine.Quantity;
import org.ballast.engine.liability.Terms;
import org.ballast.engine.measure.Estimate;
import org.ballast.engine.trust.Dominance;
import org.ballast.formats.output.exhibit.Phrases;
import org.ballast.formats.output.json.Inline;
import org.ballast.formats.output.json.OmitEmpty;

/**
 * The result of a search for a mix. Whole numbers that stand for portfolios are indices into {@code portfolios}.
 *
 * @param figures those that every portfolio has, keyed by path
 * @param accounts those that the model records year by year
 * @param search what the search worked out beforehand, in its own shape
 * @param cashflows the portfolios that are projected year by year
 */
public record MixDocument(
        int format,
        @Override JsonNode study,
        @Override Optional<StudyNotes> studyNotes,
        @Override List<String> warnings,
        @Override JsonNode basis,
        List<Quantity> figures,
        List<Quantity> accounts,
        long scenarios,
        long evaluated,
        List<OptimumEntry> optima,
        Optional<PortfolioEntry> held,
        @Inline JsonNode search,
        @OmitEmpty List<TablesEntry> tables,
        List<DominanceEntry> dominance,
        @OmitEmpty List<SensitivityEntry> sensitivities,
        @OmitEmpty List<RobustEntry> robust,
        Map<String, List<Integer>> efficient,
        int leastRisk,
        List<Integer> cashflows,
        List<PortfolioEntry> portfolios)
        implements ResultDocument {

    /** A portfolio, and the liability model's tables for it in the model's own shape. */
    public record TablesEntry(
            @Inline PortfolioEntry portfolio, @Inline JsonNode tables) {}

    /** A {@link Dominance}, with the objectives by name. */
    public record DominanceEntry(String better, String worse, Terms terms, int degree) {}

    /** What one variation does to the answer. */
    public record SensitivityEntry(
            String name,
            List<EffectEntry> optima,
            @OmitEmpty List<TablesEntry> tables,
            List<PortfolioEntry> portfolios) {}

    /** A variation's optimum, and the loss from keeping the base mix instead. */
    public record EffectEntry(String objective, @Inline PortfolioEntry best, Estimate loss, PortfolioEntry baseMix) {}

    /** The mix whose worst loss over all the variations is least. */
    public record RobustEntry(
            String objective,
            @Inline PortfolioEntry best,
            boolean keepsLimits,
            double worstLoss,
            double baseMixWorstLoss,
            Map<String, Double> losses) {}

    public Quantity figure(String path) {
        return described(figures, path);
    }

    public Quantity account(String key) {
        return described(accounts, key);
    }

    /** An early result describes nothing, so the key has to serve as the label. */
    private static Quantity described(List<Quantity> quantities, String key) {
        return quantities.stream()
                .filter(each -> each.key().equals(key))
                .findFirst()
                .orElseGet(() -> new Quantity(key, Phrases.title(key), Quantity.Unit.NUMBER));
    }

    /** What a portfolio is called: by its own name, or else by the objectives that chose it, or else by its place. */
    public String nameOf(int portfolio) {
        List<String> objectives =
                optimalFor(portfolio).stream().map(labels()::objective).toList();
        return portfolios
                .get(portfolio)
                .name()
                .orElse(objectives.isEmpty() ? "portfolio " + portfolio : String.join("; ", objectives));
    }

    /** The names of the objectives that chose a portfolio. */
    public List<String> optimalFor(int portfolio) {
        return optima.stream()
                .filter(optimum -> optimum.portfolio() == portfolio)
                .map(OptimumEntry::objective)
                .toList();
    }
}
