package org.ballast.formats.output.mix;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ballast.engine.Words;
import org.ballast.formats.output.exhibit.Cell;
import org.ballast.formats.output.exhibit.CellFormats;
import org.ballast.formats.output.exhibit.Phrases;

/** A search's answer in plain words. */
record MixAnswer(SearchOutcome outcome) {
    /** Past this many objectives, the opening gives the range of their answers and only the first in full. */
    private static final int MOST_IN_FULL = 2;
    /** A result lists only so many rivals, so a count near that is too low. */
    private static final int MANY_RIVALS = 100;

    List<String> opening() {
        List<ObjectiveResult> aims = outcome.aims();
        List<String> paragraphs = new ArrayList<>();
        if (aims.size() == 1) {
            paragraphs.addAll(of(aims.get(0)));
        } else {
            paragraphs.add(range());
            aims.stream()
                    .limit(aims.size() > MOST_IN_FULL ? 1 : MOST_IN_FULL)
                    .forEach(aim -> paragraphs.add(String.join(" ", of(aim))
                            + (aims.size() > MOST_IN_FULL ? " The others follow below." : "")));
        }
        paragraphs.add(meanings());
        return paragraphs;
    }

    /** The mix, how sure it is, its ruin, and what it gains. */
    List<String> of(ObjectiveResult aim) {
        return Stream.of(mix(aim), certainty(aim) + ruin(aim), againstHeld(aim), againstStatic(aim), variations(aim))
                .filter(words -> !words.isEmpty())
                .toList();
    }

    private String range() {
        List<ObjectiveResult> aims = outcome.aims();
        String ruin = outcome.canBeRuined()
                ? " The probability of ruin " + span(optimum -> CellFormats.percent(optimum, "ruin")) + "."
                : "";
        if (aims.stream().map(aim -> aim.optimum().path("portfolio")).distinct().count() == 1) {
            return "The " + aims.size() + " objectives agree on "
                    + Phrases.list(Phrases.holdings(aims.get(0).optimum())) + "." + ruin;
        }
        String asset = Collections.max(outcome.assets(), Comparator.comparingDouble(this::swing));
        return "The best mix depends on the objective. Across the " + aims.size() + " here, the share in " + asset + " "
                + span(optimum -> CellFormats.weight(optimum, asset)) + "." + ruin;
    }

    private double swing(String asset) {
        DoubleSummaryStatistics weights = outcome.aims().stream()
                .mapToDouble(aim -> CellFormats.weight(aim.optimum(), asset).value())
                .summaryStatistics();
        return weights.getMax() - weights.getMin();
    }

    private String span(Function<JsonNode, Cell> figure) {
        List<Cell> sorted = outcome.aims().stream()
                .map(aim -> figure.apply(aim.optimum()))
                .sorted(Comparator.comparingDouble(Cell::value))
                .toList();
        String least = sorted.get(0).text();
        String most = sorted.get(sorted.size() - 1).text();
        return least.equals(most) ? "is " + least : "runs from " + least + " to " + most;
    }

    private String mix(ObjectiveResult aim) {
        JsonNode optimum = aim.optimum();
        JsonNode name = outcome.result()
                .path("portfolios")
                .path(optimum.path("portfolio").asInt())
                .path("name");
        String mix = (name.isTextual() ? "“" + name.asText() + "”: " : "") + Phrases.list(Phrases.holdings(optimum));
        String start = outcome.aims().size() == 1 ? "The " : "For " + aim.name() + ", the ";
        String holds = outcome.isDynamic() ? " starts with " : " is ";
        String kind = (outcome.isDynamic() ? "strategy" : "mix") + (outcome.isListed() ? " of those listed" : "");
        if (!optimum.path("keeps_limits").asBoolean(true)) {
            return start + "limit cannot be met: the aim was " + aim.goal() + ". The safest " + kind + holds + mix
                    + ".";
        }
        return outcome.isListed() && outcome.result().path("portfolios").size() == 1
                ? start + "one mix listed" + holds + mix + "."
                : start + "best " + kind + holds + mix + ". It has " + aim.goal() + ".";
    }

