package org.ballast.formats.output.mix;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ballast.engine.Quantity;
import org.ballast.engine.Words;
import org.ballast.engine.measure.Estimate;
import org.ballast.engine.measure.Score;
import org.ballast.formats.output.exhibit.Cell;
import org.ballast.formats.output.exhibit.CellFormats;
import org.ballast.formats.output.exhibit.Phrases;
import org.ballast.formats.output.result.MixDocument;
import org.ballast.formats.output.result.OptimumEntry;
import org.ballast.formats.output.result.PortfolioEntry;

/** A search's answer in plain words. */
record MixAnswer(SearchOutcome outcome) {
    /** Past this many objectives, the opening gives the range of their answers and only the first in full. */
    private static final int MOST_IN_FULL = 2;
    /** A result lists only so many rivals, so a count near that is too low. */
    private static final int MANY_RIVALS = 100;

    List<String> opening() {
        List<ObjectiveResult> objectives = outcome.objectives();
        List<String> paragraphs = new ArrayList<>();
        if (objectives.size() == 1) {
            paragraphs.addAll(of(objectives.get(0)));
        } else {
            paragraphs.add(range());
            boolean many = objectives.size() > MOST_IN_FULL;
            for (ObjectiveResult objective : objectives.subList(0, many ? 1 : MOST_IN_FULL)) {
                paragraphs.add(String.join(" ", of(objective)) + (many ? " The others follow below." : ""));
            }
        }
        paragraphs.add("The " + outcome.model().payoutName() + " is "
                + outcome.model().payoutMeaning(outcome.horizon()) + ".");
        return paragraphs;
    }

    /** The mix, how sure it is, its ruin, and what it gains. */
    List<String> of(ObjectiveResult objective) {
        List<String> paragraphs = new ArrayList<>(List.of(mix(objective)));
        paragraphs.addAll(outcome.model().advice(outcome, objective.optimum().best()));
        boolean isOnlyMix = outcome.isListed() && outcome.result().portfolios().size() == 1;
        String goal = keepsLimits(objective) && !isOnlyMix
                ? (outcome.isDynamic() ? "This strategy has " : "It has ") + new FigureExhibits(outcome).goal(objective)
                        + "."
                : "";
        paragraphs.add((goal + ruin(objective)).strip());
        outcome.result().held().ifPresent(held -> paragraphs.add(againstHeld(objective, held)));
        objective.optimum().dynamic().ifPresent(dynamic -> paragraphs.add(againstFixed(objective, dynamic)));
        paragraphs.add(certainty(objective));
        worstVariation(objective).ifPresent(paragraphs::add);
        paragraphs.removeIf(String::isEmpty);
        return paragraphs;
    }

    private static boolean keepsLimits(ObjectiveResult objective) {
        return objective.assessment().keepsLimits().orElse(true);
    }

    /** A mix that breaks a limit can beat the optimum, so that is said first. */
    private String againstHeld(ObjectiveResult objective, PortfolioEntry held) {
        FigureExhibits figures = new FigureExhibits(outcome);
        List<String> broken = Stream.concat(
                        brokenConstraints(held),
                        objective.assessment().limits().stream()
                                .filter(figures::heldBreaks)
                                .map(limit -> {
                                    Quantity figure = outcome.figure(limit.figure());
                                    return "its " + Phrases.inSentence(figure.label()) + " is "
                                            + outcome.labels()
                                                    .money()
                                                    .words(CellFormats.of(held.figure(limit.figure()), figure.unit()))
                                            + " and should be " + figures.bounds(limit);
                                }))
                .toList();
        Estimate gain = objective.optimum().gainOverHeld().orElseThrow();
        if (broken.isEmpty()) {
            return "Against the mix now held, " + gain(objective, gain)
                    + (gain.value() < 0
                                    && (outcome.isListed()
                                            || outcome.settings()
                                                    .search()
                                                    .method()
                                                    .equals("grid"))
                            ? " The search did not have that mix to choose."
                            : "");
        }
        return "The mix now held breaks " + (broken.size() == 1 ? "a limit" : broken.size() + " limits") + ": "
                + String.join("; ", broken) + ". "
                + (gain.value() < 0 && keepsLimits(objective)
                        ? "Keeping within the limits has a price: "
                        : "Against that mix, ")
                + gain(objective, gain);
    }

