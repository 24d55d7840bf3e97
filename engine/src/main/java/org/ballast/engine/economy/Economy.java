package org.ballast.engine.economy;

import java.util.OptionalLong;

/** A source of scenarios. Scenario n is the same whatever block it is asked for in. */
public interface Economy {
    Market market();

    /** 1, or 4 if it moves by quarters. It is only ever sampled at this step; {@code Setup} makes years of quarters. */
    default int stepsPerYear() {
        return 1;
    }

    /** How many scenarios there are, if they cannot be drawn without end. */
    default OptionalLong supply() {
        return OptionalLong.empty();
    }

    /** Scenarios {@code first} to {@code first + size - 1}, counted from 0. */
    ScenarioBlock generate(Sampling sampling, long first, int size);
}
