package org.ballast.formats.output.mix;

import org.ballast.engine.Quantity;
import org.ballast.engine.Words;
import org.ballast.formats.output.exhibit.Phrases;
import org.ballast.formats.output.result.MixDocument;
import org.ballast.formats.output.result.StudySettings;

/**
 * A criterion in words.
 *
 * @param goal what is sought, such as "highest mean real payout"
 * @param measure what its value is, such as "mean payout"
 */
public record CriterionWording(String goal, String measure, Quantity.Unit unit) {
    static CriterionWording of(StudySettings.ObjectiveSettings objective, MixDocument result) {
        if (objective.figure().isPresent()) {
            Quantity figure = result.figure(objective.figure().get());
            String measure = Phrases.inSentence(figure.label());
            return new CriterionWording(objective.criterion() + " " + measure, measure, figure.unit());
        }
        String payout =
                Words.key(objective.terms()) + (objective.discountFactor().isPresent() ? " dividends" : " payout");
        String criterion = Phrases.spaced(objective.criterion());
        String target = Words.number(objective.target());
        String level = Words.percent(objective.level());
        String worst = "mean of the worst " + level;
        return switch (objective.criterion()) {
            case "exponential_utility" ->
                amount(
                        "highest expected utility of the " + payout + " at a risk tolerance of "
                                + Words.number(objective.riskTolerance()),
                        "certainty equivalent");
            case "log_utility", "power_utility", "quadratic_utility" ->
                amount("highest expected " + criterion + " of the " + payout, "certainty equivalent");
            case "mean" -> amount("highest mean " + payout, "mean payout");
            case "telser" ->
                amount(
                        "highest mean " + payout + " with at most a " + level + " chance of " + target + " or less",
                        "mean payout");
            case "variance" -> amount("least variance of the " + payout, criterion);
            case "mean_square" -> amount("least mean square gap between the " + payout + " and " + target, criterion);
            case "kataoka", "quantile" ->
                amount("highest " + level + " point of the " + payout, level + " point of the payout");
            case "cvar" -> amount("highest " + worst + " of " + payout + "s (their conditional value at risk)", worst);
            case "expected_shortfall" ->
                amount(
                        "least mean amount by which the " + payout + " falls short of " + target
                                + ", over all scenarios (not the mean of the worst ones, which is cvar)",
                        "mean shortfall below " + target);
            case "shortfall_risk" -> amount("least gap between the mean " + payout + " and the " + worst, criterion);
            case "roy" ->
                rate("least chance of a " + payout + " of " + target + " or less", "chance of missing the target");
            case "ruin" -> rate("least probability of ruin", "probability of ruin");
            case "annualised_return" -> rate("highest mean annualised return", criterion);
            default ->
                amount(
                        "least " + criterion
                                + (Double.isNaN(objective.target()) ? "" : " of the " + payout + " below " + target),
                        criterion);
        };
    }

    public static CriterionWording amount(String goal, String measure) {
        return new CriterionWording(goal, measure, Quantity.Unit.AMOUNT);
    }

    public static CriterionWording rate(String goal, String measure) {
        return new CriterionWording(goal, measure, Quantity.Unit.RATE);
    }
}