    private Stream<String> brokenConstraints(PortfolioEntry held) {
        return outcome.settings().constraints().stream().flatMap(constraint -> {
            double share = constraint.assets().stream()
                    .mapToDouble(asset -> held.mix().getOrDefault(asset, 0.0))
                    .sum();
            boolean isOver = share > constraint.max() + FigureExhibits.ROUNDING;
            return isOver || share < constraint.min() - FigureExhibits.ROUNDING
                    ? Stream.of("its share in "
                            + Phrases.list(constraint.assets().stream()
                                    .map(outcome.labels()::asset)
                                    .toList()) + " is " + CellFormats.weight(share, 0) + " and should be "
                            + (isOver
                                    ? "at most " + Words.percent(constraint.max())
                                    : "at least " + Words.percent(constraint.min())))
                    : Stream.empty();
        });
    }

    private String againstFixed(ObjectiveResult objective, OptimumEntry.DynamicEntry dynamic) {
        String fixed =
                outcome.name(dynamic.bestStatic().best(), objective.optimum().mixError());
        return dynamic.gainOverStatic().value() == 0
                ? "Changing the mix over time adds nothing to the "
                        + objective.wording().measure() + ": a fixed mix (" + fixed + ") does as well."
                : "Against the best fixed mix (" + fixed + "), " + gain(objective, dynamic.gainOverStatic());
    }

    private String range() {
        List<ObjectiveResult> objectives = outcome.objectives();
        String ruin = outcome.model().canBeRuined()
                ? " The probability of ruin "
                        + span(each -> CellFormats.percent(each.score().ruin())) + "."
                : "";
        ObjectiveResult first = objectives.get(0);
        if (outcome.result().optimalFor(first.optimum().portfolio()).size() == objectives.size()) {
            return "The " + objectives.size() + " objectives agree on " + Phrases.list(first.holdings(first.mix()))
                    + "." + ruin;
        }
        String asset = Collections.max(first.mix().keySet(), Comparator.comparingDouble(this::weightRange));
        int column = List.copyOf(first.mix().keySet()).indexOf(asset);
        return "The best mix depends on the objective. Across the " + objectives.size() + " here, the share in "
                + outcome.labels().asset(asset) + " "
                + span(each -> each.weights(each.mix()).get(column)) + "." + ruin;
    }

    private double weightRange(String asset) {
        DoubleSummaryStatistics weights = outcome.objectives().stream()
                .mapToDouble(each -> each.mix().getOrDefault(asset, 0.0))
                .summaryStatistics();
        return weights.getMax() - weights.getMin();
    }

    private String span(Function<ObjectiveResult, Cell> figure) {
        List<Cell> sorted = outcome.objectives().stream()
                .map(figure)
                .sorted(Comparator.comparingDouble(Cell::value))
                .toList();
        String least = sorted.get(0).text();
        String most = sorted.get(sorted.size() - 1).text();
        return least.equals(most) ? "is " + least : "runs from " + least + " to " + most;
    }

    private String mix(ObjectiveResult objective) {
        List<PortfolioEntry> portfolios = outcome.result().portfolios();
        String mix = portfolios
                        .get(objective.optimum().portfolio())
                        .name()
                        .map(name -> "“" + name + "”: ")
                        .orElse("")
                + Phrases.list(objective.holdings(objective.mix()));
        String start = outcome.objectives().size() == 1 ? "The " : "For " + objective.quoted() + ", the ";
        String holds = outcome.isDynamic() ? " starts with " : " is ";
        String kind = (outcome.isDynamic() ? "strategy" : "mix") + (outcome.isListed() ? " of those listed" : "");
        String goal = new FigureExhibits(outcome).goal(objective);
        if (!keepsLimits(objective)) {
            return start + "limit cannot be met: the aim was " + goal
                    + (objective.namedLimits().isEmpty() ? ". The safest " : ". The nearest ") + kind + holds + mix
                    + ".";
        }
        return outcome.isListed() && portfolios.size() == 1
                ? start + "one mix listed" + holds + mix + "."
                : start + "best " + kind + holds + mix + ".";
    }

