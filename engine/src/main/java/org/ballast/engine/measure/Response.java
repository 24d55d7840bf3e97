package org.ballast.engine.measure;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * How a criterion's influence function varies with one outcome, scenario by scenario.
 *
 * @param slopes the derivative of its smooth part
 * @param isCentred whether it is measured from the outcome's mean, so that adding to every scenario changes nothing
 */
record Response(
        double[] outcome,
        double[] slopes,
        boolean isCentred,
        @Nullable Threshold threshold) {
    /**
     * The part that is not smooth. At a distance d = sign * outcome - at, it is the weight times min(d, 0) for a kink, and
     * for a step the weight wherever d is negative.
     *
     * @param level the share of scenarios below it, if it is their quantile and so moves with them; otherwise -1
     */
    record Threshold(boolean isStep, double sign, double at, double weight, double level) {
        boolean isQuantile() {
            return level >= 0;
        }
    }

    static Response smooth(double[] outcome, double[] slopes) {
        return new Response(outcome, slopes, false, null);
    }

    static Response linear(Sample sample, double[] outcome, double slope, @Nullable Threshold threshold) {
        Arrays.fill(sample.scores(), slope);
        return new Response(outcome, sample.scores(), false, threshold);
    }

    /** A step or kink at a fixed amount. */
    static Response below(Sample sample, double[] outcome, boolean isStep, double at, double weight) {
        return linear(sample, outcome, 0, new Threshold(isStep, 1, at, weight, -1));
    }
}
