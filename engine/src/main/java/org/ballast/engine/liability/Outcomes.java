package org.ballast.engine.liability;

/**
 * How each scenario of a block ended.
 *
 * @param payout the nominal amount at the horizon
 * @param ruined 1 or 0
 * @param growth what 1 invested in the strategy grew to
 * @param cost the figure that the model's {@link LiabilityModel#cost} names, if it names one
 */
public record Outcomes(double[] payout, double[] ruined, double[] growth, double[] cost) {
    /** For a model with no measure of cost. */
    public Outcomes(double[] payout, double[] ruined, double[] growth) {
        this(payout, ruined, growth, new double[0]);
    }
}
