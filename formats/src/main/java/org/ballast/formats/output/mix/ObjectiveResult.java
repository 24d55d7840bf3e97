package org.ballast.formats.output.mix;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.OptionalDouble;
import java.util.Set;
import org.ballast.engine.Words;
import org.ballast.formats.output.exhibit.Cell;
import org.ballast.formats.output.exhibit.CellFormats;
import org.ballast.formats.output.exhibit.Phrases;

/**
 * One objective and its optimum.
 *
 * @param place among the study's objectives
 */
record ObjectiveResult(int place, JsonNode settings, JsonNode optimum) {
    private static final Set<String> RATES = Set.of("ruin", "roy", "annualised_return", "contribution_rate");

    String name() {
        return optimum.path("objective").asText();
    }

    String criterion() {
        return settings.path("criterion").asText();
    }

    String terms() {
        return settings.path("terms").asText();
    }

    boolean isRate() {
        return RATES.contains(criterion());
    }

    OptionalDouble ruinLimit() {
        return settings.has("max_ruin")
                ? OptionalDouble.of(settings.path("max_ruin").asDouble())
                : OptionalDouble.empty();
    }

    double mixError() {
        return CellFormats.mixError(optimum);
    }

    /** A portfolio whose weights have no standard errors of their own, to be shown with no more digits than the optimum's. */
    JsonNode alike(JsonNode portfolio) {
        ObjectNode copy = portfolio.deepCopy();
        return copy.set("mix_se", optimum.path("mix_se"));
    }

    /** The key of what a portfolio is worth under this objective. */
    String worthKey() {
        return optimum.has("certainty_equivalent") ? "certainty_equivalent" : "value";
    }

    Cell worth(JsonNode portfolio) {
        return figure(portfolio, worthKey());
    }

    /** An estimate in the units of this objective's worth. */
    Cell figure(JsonNode holder, String key) {
        return figure(CellFormats.number(holder, key), CellFormats.number(holder, key + "_se"));
    }

    Cell figure(double value, double standardError) {
        return isRate() ? CellFormats.percent(value, standardError) : CellFormats.amount(value, standardError);
    }

    /** The standard error of such an estimate. */
    Cell error(JsonNode holder, String key) {
        double error = CellFormats.number(holder, key + "_se");
        return figure(error, error);
    }

    /** A difference in worth, in words: one between rates is in points. */
    String difference(double value, double standardError) {
        return isRate()
                ? Phrases.points(figure(value, standardError))
                : figure(value, standardError).text();
    }

    /** What the worth measures. */
    String measure() {
        return switch (criterion()) {
            case "mean", "telser" -> "mean payout";
            case "roy" -> "chance of missing the target";
            case "ruin" -> "probability of ruin";
            case "kataoka", "quantile" -> percent("level") + " point of the payout";
            case "cvar" -> "mean of the worst " + percent("level");
            default -> Phrases.spaced(optimum.has("certainty_equivalent") ? "certainty_equivalent" : criterion());
        };
    }

    /** What is sought, as in "it has the highest mean real payout". */
    String goal() {
        String payout = terms() + (settings.has("discount_factor") ? " dividends" : " payout");
        String sought = switch (criterion()) {
            case "exponential_utility" ->
                "highest expected utility of the " + payout + " at a risk tolerance of " + amount("risk_tolerance");
            case "log_utility", "power_utility", "quadratic_utility" ->
                "highest expected " + Phrases.spaced(criterion()) + " of the " + payout;
            case "mean" -> "highest mean " + payout;
            case "variance" -> "least variance of the " + payout;
            case "mean_square" -> "least mean square gap between the " + payout + " and " + amount("target");
            case "roy" -> "least chance of a " + payout + " of " + amount("target") + " or less";
            case "kataoka", "quantile" -> "highest " + percent("level") + " point of the " + payout;
            case "telser" ->
                "highest mean " + payout + " with at most a " + percent("level") + " chance of " + amount("target")
                        + " or less";
            case "cvar" -> "highest mean of the worst " + percent("level") + " of " + payout + "s";
            case "shortfall_risk" ->
                "least gap between the mean " + payout + " and the mean of the worst " + percent("level");
            case "annualised_return" -> "highest mean annualised return";
            case "required_capital" -> "least need of initial assets for a " + percent("ruin") + " chance of ruin";
            case "contribution_rate" -> "least expected contribution rate";
            default ->
                "least " + measure()
                        + (settings.has("target") ? " of the " + payout + " below " + amount("target") : "");
        };
        return "the " + sought + (settings.has("max_ruin") ? ", with ruin held to " + percent("max_ruin") : "");
    }

    private String amount(String key) {
        return Words.number(settings.path(key).asDouble());
    }

    private String percent(String key) {
        return Words.percent(settings.path(key).asDouble());
    }
}
