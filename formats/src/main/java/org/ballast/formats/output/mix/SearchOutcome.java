package org.ballast.formats.output.mix;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.ballast.formats.output.exhibit.Phrases;
import org.ballast.formats.output.result.MixDocument;
import org.ballast.formats.output.result.OptimumEntry;
import org.ballast.formats.output.result.PortfolioEntry;
import org.ballast.formats.output.result.StudySettings;

/** A search's result, and the questions that every part of its report asks of it. */
public final class SearchOutcome {
    private final MixDocument result;
    private final StudySettings settings;
    private final ModelExhibits model;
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
        for (int o = 0; o < result.optima().size(); o++) {
            StudySettings.ObjectiveSettings objective = settings.objectives().get(o);
            CriterionWording wording = model.wording(objective).orElseGet(() -> CriterionWording.of(objective, result));
            objectives.add(
                    new ObjectiveResult(o, objective, wording, result.optima().get(o)));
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

    public List<String> assets() {
        return List.copyOf(objectives.get(0).mix().keySet());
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
                "base",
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
    public static String name(PortfolioEntry portfolio) {
        return name(portfolio, 0);
    }

    static String name(PortfolioEntry portfolio, double mixError) {
        return portfolio.name().orElseGet(() -> String.join(", ", Phrases.holdings(portfolio.mix(), mixError)));
    }
}
