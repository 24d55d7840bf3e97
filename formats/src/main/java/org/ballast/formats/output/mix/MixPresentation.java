package org.ballast.formats.output.mix;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ballast.engine.measure.Cashflows;
import org.ballast.formats.output.exhibit.Exhibit;
import org.ballast.formats.output.exhibit.ObjectiveView;
import org.ballast.formats.output.exhibit.Phrases;
import org.ballast.formats.output.exhibit.Picture;
import org.ballast.formats.output.exhibit.Presentation;
import org.ballast.formats.output.result.MixDocument;

/** The presentation of a search for a mix. */
public final class MixPresentation implements Presentation {
    private final SearchOutcome outcome;
    private final FigureExhibits figures;
    /** By the objective's index. Only the first optima have them, if there are very many. */
    private final Map<Integer, ProjectionExhibits> projections = new LinkedHashMap<>();

    /** The lines are those of the result's {@code cashflows}, in order, or none for a terminal. */
    public MixPresentation(MixDocument result, ModelExhibits model, List<List<Cashflows.Line>> lines) {
        outcome = new SearchOutcome(result, model);
        figures = new FigureExhibits(outcome);
        for (ObjectiveResult objective : outcome.objectives()) {
            int projected = result.cashflows().indexOf(objective.optimum().portfolio());
            if (projected >= 0 && projected < lines.size()) {
                projections.put(objective.index(), new ProjectionExhibits(objective, lines.get(projected)));
            }
        }
    }

    @Override
    public String scope() {
        long mixes = outcome.result().evaluated();
        return Phrases.count((double) mixes, "mix") + (mixes == 1 ? " on " : ", each on ")
                + Phrases.count((double) outcome.result().scenarios(), "scenario") + " of " + outcome.horizon();
    }

    @Override
    public List<String> answer() {
        return new MixAnswer(outcome).opening();
    }

    @Override
    public List<Picture> pictures() {
        List<Picture> pictures = new ArrayList<>(new MixPictures(outcome).optima());
        FrontierChart.of(outcome).ifPresent(pictures::add);
        pictures.addAll(outcome.model().charts(outcome));
        return pictures;
    }

    @Override
    public List<Exhibit> summary() {
        List<Exhibit> summary = new ArrayList<>(new MixExhibits(outcome).summary());
        if (summarisesLimits()) {
            summary.add(1, figures.aimsAndLimits());
        }
        summary.addAll(outcome.model().summary(outcome));
        return tidied(summary);
    }

    /** One objective's limits are in the table of advice. */
    private boolean summarisesLimits() {
        return outcome.objectives().size() > 1 && figures.namesFigures();
    }

    @Override
    public List<ObjectiveView> views() {
        return outcome.objectives().stream().map(this::view).toList();
    }

    private ObjectiveView view(ObjectiveResult objective) {
        List<Picture> pictures = new ArrayList<>();
        List<String> words = new ArrayList<>();
        if (outcome.objectives().size() > 1) {
            words.add(String.join(" ", new MixAnswer(outcome).of(objective)));
        }
        ProjectionExhibits projected = projections.get(objective.index());
        if (projected == null) {
            words.add(
                    "There are too many optima for all to be projected year by year. List this objective earlier to see it so.");
        } else {
            pictures.addAll(projected.pictures(outcome));
        }
        MixPictures mixes = new MixPictures(outcome);
        pictures.addAll(mixes.changes(objective));
        pictures.addAll(outcome.model().pictures(outcome, objective.optimum().best()));
        ObjectiveExhibits exhibits = new ObjectiveExhibits(outcome, objective);
        return new ObjectiveView(
                objective.name(),
                words,
                pictures,
                tidied(List.of(exhibits.rule())),
                mixes.search(objective),
                tidied(List.of(exhibits.intervals(), figures.modelFigures(objective), exhibits.topTen())));
    }

    @Override
    public List<Exhibit> detail() {
        List<String> headings = new ArrayList<>(List.of("objective", "terms"));
        ProjectionExhibits.PERCENTILES.forEach(level -> headings.add(level + "%"));
        List<Exhibit> detail = new ArrayList<>();
        detail.add(Exhibit.of(
                "Percentiles of the " + outcome.model().payoutName(),
                "Under each objective's optimum. One scenario in twenty ends below the 5% point.",
                headings,
                projections.values(),
                ProjectionExhibits::payoutRow));
        if (!summarisesLimits()) {
            detail.add(figures.aimsAndLimits());
        }
        detail.addAll(new MixExhibits(outcome).detail());
        detail.addAll(outcome.model().detail(outcome));
        return tidied(detail);
    }

    /** Those with rows. A column of ruin goes where there can be none, or where it is the objective's own figure too. */
    private List<Exhibit> tidied(List<Exhibit> exhibits) {
        return exhibits.stream()
                .filter(Exhibit::hasRows)
                .map(each -> !outcome.model().canBeRuined() || each.headings().contains("probability of ruin")
                        ? each.without("ruin")
                        : each)
                .toList();
    }
}