    private String certainty(ObjectiveResult objective) {
        double error = objective.optimum().mixError();
        int peers = objective.optimum().indistinguishable().size();
        if (Double.isNaN(error)) {
            return "There are too few scenarios to say how sure that is.";
        }
        if (outcome.result().portfolios().size() == 1) {
            return "There is no other to compare it with.";
        }
        Score.Payout payout = objective.score().nominal();
        if (payout.sd().value() > 0 && payout.mean().standardError() == 0) {
            return "There is no sampling error.";
        }
        String weights = error < 0.0005
                ? (peers == 0
                        ? "Another set of scenarios would very likely give the same mix"
                        : "No weight has a measurable standard error")
                : outcome.isListed()
                        ? "Another set of scenarios might pick another"
                        : "With another set of scenarios a weight might move by "
                                + Phrases.points(CellFormats.percent(error, Math.max(error, 0.001)))
                                + " (one standard error)";
        String rivals =
                peers > MANY_RIVALS ? "over " + MANY_RIVALS + " other mixes" : Phrases.count(peers, "other mix");
        return weights + (peers == 0 ? "." : "; " + rivals + " did about as well on these.");
    }

    private String ruin(ObjectiveResult objective) {
        if (!outcome.model().canBeRuined()) {
            return "";
        }
        Estimate ruin = objective.score().ruin();
        String searched = ruin.value() == 0
                ? " No scenario of the search ends in ruin"
                : " The probability of ruin is " + CellFormats.percent(ruin);
        OptimumEntry.FreshEntry fresh = objective.optimum().fresh();
        if (fresh != null) {
            List<Cell> ends = MixExhibits.ruinInterval(fresh);
            return searched + "; fresh scenarios put the chance between " + ends.get(0) + " and " + ends.get(1)
                    + " (95% confidence).";
        }
        double error = ruin.standardError();
        return searched + (error > 0 ? " (standard error " + CellFormats.percent(error, error) + ")." : ".");
    }

    private static String gain(ObjectiveResult objective, Estimate estimate) {
        double gain = estimate.value();
        double error = estimate.standardError();
        if (Double.isNaN(gain)) {
            return "its gain cannot be measured.";
        }
        if (gain == 0) {
            return "it gains nothing.";
        }
        return "the " + objective.wording().measure() + " is " + (gain > 0 ? "better" : "worse") + " by "
                + objective.difference(Math.abs(gain), error)
                + (error > 0 ? " (standard error " + objective.difference(error, error) + ")" : "")
                + (Math.abs(gain) < 1.96 * error ? ", which could be chance." : ".");
    }

    private Optional<String> worstVariation(ObjectiveResult objective) {
        Function<MixDocument.SensitivityEntry, Estimate> loss =
                each -> each.optima().get(objective.index()).loss();
        return outcome.result().sensitivities().stream()
                .filter(each -> loss.apply(each).value() > 0)
                .max(Comparator.comparingDouble(each -> loss.apply(each).value()))
                .map(worst -> "Of the changes of assumption tried, “" + worst.name()
                        + "” matters most: the best mix would then be "
                        + Phrases.list(objective.holdings(
                                worst.optima().get(objective.index()).best().mix()))
                        + ", and keeping this one would cost "
                        + objective.difference(
                                loss.apply(worst).value(), loss.apply(worst).standardError())
                        + " in " + objective.wording().measure() + ".");
    }
}
