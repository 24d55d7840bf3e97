package org.ballast.engine.study;

import java.util.Arrays;
import java.util.List;
import org.ballast.engine.measure.Estimate;

/** What one variation does to the answer, for each objective in turn. */
public record Sensitivity(String name, List<Effect> effects) {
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
