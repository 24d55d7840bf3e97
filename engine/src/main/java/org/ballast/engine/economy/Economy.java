package org.ballast.engine.economy;

import java.util.Optional;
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

    /** If its scenarios are all the equally likely outcomes there are over so many steps, their number. */
    default OptionalLong enumerated(int steps) {
        return OptionalLong.empty();
    }

    /** The mean and covariance of one step's returns, if they are known exactly. */
    default Optional<ReturnMoments> moments() {
        return Optional.empty();
    }

    /**
     * The asset that plays the part of Wilkie's {@code consols}, {@code index_linked} or {@code equities}, which the
     * liability models name by default. It need not be one that the economy has.
     */
    default String assetLike(String wilkieAsset) {
        return wilkieAsset;
    }

    /** Scenarios {@code first} to {@code first + size - 1}, counted from 0. */
    ScenarioBlock generate(Sampling sampling, long first, int size);
}
