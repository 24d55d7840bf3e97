package org.ballast.formats.output.mix;

import static org.ballast.formats.output.exhibit.Exhibit.headings;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ballast.engine.measure.Cashflows;
import org.ballast.formats.output.exhibit.Exhibit;
import org.ballast.formats.output.exhibit.ObjectiveView;
import org.ballast.formats.output.exhibit.Phrases;
import org.ballast.formats.output.exhibit.Picture;
import org.ballast.formats.output.exhibit.Presentation;

/** The presentation of a search for a mix. */
public final class MixPresentation implements Presentation {
    private final SearchOutcome outcome;
    private final MixExhibits exhibits;
    private final List<ModelExhibits> models;
    /** By the objective's place. Only the first optima have them, if there are very many. */
    private final Map<Integer, ProjectionExhibits> projections = new LinkedHashMap<>();

    /** The lines are those of the result's showcase, in order, or none for a terminal. */
    public MixPresentation(JsonNode result, List<List<Cashflows.Line>> chosen) {
        outcome = SearchOutcome.of(result);
        exhibits = new MixExhibits(outcome);
        models = ModelExhibits.of(outcome);
        for (ObjectiveResult aim : outcome.aims()) {
            for (int i = 0; i < chosen.size(); i++) {
                if (result.path("cashflows").path(i).equals(aim.optimum().path("portfolio"))) {
                    projections.put(aim.place(), new ProjectionExhibits(aim, chosen.get(i)));
                }
            }
        }
    }

    @Override
    public String scope() {
        double mixes = outcome.result().path("evaluated").asDouble();
        return Phrases.count(mixes, "mix") + (mixes == 1 ? " on " : ", each on ")
                + Phrases.count(outcome.result().path("scenarios").asDouble(), "scenario") + " of " + outcome.horizon();
    }

    @Override
    public List<String> answer() {
        return new MixAnswer(outcome).opening();
    }

    @Override
    public List<Picture> pictures() {
        List<Picture> pictures = new ArrayList<>(new MixPictures(outcome).optima());
        models.forEach(model -> pictures.addAll(model.charts()));
        return pictures;
    }

    @Override
    public List<Exhibit> summary() {
        List<Exhibit> summary = new ArrayList<>(exhibits.summary());
        models.forEach(model -> summary.addAll(model.summary()));
        return filled(summary);
    }

    @Override
    public List<ObjectiveView> views() {
        return outcome.aims().stream().map(this::view).toList();
    }

    private ObjectiveView view(ObjectiveResult aim) {
        List<Picture> pictures = new ArrayList<>(new MixPictures(outcome).of(aim));
        List<String> words = new ArrayList<>();
        if (outcome.aims().size() > 1) {
            words.add(String.join(" ", new MixAnswer(outcome).of(aim)));
        }
        ProjectionExhibits projected = projections.get(aim.place());
        if (projected == null) {
            words.add(
                    "There are too many optima for all to be projected year by year. List this objective earlier to see it so.");
        } else {
            pictures.addAll(projected.pictures(outcome));
        }
        return new ObjectiveView(
                aim.name(), words, pictures, filled(List.of(exhibits.rule(aim), exhibits.topTen(aim))));
    }

    @Override
    public List<Exhibit> detail() {
        List<Exhibit> detail = new ArrayList<>();
        detail.add(new Exhibit(
                "Percentiles of the payout",
                "Under each objective's optimum. One scenario in twenty pays less than the 5% point.",
                headings(
                        "objective",
                        Stream.concat(
                                        Stream.of("terms"),
                                        ProjectionExhibits.PERCENTILES.stream().map(level -> level + "%"))
                                .toList()),
                projections.values().stream().map(ProjectionExhibits::payoutRow).toList()));
        detail.addAll(exhibits.detail());
        models.forEach(model -> detail.addAll(model.detail()));
        return filled(detail);
    }

    private static List<Exhibit> filled(List<Exhibit> exhibits) {
        return exhibits.stream().filter(Exhibit::hasRows).toList();
    }
}