    private String certainty(ObjectiveResult aim) {
        double error = aim.mixError();
        int peers = aim.optimum().path("indistinguishable").size();
        if (Double.isNaN(error)) {
            return "There are too few scenarios to say how sure that is.";
        }
        if (outcome.result().path("portfolios").size() == 1) {
            return "There is no other to compare it with.";
        }
        JsonNode payout = aim.optimum().path("nominal");
        if (payout.path("sd").asDouble() > 0 && payout.path("mean_se").asDouble() == 0) {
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
        return weights + (peers == 0 ? "." : "; " + rivals + " cannot be told from it on these.");
    }

    private String ruin(ObjectiveResult aim) {
        if (!outcome.canBeRuined()) {
            return "";
        }
        JsonNode optimum = aim.optimum();
        JsonNode fresh = optimum.path("fresh");
        String searched = optimum.path("ruin").asDouble() == 0
                ? " No scenario of the search ends in ruin"
                : " The probability of ruin is " + CellFormats.percent(optimum, "ruin");
        double error = CellFormats.number(optimum, "ruin_se");
        return searched
                + (fresh.isObject()
                        ? "; fresh scenarios put the chance between "
                                + Phrases.list(MixExhibits.ruinInterval(fresh).stream()
                                        .map(Cell::text)
                                        .toList())
                                + " (95% confidence)."
                        : error > 0 ? " (standard error " + CellFormats.percent(error, error) + ")." : ".");
    }

    private String againstHeld(ObjectiveResult aim) {
        JsonNode held = outcome.result().path("held");
        return !held.isObject()
                ? ""
                : "Against the mix now held (" + SearchOutcome.name(held)
                        + (outcome.canBeRuined() ? "; ruin " + CellFormats.percent(held, "ruin") : "") + "), "
                        + gain(aim, "gain_over_held");
    }

    private static String againstStatic(ObjectiveResult aim) {
        JsonNode fixed = aim.optimum().path("best_static");
        return !fixed.isObject()
                ? ""
                : "Against the best fixed mix (" + SearchOutcome.name(aim.alike(fixed)) + "), "
                        + gain(aim, "gain_over_static");
    }

    private static String gain(ObjectiveResult aim, String key) {
        double gain = CellFormats.number(aim.optimum(), key);
        double error = CellFormats.number(aim.optimum(), key + "_se");
        if (Double.isNaN(gain)) {
            return "its gain cannot be measured.";
        }
        if (gain == 0) {
            return "it gains nothing.";
        }
        return "the " + aim.measure() + " is " + (gain > 0 ? "better" : "worse") + " by "
                + aim.difference(Math.abs(gain), error)
                + (error > 0 ? " (standard error " + aim.difference(error, error) + ")" : "")
                + (Math.abs(gain) < 1.96 * error ? ", which could be chance." : ".");
    }

    private String variations(ObjectiveResult aim) {
        Function<JsonNode, JsonNode> effect =
                variation -> variation.path("optima").path(aim.place());
        return outcome.result()
                .path("sensitivities")
                .valueStream()
                .filter(variation -> effect.apply(variation).path("loss").asDouble() > 0)
                .max(Comparator.comparingDouble(
                        variation -> effect.apply(variation).path("loss").asDouble()))
                .map(worst -> "Of the changes of assumption tried, “"
                        + worst.path("name").asText()
                        + "” matters most: the best mix would then be "
                        + Phrases.list(Phrases.holdings(aim.alike(effect.apply(worst))))
                        + ", and keeping this one would cost "
                        + aim.difference(
                                CellFormats.number(effect.apply(worst), "loss"),
                                CellFormats.number(effect.apply(worst), "loss_se"))
                        + " in " + aim.measure() + ".")
                .orElse("");
    }

    private String meanings() {
        JsonNode liabilities = outcome.liabilities();
        String end = " after " + outcome.horizon();
        String dividends = "the dividends, accumulated for " + outcome.horizon();
        String meanings = switch (outcome.model()) {
            case "life_office" ->
                dividends + ". Ruin means that assets fall below the statutory reserve plus the guarantee fund";
            case "cash_flows" ->
                liabilities.has("reserve")
                        ? dividends + ". Ruin means that assets fall below the reserve"
                        : "what is left" + end + ". Ruin means that the assets run out";
            case "whole_life" ->
                "the fund less its target" + end + ". Ruin means "
                        + Phrases.count(liabilities.path("years_below_target").asInt(), "year")
                        + " in a row below the target";
            case "claims_runoff" ->
                "what is left after the last claim. Ruin means that the assets do not meet the claims";
            case "pension_scheme" ->
                "the surplus" + end + ". Ruin means that funding falls below "
                        + Words.percent(liabilities.path("min_funding").asDouble());
            default ->
                "what the fund is worth" + end
                        + (outcome.canBeRuined() ? ". Ruin means that the guarantee is needed" : "");
        };
        return "The payout is " + meanings + "."
                + (outcome.aims().stream().anyMatch(aim -> aim.optimum().has("certainty_equivalent"))
                        ? " A certainty equivalent is the sure amount that would be worth as much as the uncertain one."
                        : "");
    }
}
