package org.ballast.engine.liability;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ballast.engine.Quantity;
import org.ballast.engine.Require;
import org.ballast.engine.Words;
import org.ballast.engine.asset.DealingCosts;
import org.ballast.engine.economy.ScenarioBlock;
import org.ballast.engine.strategy.Shift;
import org.ballast.engine.strategy.Strategy;

/** Liabilities that are backed by a fund. {@link FundProjection} invests it and runs the years. */
public interface FundModel extends LiabilityModel {
    String NO_SWAPS =
            "these liabilities are not valued on a yield curve, so swaps cannot hedge them; remove the hedge, or use model: balance_sheet";

    double openingAssets();

    /** The accounts that the liabilities record. The asset side adds its own. */
    List<Quantity> liabilityAccounts();

    /** Does all the work on a block that no strategy affects. */
    PreparedLiabilities prepareLiabilities(ScenarioBlock block);

    /** A version that reads as its source does and need be right only for a block's first scenario. Traces use it. */
    default PreparedLiabilities plainLiabilities(ScenarioBlock block) {
        return prepareLiabilities(block);
    }

    /** 1, or 4 if it is projected by quarters. */
    default int stepsPerYear() {
        return 1;
    }

    @Override
    default List<Quantity> accounts() {
        return Stream.concat(liabilityAccounts().stream(), FundProjection.ACCOUNTS.stream())
                .toList();
    }

    @Override
    default Projection prepare(ScenarioBlock block) {
        return prepare(block, DealingCosts.NONE);
    }

    default Projection prepare(ScenarioBlock block, DealingCosts costs) {
        return new FundProjection(this, prepareLiabilities(block), block, costs);
    }

    @Override
    default List<Map<Account, Double>> trace(ScenarioBlock block, Strategy strategy) {
        return Trace.known(Trace.of(this, DealingCosts.NONE, block, strategy));
    }

    /** Refuses a strategy that these liabilities cannot follow, given whether it changes and what it steers by. */
    default void requireFollowable(boolean changes, Optional<Shift.Signal> signal) {
        Require.that(
                !changes || rebalances(),
                "a fund that is bought and held cannot change its mix; remove the strategy, or rebalance");
        if (signal.isPresent() && !signals().contains(signal.get())) {
            throw new IllegalArgumentException(
                    "this rule steers by the " + Words.key(signal.get()).replace('_', ' ')
                            + ", which these liabilities do not have; use rule: periods");
        }
    }
}
