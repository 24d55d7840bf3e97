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
import org.ballast.formats.output.exhibit.Money;
import org.ballast.formats.output.exhibit.Phrases;
import org.ballast.formats.output.exhibit.Picture;
import org.ballast.formats.output.result.OptimumEntry;
import org.ballast.formats.output.result.PortfolioEntry;

/** The pictures of a search: its optima, the mixes it passed over, and how it got there. */
record MixPictures(SearchOutcome outcome) {
    private static final int MOST_NAMED = 12;

    /** Fewer improvements than this show no convergence. */
    private static final int FEWEST_ROUNDS = 3;

    /** Utilities that differ only in risk tolerance share a picture. The other objectives share one too. */
    List<Picture> optima() {
        Map<String, List<ObjectiveResult>> families = outcome.objectives().stream()
                .filter(each -> each.settings().criterion().equals("exponential_utility"))
                .collect(Collectors.groupingBy(this::family, LinkedHashMap::new, Collectors.toList()));
        families.values().removeIf(family -> family.size() == 1);
        Money money = outcome.labels().money();
        List<ObjectiveResult> others = new ArrayList<>(outcome.objectives());
        List<Picture> pictures = new ArrayList<>();
        families.forEach((name, family) -> {
            family.forEach(member -> others.removeIf(each -> each.index() == member.index()));
            pictures.add(withHeld(
                    "Optimal mix against risk tolerance: " + name,
                    "A higher tolerance is bolder.",
                    "Risk tolerance" + (money.symbol().isEmpty() ? " (" + money.unit() + ")" : ""),
                    family.stream()
                            .sorted(Comparator.comparingDouble(
                                    each -> each.settings().riskTolerance()))
                            .map(each -> bar(
                                    money.show(CellFormats.money(each.settings().riskTolerance(), 0))
                                            .text(),
                                    each.optimum().best(),
                                    each.optimum().mixError()))));
        });
        if (!others.isEmpty()) {
            pictures.add(withHeld(
                    !families.isEmpty()
                            ? "Optimal mix: other objectives"
                            : others.size() == 1 ? "The advised mix" : "Optimal mix for each objective",
                    "",
                    "",
                    others.stream()
                            .map(each -> bar(
                                    outcome.objectives().size() == 1 ? "Advised" : each.name(),
                                    each.optimum().best(),
                                    each.optimum().mixError()))));
        }
        List<PortfolioEntry> listed = outcome.result().portfolios();
        if (listed.size() <= MOST_NAMED
                && listed.stream().allMatch(each -> each.name().isPresent())) {
            pictures.add(withHeld(
                    "Listed mixes", "", "", listed.stream().map(each -> bar(outcome.name(each), each, 0))));
        }
        return pictures;
    }

    private String family(ObjectiveResult objective) {
        return objective
                        .settings()
                        .discountFactor()
                        .map(factor -> objective.terms() + " dividends discounted by " + Words.number(factor))
                        .orElse(outcome.payout(objective.settings().terms()))
                + objective
                        .settings()
                        .maxRuin()
                        .map(most -> ", ruin at most " + Words.percent(most))
                        .orElse("");
    }

    private MixBars.Bar bar(String label, PortfolioEntry portfolio, double mixError) {
        return new MixBars.Bar(
                Phrases.capital(label),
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

    /** How the advice changes with time, and with the assumptions. */
    List<Picture> changes(ObjectiveResult objective) {
        List<Picture> pictures = new ArrayList<>();
        objective
                .optimum()
                .dynamic()
                .map(OptimumEntry.DynamicEntry::glidePath)
                .filter(path -> !path.isEmpty())
                .ifPresent(path -> pictures.add(glidePath(objective, path)));
        if (!outcome.result().robust().isEmpty()) {
            pictures.add(sensitivities(objective));
        }
        return pictures;
    }

    List<Picture> search(ObjectiveResult objective) {
        List<Picture> pictures = new ArrayList<>();
        if (outcome.result().portfolios().size() > 1) {
            pictures.add(meanAgainstSpread(objective));
            if (outcome.model().canBeRuined()) {
                pictures.add(rewardAgainstRuin(objective));
            }
        }
        if (!outcome.isListed()
                && !outcome.settings().search().method().equals("grid")
                && objective.optimum().convergence().size() >= FEWEST_ROUNDS) {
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

    private Chart.Axis meanAxis(ObjectiveResult objective) {
        return Chart.Axis.money("Mean " + outcome.payout(objective.settings().terms()));
    }

    private Picture meanAgainstSpread(ObjectiveResult objective) {
        return new MixCloud(
                "Mean against standard deviation",
                "Each dot is a mix that was tried. An efficient one is beaten by no other on both counts.",
                Chart.Axis.money("Standard deviation of the " + outcome.model().payoutName()),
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
                Chart.Axis.of(
                        Phrases.capital(objective.wording().measure()),
                        objective.wording().unit()),
                List.of(new Chart.Series(found.name(), Chart.Mark.STEPS, steps), found));
    }
}
