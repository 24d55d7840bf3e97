package org.ballast.engine.calibration;

import java.util.Arrays;
import java.util.List;
import org.ballast.engine.economy.Sampling;
import org.ballast.engine.economy.series.SeriesProcess;
import org.ballast.engine.economy.series.Variable;

/** The fit of one of Service and Sun's processes. */
sealed interface ProcessFit extends Fit permits RandomWalkFit, CarterFit, VarFit, SwitchingVarFit {
    SeriesProcess process();

    @Override
    default List<Variable> variables() {
        return process().variables();
    }

    @Override
    default double[][][] simulate(Sampling sampling, int size) {
        return Arrays.copyOfRange(process().simulate(sampling, 0, size), 1, sampling.steps() + 1);
    }

    @Override
    default List<String> warnings() {
        return process().warnings();
    }
}
