package org.ballast.engine.work;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.ballast.engine.Quantity;
import org.ballast.engine.Require;
import org.ballast.engine.UnusableStudyException;
import org.ballast.engine.asset.DealingCosts;
import org.ballast.engine.economy.Economy;
import org.ballast.engine.economy.Sampling;
import org.ballast.engine.economy.ScenarioBlock;
import org.ballast.engine.liability.FundModel;
import org.ballast.engine.liability.LiabilityModel;
import org.ballast.engine.liability.Projection;
import org.ballast.engine.liability.Trace;
import org.ballast.engine.measure.Objective;
import org.ballast.engine.measure.Scoring;
import org.ballast.engine.strategy.Mix;
import org.ballast.engine.strategy.Strategy;

/** All that a projection depends on: that of the study itself, or of one of its variations. */
public record Setup(
        Economy economy,
        Sampling sampling,
        LiabilityModel liabilities,
        List<Objective> objectives,
        DealingCosts dealingCosts) {
    public static final int MAX_OBJECTIVES = 100;

    public Setup {
        Require.between("the number of objectives", objectives.size(), 1, MAX_OBJECTIVES);
        Require.that(
                economy.stepsPerYear() >= sampling.stepsPerYear(),
                "the liabilities move by quarters and the economy by years; use a quarterly economy");
        List<String> missing = liabilities.needs().stream()
                .filter(name -> !economy.market().supplies(name))
                .toList();
        Require.that(
                missing.isEmpty(),
                "these liabilities need " + String.join(" and ", missing)
                        + ", which the economy lacks; use an economy or a scenario file that has it");
        Require.that(
                dealingCosts.areZero() || liabilities instanceof FundModel,
                "these liabilities invest their own assets, so dealing costs cannot be charged; remove them");
        Require.that(
                dealingCosts.areZero()
                        || dealingCosts.rates().size()
                                == economy.market().assets().size(),
                "give a dealing cost for each asset");
        objectives = List.copyOf(objectives);
    }

    /** With no dealing costs. */
    public Setup(Economy economy, Sampling sampling, LiabilityModel liabilities, List<Objective> objectives) {
        this(economy, sampling, liabilities, objectives, DealingCosts.NONE);
    }

    /** With these shares of each purchase or sale lost, in the order of the assets. */
    public Setup withDealingCosts(double... byAsset) {
        return with(new DealingCosts(Arrays.stream(byAsset).boxed().toList(), dealingCosts.held()));
    }

    /** With the first year's mix bought from the one held, if there is one and dealing costs anything. */
    public Setup dealingFrom(Optional<Mix> held) {
        return dealingCosts.areZero() || held.isEmpty() ? this : with(new DealingCosts(dealingCosts.rates(), held));
    }

    private Setup with(DealingCosts costs) {
        return new Setup(economy, sampling, liabilities, objectives, costs);
    }

    /** Does all the work on a block that no strategy affects. */
    public Projection prepare(ScenarioBlock block) {
        return dealingCosts.areZero()
                ? liabilities.prepare(block)
                : ((FundModel) liabilities).prepare(block, dealingCosts);
    }

    /** The accounts of a block of one scenario, from time 0. */
    public List<Map<Quantity, Double>> trace(ScenarioBlock block, Strategy strategy) {
        return Trace.of(liabilities, dealingCosts, block, strategy);
    }

    public Scoring scoring() {
        return Scoring.of(objectives, sampling, enumerated().isPresent(), liabilities);
    }

    /** The number of scenarios that make up every outcome there is, if the economy lists them all. */
    public OptionalLong enumerated() {
        return liabilities.isRandom()
                ? OptionalLong.empty()
                : economy.enumerated(sampling.steps() * economy.stepsPerYear() / sampling.stepsPerYear());
    }

    public List<String> assets() {
        return economy.market().assets();
    }

    /** Consecutive scenarios, refused if they have run out of range. */
    public ScenarioBlock generate(long first, int size) {
        int parts = economy.stepsPerYear() / sampling.stepsPerYear();
        ScenarioBlock block =
                economy.generate(sampling.finer(parts), first, size).coarser(parts);
        for (int t = 0; t <= block.steps(); t++) {
            for (double[] row : block.values()[t]) {
                for (double value : row) {
                    if (!(Math.abs(value) < 1e40)) {
                        throw new UnusableStudyException(
                                "the economy explodes: its figures run out of range; lower its standard deviations or autoregressive parameters");
                    }
                }
            }
        }
        return new ScenarioBlock(first, block.values(), economy.market());
    }
}
