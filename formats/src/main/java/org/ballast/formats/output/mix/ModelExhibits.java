package org.ballast.formats.output.mix;

import java.util.List;
import java.util.Optional;
import org.ballast.engine.Quantity;
import org.ballast.formats.output.exhibit.Chart;
import org.ballast.formats.output.exhibit.Exhibit;
import org.ballast.formats.output.exhibit.Picture;
import org.ballast.formats.output.result.PortfolioEntry;
import org.ballast.formats.output.result.StudySettings;

/** What a report says of one liability model, beyond what it says of all. The model's provider gives it. */
public interface ModelExhibits {
    /** For a model that adds nothing. */
    ModelExhibits STANDARD = new ModelExhibits() {};

    /** What the model's users call its payout. */
    default String payoutName() {
        return "payout";
    }

    /**
     * Ends a sentence such as "The payout is", and says what ruin means.
     *
     * @param horizon such as "20 years"
     */
    default String payoutMeaning(String horizon) {
        return "what is left after " + horizon;
    }

    default boolean canBeRuined() {
        return true;
    }

    /** Whether reward is best shown as the annualised return, and not as the mean payout. */
    default boolean rewardsReturn() {
        return false;
    }

    /** The words for a criterion that only this model has. */
    default Optional<CriterionWording> wording(StudySettings.ObjectiveSettings objective) {
        return Optional.empty();
    }

    /** Which of the model's accounts to draw year by year under each optimum, the foremost first. Ruin has a chart of its own. */
    default List<AccountFan> fans(List<Quantity> accounts) {
        return accounts.stream()
                .map(Quantity::key)
                .filter(key -> !key.equals(ProjectionExhibits.RUINED))
                .map(key -> AccountFan.of(key, ""))
                .toList();
    }

    /** What to say of an optimum, after its mix. */
    default List<String> advice(SearchOutcome outcome, PortfolioEntry optimum) {
        return List.of();
    }

    /** The paths of the model's figures that a board sees first. */
    default List<String> headlines(SearchOutcome outcome) {
        return List.of();
    }

    /** What must be said beside those figures. */
    default String caveat(SearchOutcome outcome) {
        return "";
    }

    /** Pictures of an optimum, beside its accounts'. */
    default List<Picture> pictures(SearchOutcome outcome, PortfolioEntry optimum) {
        return List.of();
    }

    /** Tables for the terminal and the report. */
    default List<Exhibit> summary(SearchOutcome outcome) {
        return List.of();
    }

    /** Tables for the report alone. */
    default List<Exhibit> detail(SearchOutcome outcome) {
        return List.of();
    }

    default List<Chart> charts(SearchOutcome outcome) {
        return List.of();
    }
}
