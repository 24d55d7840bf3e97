package org.ballast.engine.liability;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ballast.engine.Figure;
import org.ballast.engine.economy.ScenarioBlock;
import org.ballast.engine.strategy.FundState;
import org.ballast.engine.strategy.Shift;
import org.ballast.engine.strategy.Strategy;

/** Liabilities, set up for one market and horizon. Safe for use by many threads. */
public interface LiabilityModel {
    /** What the model works out before any projection, at the opening yields of the block's first scenario. */
    Figure.Group basis(ScenarioBlock opening);

    /** Does all the work on a block that does not depend on the strategy. */
    Projection prepare(ScenarioBlock block);

    /** The accounts of the block's first scenario from time 0, by the plain version of the model. */
    List<Map<Account, Double>> trace(ScenarioBlock block, Strategy strategy);

    /** Whether payouts change continuously with the mix, so that a gradient can be followed. */
    boolean isSmooth();

    /** What a dynamic rule can steer by. */
    Set<Shift.Signal> signals();

    /** The state that a dynamic rule sees at time 0, in the block's first scenario. */
    FundState opening(ScenarioBlock block);

    /** Whether it pays a dividend each year. */
    boolean paysDividends();

    /** Whether the mix can be changed after the start. */
    default boolean rebalances() {
        return true;
    }
}
