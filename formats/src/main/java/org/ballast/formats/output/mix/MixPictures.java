package org.ballast.formats.output.mix;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ballast.engine.Words;
import org.ballast.formats.output.exhibit.CellFormats;
import org.ballast.formats.output.exhibit.Chart;
import org.ballast.formats.output.exhibit.MixBars;
import org.ballast.formats.output.exhibit.MixCloud;
import org.ballast.formats.output.exhibit.Phrases;
import org.ballast.formats.output.exhibit.Picture;
import org.ballast.formats.output.result.OptimumEntry;
import org.ballast.formats.output.result.PortfolioEntry;

/** The pictures of a search: its optima, the mixes it passed over, and how it got there. */
record MixPictures(SearchOutcome outcome) {
    private static final int MOST_NAMED = 12;

    /** Utilities that differ only in risk tolerance share a picture. The other objectives share one too. */
    List<Picture> optima() {
        Map<String, List<ObjectiveResult>> families = outcome.objectives().stream()
                .filter(each -> each.settings().criterion().equals("exponential_utility"))
                .collect(Collectors.groupingBy(MixPictures::family, LinkedHashMap::new, Collectors.toList()));
        families.values().removeIf(family -> family.size() == 1);
        List<ObjectiveResult> others = new ArrayList<>(outcome.objectives());
        List<Picture> pictures = new ArrayList<>();
        families.forEach((name, family) -> {
            family.forEach(member -> others.removeIf(each -> each.index() == member.index()));
            pictures.add(withHeld(
                    "Optimal mix against risk tolerance: " + name,
                    "A higher tolerance is bolder.",
                    "Risk tolerance (money)",
                    family.stream()
                            .sorted(Comparator.comparingDouble(
                                    each -> each.settings().riskTolerance()))
                            .map(each -> bar(
                                    Words.number(each.settings().riskTolerance()),
                                    each.optimum().best(),
                                    each.optimum().mixError()))));
        });
        if (!others.isEmpty()) {
            pictures.add(withHeld(
                    "Optimal mix"
                            + (families.isEmpty()
                                    ? (others.size() == 1 ? "" : " for each objective")
                                    : ": other objectives"),
                    "",
                    "",
                    others.stream()
                            .map(each -> bar(
                                    each.name(),
                                    each.optimum().best(),
                                    each.optimum().mixError()))));
        }
        List<PortfolioEntry> listed = outcome.result().portfolios();
        if (listed.size() <= MOST_NAMED
                && listed.stream().allMatch(each -> each.name().isPresent())) {
            pictures.add(withHeld(
                    "Listed mixes", "", "", listed.stream().map(each -> bar(SearchOutcome.name(each), each, 0))));
        }
        return pictures;
    }

    private static String family(ObjectiveResult objective) {
        return objective.terms()
                + objective
                        .settings()
                        .discountFactor()
                        .map(factor -> " dividends discounted by " + Words.number(factor))
                        .orElse(" payout")
                + objective
                        .settings()
                        .maxRuin()
                        .map(most -> ", ruin at most " + Words.percent(most))
                        .orElse("");
    }

    private MixBars.Bar bar(String label, PortfolioEntry portfolio, double mixError) {
        return new MixBars.Bar(
                label,
                CellFormats.weights(portfolio.mix(), mixError),
                outcome.model().canBeRuined()
                        ? Optional.of(CellFormats.percent(portfolio.score().ruin()))
                        : Optional.empty());
    }

    private MixBars withHeld(String title, String note, String across, Stream<MixBars.Bar> bars) {
        return new MixBars(
                title,
                (note + (outcome.isDynamic() ? " Mixes are for the first year." : "")).strip(),
                across,
                false,
                outcome.assets(),
                Stream.concat(bars, outcome.result().held().stream().map(held -> bar("now held", held, 0)))
                        .toList());
    }

