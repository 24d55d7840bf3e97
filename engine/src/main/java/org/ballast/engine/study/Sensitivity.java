package org.ballast.engine.study;

import java.util.Arrays;
import java.util.List;
import org.ballast.engine.measure.Estimate;

/**
 * What one variation does to the answer.
 *
 * @param effects one for each objective
 * @param portfolios every mix of a short list or a small grid, under the variation
 */
public record Sensitivity(String name, List<Effect> effects, List<Portfolio> portfolios, List<Tabulated> tables) {
    static final int MAX_LISTED = 300;

    /**
     * The variation's own optimum, against keeping the study's.
     *
     * @param kept the study's optimum under the variation
     * @param loss how far its merit falls short there: for a utility, the certainty equivalent lost
     */
    public record Effect(Portfolio optimum, Portfolio kept, Estimate loss) {}

    /**
     * The mix whose worst loss, over the study and all its variations, is least.
     *
     * @param portfolio as it does in the study itself
     * @param losses in the study, and then in each variation
     * @param optimumWorstLoss the worst loss of the study's own optimum, for comparison
     */
    public record Robust(Portfolio portfolio, double[] losses, double optimumWorstLoss, boolean keepsLimits) {
        public double worstLoss() {
            return Arrays.stream(losses).max().orElseThrow();
        }
    }
}
