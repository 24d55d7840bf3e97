package org.ballast.engine.study;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.ballast.engine.Require;
import org.ballast.engine.Words;
import org.ballast.engine.liability.FundModel;
import org.ballast.engine.search.AutoSearch;
import org.ballast.engine.search.Region;
import org.ballast.engine.search.Search;
import org.ballast.engine.strategy.HedgedRule;
import org.ballast.engine.strategy.Mix;
import org.ballast.engine.trust.MixErrors;
import org.ballast.engine.work.Evaluator;
import org.ballast.engine.work.Setup;

/**
 * A search for the best mix: an economy, liabilities, what "best" means, and where and how to look.
 *
 * @param jackknife whether smooth optima get leave-one-out standard errors in place of the sandwich estimate
 * @param variations the same study under other assumptions, each with its own name
 * @param held the mix now held, which each optimum is set against
 */
public record MixStudy(
        @Override String name,
        Setup setup,
        ScenarioPlan scenarios,
        Region region,
        Search search,
        boolean jackknife,
        List<MixStudy> variations,
        Optional<Mix> held)
        implements Study {
    public static final int MAX_VARIATIONS = 50;
    /** Scenarios times years times mixes: some days on one core. */
    public static final double MAX_WORK = 1e14;

    public MixStudy {
        variations = List.copyOf(variations);
        Require.between("the number of sensitivities", variations.size(), 0, MAX_VARIATIONS);
        Require.that(
                setup.enumerated().orElse(scenarios.maxCount()) == scenarios.maxCount(),
                "an enumerated economy must be run on all its outcomes");
        setup = setup.dealingFrom(held);
        if (setup.liabilities() instanceof FundModel model) {
            model.requireFollowable(region.rule().changesMix(), region.rule().signal());
        }
        Require.that(
                !(region.rule() instanceof HedgedRule) || setup.liabilities().canBeHedged(), FundModel.NO_SWAPS);
        long supply = setup.economy().supply().orElse(Long.MAX_VALUE);
        Require.that(
                scenarios.maxCount() + scenarios.fresh().orElse(0) <= supply,
                "the economy has only " + Words.number((double) supply) + " scenarios; ask for fewer");
        Require.that(
                !setup.sampling().antithetic()
                        || (scenarios.count()
                                                | scenarios.maxCount()
                                                | scenarios.fresh().orElse(0))
                                        % 2
                                == 0,
                "antithetic scenarios come in pairs; make every count even");
        Require.that(
                !jackknife || scenarios.maxCount() <= MixErrors.MAX_JACKKNIFE_SCENARIOS,
                "the jackknife takes at most " + Words.number(MixErrors.MAX_JACKKNIFE_SCENARIOS)
                        + " scenarios; use fewer, or the default standard errors, which agree with it");
        double work = (double) scenarios.maxCount()
                * setup.sampling().steps()
                * search.size(region, setup.objectives().size());
        Require.that(
                work <= MAX_WORK,
                "the scenario count times the years times the mixes comes to " + Words.number(work)
                        + ", and the limit is " + Words.number(MAX_WORK)
                        + "; use fewer scenarios, a larger step, or method: auto");
    }

    /** With no variations, and no mix held. */
    public MixStudy(String name, Setup setup, ScenarioPlan scenarios, Region region, Search search, boolean jackknife) {
        this(name, setup, scenarios, region, search, jackknife, List.of(), Optional.empty());
    }

    /** The best static mix for each objective, by the automatic search. */
    public static MixStudy of(String name, Setup setup, long scenarios) {
        return new MixStudy(
                name, setup, ScenarioPlan.of(scenarios), Region.of(setup.assets()), new AutoSearch(), false);
    }

    public MixStudy searching(Region otherRegion, Search otherSearch) {
        return new MixStudy(name, setup, scenarios, otherRegion, otherSearch, jackknife, variations, held);
    }

    public MixStudy varying(List<MixStudy> others) {
        return new MixStudy(name, setup, scenarios, region, search, jackknife, others, held);
    }

    public MixStudy holding(Optional<Mix> mix) {
        return new MixStudy(name, setup, scenarios, region, search, jackknife, variations, mix);
    }

    @Override
    public MixResult solve(Evaluator evaluator, Consumer<Progress> listener) {
        return new MixSolver(this, new ProgressTracker(evaluator, listener)).run();
    }

    /** Its own setup and then each variation's. */
    @Override
    public List<Setup> setups() {
        return Stream.concat(Stream.of(this), variations.stream())
                .map(MixStudy::setup)
                .toList();
    }
}
