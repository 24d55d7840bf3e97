package org.ballast.engine.liability;

import java.util.List;

/**
 * How each scenario of a block ended.
 *
 * @param payout the nominal amount at the horizon
 * @param ruined 1 or 0
 * @param growth what 1 invested in the strategy grew to
 * @param cost the figure that the model's {@link LiabilityModel#cost} names, if it names one
 * @param own the rows that the model's own figures are taken from, as each {@link ModelFigure} counts them
 */
public record Outcomes(double[] payout, double[] ruined, double[] growth, double[] cost, List<double[]> own) {
    public Outcomes(double[] payout, double[] ruined, double[] growth, double[] cost) {
        this(payout, ruined, growth, cost, List.of());
    }

    /** The same outcomes, with these rows of the model's own. */
    public Outcomes with(double[]... rows) {
        return new Outcomes(payout, ruined, growth, cost, List.of(rows));
    }

    /** For a model with no measure of cost. */
    public Outcomes(double[] payout, double[] ruined, double[] growth) {
        this(payout, ruined, growth, new double[0]);
    }
}