    List<Picture> of(ObjectiveResult objective) {
        List<Picture> pictures = new ArrayList<>();
        objective
                .optimum()
                .dynamic()
                .map(OptimumEntry.DynamicEntry::glidePath)
                .filter(path -> !path.isEmpty())
                .ifPresent(path -> pictures.add(glidePath(objective, path)));
        if (outcome.result().portfolios().size() > 1) {
            pictures.add(meanAgainstSpread(objective));
            if (outcome.model().canBeRuined()) {
                pictures.add(rewardAgainstRuin(objective));
            }
        }
        if (!outcome.result().robust().isEmpty()) {
            pictures.add(sensitivities(objective));
        }
        if (!outcome.isListed() && !outcome.settings().search().method().equals("grid")) {
            pictures.add(convergence(objective));
        }
        return pictures;
    }

    private Picture glidePath(ObjectiveResult objective, List<OptimumEntry.GlideStep> path) {
        return new MixBars(
                "Glide path",
                "For a typical scenario, in which yields stay where they start and assets earn their average returns.",
                Chart.Axis.YEARS_FROM_NOW.label(),
                true,
                outcome.assets(),
                path.stream()
                        .map(step -> new MixBars.Bar(
                                Integer.toString(step.year()), objective.weights(step.mix()), Optional.empty()))
                        .toList());
    }

    private static Chart.Axis meanAxis(ObjectiveResult objective) {
        return Chart.Axis.money("Mean " + objective.terms() + " payout");
    }

    private static Picture meanAgainstSpread(ObjectiveResult objective) {
        return new MixCloud(
                "Mean against standard deviation",
                "Each dot is a mix that was tried. An efficient one is beaten by no other on both counts.",
                Chart.Axis.money("Standard deviation of the payout"),
                objective.terms() + ".sd",
                meanAxis(objective),
                objective.terms() + ".mean",
                objective.optimum().portfolio(),
                Double.NaN);
    }

    private Picture rewardAgainstRuin(ObjectiveResult objective) {
        boolean byReturn = outcome.model().rewardsReturn()
                || objective.settings().criterion().equals("annualised_return");
        return new MixCloud(
                "Reward against ruin",
                "Higher and further to the left is better.",
                Chart.Axis.RUIN,
                "ruin",
                byReturn ? Chart.Axis.ANNUALISED_RETURN : meanAxis(objective),
                byReturn ? "annualised_return" : objective.terms() + ".mean",
                objective.optimum().portfolio(),
                objective.settings().maxRuin().orElse(Double.NaN));
    }

    private Picture sensitivities(ObjectiveResult objective) {
        double mixError = objective.optimum().mixError();
        List<MixBars.Bar> bars = new ArrayList<>();
        outcome.assumptions()
                .forEach(each -> bars.add(bar(each.name(), each.optima().get(objective.index()), mixError)));
        bars.add(bar(
                "robust mix", outcome.result().robust().get(objective.index()).best(), mixError));
        return new MixBars(
                "Sensitivities",
                "The best mix if an assumption is changed. The robust mix loses least in the worst of these cases.",
                "",
                false,
                outcome.assets(),
                bars);
    }

    private Picture convergence(ObjectiveResult objective) {
        Chart.Series found = Chart.Series.of(
                "Best so far",
                Chart.Mark.DOTS,
                objective.optimum().convergence(),
                each -> (double) each.evaluated(),
                each -> each.best().worth().value());
        List<double[]> steps = new ArrayList<>(found.points());
        steps.add(new double[] {
            (double) outcome.result().evaluated(), objective.score().worth().value()
        });
        return new Chart(
                "Convergence of the search",
                "Each dot is a round that found a better mix"
                        + (objective.assessment().keepsLimits().isPresent()
                                ? ", where keeping the limit comes first."
                                : "."),
                new Chart.Axis("Mixes tried", Chart.Unit.AMOUNT),
                new Chart.Axis(
                        Phrases.title(objective.wording().measure()),
                        Chart.Unit.of(objective.wording().unit())),
                List.of(new Chart.Series(found.name(), Chart.Mark.STEPS, steps), found));
    }
}
