package org.ballast.formats.output.mix;

import org.ballast.engine.Quantity;
import org.ballast.engine.Words;
import org.ballast.formats.output.exhibit.Money;
import org.ballast.formats.output.exhibit.Phrases;
import org.ballast.formats.output.result.StudySettings;

/**
 * A criterion in words.
 *
 * @param goal what is sought, such as "highest mean real payout"
 * @param measure what its value is, such as "mean payout"
 */
public record CriterionWording(String goal, String measure, Quantity.Unit unit) {
    static CriterionWording of(StudySettings.ObjectiveSettings objective, SearchOutcome outcome) {
        if (objective.figure().isPresent()) {
            Quantity figure = outcome.figure(objective.figure().get());
            String measure = Phrases.inSentence(figure.label());
            return new CriterionWording(objective.criterion() + " " + measure, measure, figure.unit());
        }
        Money money = outcome.labels().money();
        String payout = objective.discountFactor().isPresent()
                ? Words.key(objective.terms()) + " dividends"
                : outcome.payout(objective.terms());
        String criterion = Phrases.spaced(objective.criterion());
        String target = money.words(objective.target());
        String level = Words.percent(objective.level());
        String worst = "mean of the worst " + level;
        return switch (objective.criterion()) {
            case "exponential_utility" ->
                amount(
                        "highest expected utility of the " + payout + " at a risk tolerance of "
                                + money.words(objective.riskTolerance()),
                        "certainty equivalent");
            case "log_utility", "power_utility", "quadratic_utility" ->
                amount("highest expected " + criterion + " of the " + payout, "certainty equivalent");
            case "mean" -> amount("highest mean " + payout, "mean " + payout);
            case "telser" ->
                amount(
                        "highest mean " + payout + " with at most a " + level + " chance of " + target + " or less",
                        "mean " + payout);
            case "variance" -> powered("least variance of the " + payout, criterion, 2, money);
            case "mean_square" ->
                powered("least mean square gap between the " + payout + " and " + target, criterion, 2, money);
            case "semi_variance" ->
                powered("least semi-variance of the " + payout + " below " + target, "semi-variance", 2, money);
            case "lower_partial_moment" ->
                powered(
                        "least " + criterion + " of the " + payout + " below " + target,
                        criterion,
                        objective.order(),
                        money);
            case "kataoka", "quantile" ->
                amount("highest " + level + " point of the " + payout, level + " point of the " + payout);
            case "cvar" ->
                amount(
                        "highest " + worst + " of outcomes for the " + payout + " (its conditional value at risk)",
                        worst);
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
            default -> amount("least " + criterion, criterion);
        };
    }

    /** A measure in a power of money, to which no currency's symbol applies. */
    private static CriterionWording powered(String goal, String measure, double power, Money money) {
        return power == 1
                ? amount(goal, measure)
                : power == 0
                        ? rate(goal, measure)
                        : new CriterionWording(
                                goal,
                                measure + " (" + money.unit()
                                        + (power == 2 ? ", squared)" : ", to the power " + Words.number(power) + ")"),
                                Quantity.Unit.NUMBER);
    }

    public static CriterionWording amount(String goal, String measure) {
        return new CriterionWording(goal, measure, Quantity.Unit.AMOUNT);
    }

    public static CriterionWording rate(String goal, String measure) {
        return new CriterionWording(goal, measure, Quantity.Unit.RATE);
    }
}
