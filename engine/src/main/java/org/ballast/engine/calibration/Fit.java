package org.ballast.engine.calibration;

import java.util.List;
import org.ballast.engine.economy.Sampling;
import org.ballast.engine.economy.series.Variable;

/** A model fitted to a history, and standing at its last observation. */
public sealed interface Fit permits WilkieFit, MarketFit, ProcessFit {
    /** The series that it explains. */
    List<Variable> variables();

    List<Parameter> parameters();

    Likelihood likelihood();

    List<Residuals> residuals();

    /**
     * Each time's natural values as forecast a step before, by time and series: the mean on the model's own scale,
     * turned back. The history may run on beyond the one fitted. The forecasts end at its last time, and begin as soon
     * as there is enough to look back at.
     */
    double[][] forecasts(Observations history);

    /** Natural values by step after the last observation, series and scenario. */
    double[][][] simulate(Sampling sampling, int size);

    List<String> warnings();
}
