package org.ballast.engine.study;

import java.util.List;
import java.util.stream.Stream;
import org.ballast.engine.Require;
import org.ballast.engine.Words;
import org.ballast.engine.search.AutoSearch;
import org.ballast.engine.search.Region;
import org.ballast.engine.search.Search;
import org.ballast.engine.trust.MixErrors;
import org.ballast.engine.work.Setup;
import org.ballast.engine.work.Span;

/**
 * A question: an economy, liabilities, what "best" means, and where and how to look.
 *
 * @param jackknife whether smooth optima get leave-one-out standard errors in place of the sandwich estimate
 * @param variations the same study under other assumptions, each with its own name
 */
public record Study(
        String name,
        Setup setup,
        ScenarioPlan scenarios,
        Region region,
        Search search,
        boolean jackknife,
        List<Study> variations) {
    public static final int MAX_VARIATIONS = 50;
    /** Scenarios times years times mixes: some days on one core. */
    public static final double MAX_WORK = 1e14;

    public Study {
        variations = List.copyOf(variations);
        Require.between("the number of sensitivities", variations.size(), 0, MAX_VARIATIONS);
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
                * setup.sampling().years()
                * search.size(region, setup.objectives().size());
        Require.that(
                work <= MAX_WORK,
                "the scenario count times the years times the mixes comes to " + Words.number(work)
                        + ", and the limit is " + Words.number(MAX_WORK)
                        + "; use fewer scenarios, a larger step, or method: auto");
    }

    /** The best static mix for each objective, by the automatic search. */
    public static Study of(String name, Setup setup, long scenarios) {
        return new Study(
                name, setup, ScenarioPlan.of(scenarios), Region.of(setup.assets()), new AutoSearch(), false, List.of());
    }

    public Study searching(Region otherRegion, Search otherSearch) {
        return new Study(name, setup, scenarios, otherRegion, otherSearch, jackknife, variations);
    }

    public Study varying(List<Study> others) {
        return new Study(name, setup, scenarios, region, search, jackknife, others);
    }

    /** Its own setup and then each variation's, as {@link Span#setup} counts them. */
    public List<Setup> setups() {
        return Stream.concat(Stream.of(this), variations.stream())
                .map(Study::setup)
                .toList();
    }
}
