package org.ballast.formats.output.mix;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ballast.engine.Quantity;
import org.ballast.engine.Words;
import org.ballast.engine.liability.Terms;
import org.ballast.formats.output.exhibit.Cell;
import org.ballast.formats.output.exhibit.CellFormats;
import org.ballast.formats.output.exhibit.Labels;
import org.ballast.formats.output.exhibit.Phrases;
import org.ballast.formats.output.result.MixDocument;
import org.ballast.formats.output.result.OptimumEntry;
import org.ballast.formats.output.result.PortfolioEntry;
import org.ballast.formats.output.result.StudySettings;

/** A search's result, and the questions that every part of its report asks of it. */
public final class SearchOutcome {
    /** With more assets than this, a table gives each mix in words. */
    private static final int MOST_COLUMNS = 8;

    private final MixDocument result;
    private final StudySettings settings;
    private final ModelExhibits model;
    private final Labels labels;
    private final List<ObjectiveResult> objectives = new ArrayList<>();

    /** The study's own assumptions, or a variation of them, with the optimal mix for each objective. */
    public record Assumptions(
            String name,
            List<PortfolioEntry> optima,
            List<PortfolioEntry> portfolios,
            List<MixDocument.TablesEntry> tables) {}

    SearchOutcome(MixDocument result, ModelExhibits model) {
        this.result = result;
        this.model = model;
        settings = result.settings();
        labels = result.labels();
        for (int o = 0; o < result.optima().size(); o++) {
            StudySettings.ObjectiveSettings objective = settings.objectives().get(o);
            CriterionWording wording = model.wording(objective).orElseGet(() -> CriterionWording.of(objective, this));
            objectives.add(
                    new ObjectiveResult(o, objective, wording, result.optima().get(o), labels));
        }
    }

    public MixDocument result() {
        return result;
    }

    public StudySettings settings() {
        return settings;
    }

    ModelExhibits model() {
        return model;
    }

    List<ObjectiveResult> objectives() {
        return objectives;
    }

    public Labels labels() {
        return labels;
    }

    /** By their labels. */
    List<String> assets() {
        return objectives.get(0).mix().keySet().stream().map(labels::asset).toList();
    }

    /** The headings of a mix's {@link #mixCells}. */
    public List<String> mixHeadings() {
        return assets().size() > MOST_COLUMNS ? List.of("mix") : assets();
    }

    public List<Cell> mixCells(Map<String, Double> mix, double mixError) {
        return mix.size() > MOST_COLUMNS
                ? List.of(Cell.of(String.join(", ", labels.holdings(mix, mixError))))
                : CellFormats.weights(mix, mixError);
    }

    /** A figure, labelled in the words of the study and its model. */
    Quantity figure(String path) {
        Quantity figure = result.figure(path);
        String name = path.substring(path.indexOf('.') + 1);
        String label = switch (path.split("\\.", -1)[0]) {
            case "mix" -> "Weight in " + labels.asset(name);
            case "objectives" -> "Result for “" + labels.objective(name) + "”";
            case "certainty_equivalents" -> "Certainty equivalent for “" + labels.objective(name) + "”";
            case "ruin" -> "Probability of ruin";
            case "nominal", "real" ->
                (name.equals("mean") ? "Mean " : "Standard deviation of the ")
                        + payout(path.startsWith("real") ? Terms.REAL : Terms.NOMINAL);
            default -> figure.label().replace("S.d.", "Standard deviation");
        };
        // An early result gives no units.
        Quantity.Unit unit = path.equals("ruin")
                ? Quantity.Unit.PROBABILITY
                : path.equals("annualised_return")
                        ? Quantity.Unit.RATE
                        : path.matches("(nominal|real)\\.\\w+") ? Quantity.Unit.AMOUNT : figure.unit();
        return new Quantity(path, label, unit);
    }

    /** What the model calls its payout. It is called nominal only where there is a real one to tell it from. */
    String payout(Terms terms) {
        boolean anyReal = settings.objectives().stream().anyMatch(each -> each.terms() == Terms.REAL);
        return (terms == Terms.REAL || anyReal ? Words.key(terms) + " " : "") + model.payoutName();
    }

    /** Whether the mixes were named beforehand, and not searched for. */
    boolean isListed() {
        return Set.of("list", "min_variance").contains(settings.search().method());
    }

    boolean isDynamic() {
        return result.optima().get(0).dynamic().isPresent();
    }

    String horizon() {
        return Phrases.count(settings.scenarios().years(), "year");
    }

    /** The base assumptions and then each variation. */
    public List<Assumptions> assumptions() {
        List<Assumptions> all = new ArrayList<>();
        all.add(new Assumptions(
                "As assumed",
                result.optima().stream().map(OptimumEntry::best).toList(),
                result.portfolios(),
                result.tables()));
        for (MixDocument.SensitivityEntry each : result.sensitivities()) {
            all.add(new Assumptions(
                    each.name(),
                    each.optima().stream().map(MixDocument.EffectEntry::best).toList(),
                    each.portfolios(),
                    each.tables()));
        }
        return all;
    }

    /** A portfolio's name, or else its mix. */
    public String name(PortfolioEntry portfolio) {
        return name(portfolio, 0);
    }

    String name(PortfolioEntry portfolio, double mixError) {
        return portfolio.name().orElseGet(() -> String.join(", ", labels.holdings(portfolio.mix(), mixError)));
    }
}
