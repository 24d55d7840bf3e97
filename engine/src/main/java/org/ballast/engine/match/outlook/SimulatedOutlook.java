package org.ballast.engine.match.outlook;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.ballast.engine.Require;
import org.ballast.engine.economy.Economy;
import org.ballast.engine.economy.Sampling;
import org.ballast.engine.liability.Reinvestment;
import org.ballast.engine.liability.Terms;
import org.ballast.engine.measure.Criteria;
import org.ballast.engine.measure.Estimate;
import org.ballast.engine.measure.EvaluationRequest;
import org.ballast.engine.measure.MatchProducts;
import org.ballast.engine.measure.Objective;
import org.ballast.engine.study.Progress;
import org.ballast.engine.work.Evaluator;
import org.ballast.engine.work.Round;
import org.ballast.engine.work.Setup;
import org.ballast.engine.work.Span;

/**
 * Any economy that gives scenarios, with the moments estimated from them. They are asked for in groups, a round each,
 * so that a jackknife can leave one group out at a time.
 *
 * @param asset the asset whose returns a deposit earns, or whose yield is locked in
 */
public record SimulatedOutlook(
        Economy economy, Sampling sampling, long scenarios, Reinvestment reinvestment, String asset)
        implements Outlook {
    public static final long MAX_SCENARIOS = 1_000_000;

    private static final int GROUPS = 10;
    private static final int MIN_GROUP_SIZE = 10;

    public SimulatedOutlook {
        Require.between("the count of scenarios for a match", (double) scenarios, 1, MAX_SCENARIOS);
        Require.that(
                !sampling.antithetic() || scenarios % 2 == 0, "antithetic scenarios come in pairs; give an even count");
        economy.market().indexOf(asset, "reinvest_in");
        Require.that(
                reinvestment == Reinvestment.DEPOSIT
                        || !economy.market().withoutYield().contains(asset),
                "the economy gives no yield for " + asset + " to lock in; use reinvestment: deposit");
    }

    @Override
    public List<Setup> setups(Pieces pieces) {
        Require.that(sampling.steps() >= pieces.dates(), "the scenarios must run until the last flow");
        ScenarioAccumulator accumulator =
                new ScenarioAccumulator(pieces, reinvestment, economy.market().indexOf(asset, "reinvest_in"));
        return List.of(new Setup(
                economy,
                sampling,
                accumulator,
                List.of(Objective.of("mean_square_surplus", Criteria.meanSquare(0), Terms.NOMINAL))));
    }

    @Override
    public Estimate estimate(Pieces pieces, Evaluator evaluator, Consumer<Progress> listener) {
        Setup setup = setups(pieces).get(0);
        EvaluationRequest.MatchRequest request =
                new EvaluationRequest.MatchRequest(ScenarioAccumulator.figures(pieces), pieces.count());
        boolean sampled = setup.enumerated().isEmpty();
        int groups = sampled && scenarios >= GROUPS * MIN_GROUP_SIZE ? GROUPS : 1;
        List<MatchProducts> sums = new ArrayList<>();
        for (int group = 0; group < groups; group++) {
            listener.accept(new Progress(
                    "estimating the moments", 0, (double) group / groups, List.of(), (group + 1.0) / groups));
            long first = start(group, groups);
            Round<MatchProducts> round = Round.bulky(
                    setup.scoring(), new Span(0, first, start(group + 1, groups) - first), List.of(request), 1);
            evaluator.evaluate(round);
            sums.add(round.answers().get(0));
        }
        List<Accumulations> jackknife = IntStream.range(0, groups == 1 ? 0 : groups)
                .mapToObj(left -> moments(
                        IntStream.range(0, groups)
                                .filter(group -> group != left)
                                .mapToObj(sums::get)
                                .toList(),
                        pieces))
                .toList();
        return new Estimate(moments(sums, pieces), scenarios, sampled, jackknife);
    }

    /** Groups start at even numbers, so that no antithetic pair is split. */
    private long start(int group, int groups) {
        return group == groups ? scenarios : scenarios / 2 * group / groups * 2;
    }

    private static Accumulations moments(List<MatchProducts> groups, Pieces pieces) {
        MatchProducts all = MatchProducts.pooled(groups);
        double[] means = all.means();
        return new Accumulations(
                Arrays.copyOf(means, pieces.count()),
                all.covariance(),
                Arrays.copyOfRange(means, pieces.count(), means.length - 1),
                StrictMath.expm1(means[means.length - 1]));
    }

    @Override
    public Optional<String> certainty(Pieces pieces) {
        return Optional.empty();
    }
}
