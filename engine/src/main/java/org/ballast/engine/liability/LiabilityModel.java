package org.ballast.engine.liability;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.ballast.engine.Figure;
import org.ballast.engine.Quantity;
import org.ballast.engine.economy.ScenarioBlock;
import org.ballast.engine.strategy.FundState;
import org.ballast.engine.strategy.Mix;
import org.ballast.engine.strategy.Shift;
import org.ballast.engine.strategy.Strategy;

/**
 * Liabilities, set up for one market and horizon. Safe for use by many threads. One that is backed by a fund should be
 * a {@link FundModel}, which is given the asset side and the time loop.
 */
public interface LiabilityModel {
    /** What the model works out before any projection, at the opening yields of the block's first scenario. */
    Figure.Group basis(ScenarioBlock opening);

    /** What is probably not as meant, as far as a few scenarios show it. Each says why, and what to change. */
    default List<String> warnings(ScenarioBlock sample) {
        return List.of();
    }

    /** The series and curves that it reads by name, so that a missing one is refused before work starts. */
    default List<String> needs() {
        return List.of();
    }

    /** Does all the work on a block that does not depend on the strategy. */
    Projection prepare(ScenarioBlock block);

    /** The accounts that it records year by year. */
    default List<Quantity> accounts() {
        return Arrays.stream(Account.values()).map(Account::quantity).toList();
    }

    /** The figures that it gives each portfolio, besides those that every model has. */
    default List<ModelFigure> figures() {
        return List.of();
    }

    /** The accounts of a block of one scenario, from time 0. A model that has a plain version answers with that. */
    default List<Map<Account, Double>> trace(ScenarioBlock block, Strategy strategy) {
        return Trace.known(Trace.of(prepare(block), strategy));
    }

    /** Whether payouts change continuously with the mix, so that a gradient can be followed. */
    default boolean isSmooth() {
        return true;
    }

    /** What a dynamic rule can steer by. */
    default Set<Shift.Signal> signals() {
        return Set.of();
    }

    /** The state that a dynamic rule sees at time 0, in the block's first scenario. */
    default FundState opening(ScenarioBlock block) {
        return new FundState(0, 0, 0);
    }

    /** The same, where the state depends on the mix that the rule starts from. */
    default FundState opening(ScenarioBlock block, Mix base) {
        return opening(block);
    }

    /** Whether it values itself on a yield curve, and so can say what swaps against it would pay. */
    default boolean canBeHedged() {
        return false;
    }

    /** Whether it pays a dividend each year. */
    default boolean paysDividends() {
        return false;
    }

    /** Whether the liabilities have randomness of their own, beyond the economy's. */
    default boolean isRandom() {
        return false;
    }

    /** What the cost in its {@link Outcomes} is, if they have one. */
    default Optional<Cost> cost() {
        return Optional.empty();
    }

    /** The accounts that {@link #tables} is made from; none if it has no tables. */
    default Set<Account> tabulated() {
        return Set.of();
    }

    /** The same, for a model whose tables need accounts that {@link Account} does not name. */
    default Set<Quantity> tabulatedAccounts() {
        return tabulated().stream().map(Account::quantity).collect(Collectors.toUnmodifiableSet());
    }

    /** The model's own tables for one strategy, which go into the result. */
    default Figure.Group tables(Spreads spreads, int steps) {
        return Figure.Group.EMPTY;
    }

    /** What a model can measure in each scenario that the owner wants kept low. */
    enum Cost {
        REQUIRED_CAPITAL,
        CONTRIBUTION_RATE
    }

    /** Whether the mix can be changed after the start. */
    default boolean rebalances() {
        return true;
    }
}
