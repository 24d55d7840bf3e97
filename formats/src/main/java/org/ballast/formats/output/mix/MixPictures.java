package org.ballast.formats.output.mix;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.ballast.engine.Words;
import org.ballast.formats.output.exhibit.CellFormats;
import org.ballast.formats.output.exhibit.Chart;
import org.ballast.formats.output.exhibit.MixBars;
import org.ballast.formats.output.exhibit.MixCloud;
import org.ballast.formats.output.exhibit.Phrases;
import org.ballast.formats.output.exhibit.Picture;

/** The pictures of a search: its optima, the mixes it passed over, and how it got there. */
record MixPictures(SearchOutcome outcome) {
    private static final int MOST_NAMED = 12;

    /** Utilities that differ only in risk tolerance share a picture. The other objectives share one too. */
    List<Picture> optima() {
        Map<String, List<ObjectiveResult>> families = new LinkedHashMap<>();
        for (ObjectiveResult aim : outcome.aims()) {
            if (aim.criterion().equals("exponential_utility")) {
                families.computeIfAbsent(family(aim), unused -> new ArrayList<>())
                        .add(aim);
            }
        }
        families.values().removeIf(family -> family.size() == 1);
        List<ObjectiveResult> others = new ArrayList<>(outcome.aims());
        List<Picture> pictures = new ArrayList<>();
        families.forEach((name, family) -> {
            others.removeAll(family);
            family.sort(Comparator.comparingDouble(MixPictures::tolerance));
            pictures.add(rows(
                    "Optimal mix against risk tolerance: " + name,
                    "A higher tolerance is bolder.",
                    "Risk tolerance (money)",
                    family.stream().map(aim -> outcome.bar(Words.number(tolerance(aim)), aim.optimum()))));
        });
        if (!others.isEmpty()) {
            pictures.add(rows(
                    "Optimal mix"
                            + (families.isEmpty()
                                    ? (others.size() == 1 ? "" : " for each objective")
                                    : ": other objectives"),
                    "",
                    "",
                    others.stream().map(aim -> outcome.bar(aim.name(), aim.optimum()))));
        }
        JsonNode listed = outcome.result().path("portfolios");
        if (listed.size() <= MOST_NAMED && listed.valueStream().allMatch(each -> each.has("name"))) {
            pictures.add(rows(
                    "Listed mixes",
                    "",
                    "",
                    listed.valueStream().map(each -> outcome.bar(SearchOutcome.name(each), each))));
        }
        return pictures;
    }

    private static String family(ObjectiveResult aim) {
        JsonNode discount = aim.settings().path("discount_factor");
        return aim.terms()
                + (discount.isNumber() ? " dividends discounted by " + Words.number(discount.asDouble()) : " payout")
                + (aim.ruinLimit().isPresent()
                        ? ", ruin at most " + Words.percent(aim.ruinLimit().getAsDouble())
                        : "");
    }

    private static double tolerance(ObjectiveResult aim) {
        return aim.settings().path("risk_tolerance").asDouble();
    }

    private MixBars rows(String title, String note, String across, Stream<MixBars.Bar> bars) {
        Stream<MixBars.Bar> held = Stream.of(outcome.result().path("held"))
                .filter(JsonNode::isObject)
                .map(mix -> outcome.bar("now held", mix));
        return new MixBars(
                title,
                (note + (outcome.isDynamic() ? " Mixes are for the first year." : "")).strip(),
                across,
                false,
                outcome.assets(),
                Stream.concat(bars, held).toList());
    }

    List<Picture> of(ObjectiveResult aim) {
        List<Picture> pictures = new ArrayList<>();
        if (!aim.optimum().path("glide_path").isEmpty()) {
            pictures.add(glidePath(aim));
        }
        if (outcome.result().path("portfolios").size() > 1) {
            pictures.add(meanAgainstSpread(aim));
            if (outcome.canBeRuined()) {
                pictures.add(rewardAgainstRuin(aim));
            }
        }
        if (outcome.result().has("robust")) {
            pictures.add(sensitivities(aim));
        }
        if (!outcome.isListed() && !outcome.method().equals("grid")) {
            pictures.add(convergence(aim));
        }
        return pictures;
    }

    private Picture glidePath(ObjectiveResult aim) {
        return new MixBars(
                "Glide path",
                "For a typical scenario, in which yields stay where they start and assets earn their average returns.",
                Chart.Axis.YEARS_FROM_NOW.label(),
                true,
                outcome.assets(),
                aim.optimum()
                        .path("glide_path")
                        .valueStream()
                        .map(step -> outcome.bar(step.path("year").asText(), aim.alike(step)))
                        .toList());
    }

    private static MixCloud.Figure mean(ObjectiveResult aim) {
        return new MixCloud.Figure("/" + aim.terms() + "/mean", Chart.Axis.money("Mean " + aim.terms() + " payout"));
    }

    private static Picture meanAgainstSpread(ObjectiveResult aim) {
        return new MixCloud(
                "Mean against standard deviation",
                "Each dot is a mix that was tried. An efficient one is beaten by no other on both counts.",
                new MixCloud.Figure("/" + aim.terms() + "/sd", Chart.Axis.money("Standard deviation of the payout")),
                mean(aim),
                aim.optimum().path("portfolio").asInt(),
                OptionalDouble.empty());
    }

    private Picture rewardAgainstRuin(ObjectiveResult aim) {
        boolean byReturn =
                outcome.model().equals("whole_life") || aim.criterion().equals("annualised_return");
        return new MixCloud(
                "Reward against ruin",
                "Higher and further to the left is better.",
                new MixCloud.Figure("/ruin", Chart.Axis.RUIN),
                byReturn ? new MixCloud.Figure("/annualised_return", RiskRewardExhibits.RETURN) : mean(aim),
                aim.optimum().path("portfolio").asInt(),
                aim.ruinLimit());
    }

    private Picture sensitivities(ObjectiveResult aim) {
        List<MixBars.Bar> bars = new ArrayList<>();
        outcome.cases()
                .forEach((name, each) ->
                        bars.add(outcome.bar(name, aim.alike(each.path("optima").path(aim.place())))));
        bars.add(outcome.bar(
                "robust mix", aim.alike(outcome.result().path("robust").path(aim.place()))));
        return new MixBars(
                "Sensitivities",
                "The best mix if an assumption is changed. The robust mix loses least in the worst of these cases.",
                "",
                false,
                outcome.assets(),
                bars);
    }

    private Picture convergence(ObjectiveResult aim) {
        JsonNode advances = aim.optimum().path("convergence");
        List<double[]> points =
                new ArrayList<>(Chart.Series.of("", Chart.Mark.DOTS, advances, "evaluated", aim.worthKey())
                        .points());
        List<double[]> found = List.copyOf(points);
        points.add(new double[] {
            outcome.result().path("evaluated").asDouble(), CellFormats.number(aim.optimum(), aim.worthKey())
        });
        return new Chart(
                "Convergence of the search",
                "Each dot is a round that found a better mix"
                        + (aim.optimum().has("keeps_limits") ? ", where keeping the limit comes first." : "."),
                new Chart.Axis("Mixes tried", Chart.Unit.AMOUNT),
                new Chart.Axis(Phrases.title(aim.measure()), aim.isRate() ? Chart.Unit.PERCENT : Chart.Unit.AMOUNT),
                List.of(
                        new Chart.Series("Best so far", Chart.Mark.STEPS, points),
                        new Chart.Series("Best so far", Chart.Mark.DOTS, found)));
    }
}
