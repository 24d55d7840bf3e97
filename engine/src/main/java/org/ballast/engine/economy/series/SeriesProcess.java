package org.ballast.engine.economy.series;

import java.util.List;
import org.ballast.engine.economy.Sampling;

/** Some series that move together, from given starting values. */
public sealed interface SeriesProcess permits SwitchingVar, Carter {
    List<Variable> variables();

    /** Natural values, by time from 0, series and scenario. */
    double[][][] simulate(Sampling sampling, long first, int size);

    /** What a user of the process should know. */
    default List<String> warnings() {
        return List.of();
    }
}
