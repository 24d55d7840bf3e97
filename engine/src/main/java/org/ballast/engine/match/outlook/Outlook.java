package org.ballast.engine.match.outlook;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.ballast.engine.study.Progress;
import org.ballast.engine.work.Evaluator;
import org.ballast.engine.work.Setup;

/** Wise's actuarial model: how prices move, and what is earned on surplus cash or paid on borrowing. */
public sealed interface Outlook permits ExactOutlook, SimulatedOutlook {
    /** The two types of future investment in Wise (1984), 5.3. F(t) accumulates a flow at t to the last date m. */
    enum Reinvestment {
        /** F(t) multiplies the rates of the years after t. */
        DEPOSIT,
        /** F(t) earns the rate at t for all of the m - t years. */
        LOCKED_IN
    }

    /**
     * The moments, and what shows how well they are known.
     *
     * @param scenarios how many they come from; 0 if they are exact
     * @param sampled whether those are a sample, and not every outcome there is
     * @param jackknife the same with each group of scenarios left out in turn; none if there is no error to measure
     */
    record Estimate(Accumulations moments, long scenarios, boolean sampled, List<Accumulations> jackknife) {}

    /** What workers project under. */
    List<Setup> setups(Pieces pieces);

    Estimate estimate(Pieces pieces, Evaluator evaluator, Consumer<Progress> listener);

    /** Why it is not fully stochastic for these flows, if that can be told without any scenarios: Wise (1984), 4.26. */
    Optional<String> certainty(Pieces pieces);
}
