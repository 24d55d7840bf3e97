package org.ballast.formats.study;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.ballast.engine.Words;
import org.ballast.engine.economy.ScenarioBlock;
import org.ballast.engine.liability.Account;
import org.ballast.engine.liability.Ledger;
import org.ballast.engine.liability.Terms;
import org.ballast.engine.measure.Objective;
import org.ballast.engine.numeric.Workspace;
import org.ballast.engine.search.Region;
import org.ballast.engine.strategy.Mix;
import org.ballast.engine.strategy.Strategy;
import org.ballast.engine.study.MixStudy;
import org.ballast.formats.output.json.RecordJson;

/** Sets each objective's amounts beside the payouts of an even mix, and its probabilities beside the scenario count. */
final class ObjectiveWarnings {
    /** The risk tolerances of Ong (1995) run from a hundredth of the payout to ten times it. */
    private static final double SCALE_RATIO = 200;

    private static final double TARGET_RATIO = 20;
    private static final int FEWEST_IN_TAIL = 5;

    /** An objective's settings. A number that it does not take is NaN. */
    private record Given(
            double riskTolerance,
            double outsideWealth,
            double satiation,
            double target,
            double level,
            double ruin,
            double maxRuin) {}

    private final MixStudy study;
    private final ScenarioBlock sample;
    private final Map<Integer, double[]> dividends = new TreeMap<>();
    private final Map<Integer, double[]> payouts = new TreeMap<>();
    private final List<String> warnings = new ArrayList<>();

    private ObjectiveWarnings(MixStudy study, ScenarioBlock sample) {
        this.study = study;
        this.sample = sample;
    }

    static List<String> of(MixStudy study, JsonNode settings, ScenarioBlock sample) {
        ObjectiveWarnings all = new ObjectiveWarnings(study, sample);
        List<Given> given = RecordJson.readList(settings, Given.class);
        for (int o = 0; o < given.size(); o++) {
            Objective objective = study.setup().objectives().get(o);
            all.checkTail(objective, given.get(o));
            all.checkAmounts(objective, given.get(o));
        }
        return all.warnings;
    }

    private void checkTail(Objective objective, Given given) {
        long count = study.scenarios().maxCount();
        if (study.setup().enumerated().isEmpty()) {
            DoubleStream.of(given.level(), given.ruin(), given.maxRuin())
                    .filter(share -> share > 0 && share * (double) count < FEWEST_IN_TAIL - 1e-9)
                    .min()
                    .ifPresent(share -> warn(
                            objective,
                            "a probability of " + Words.percent(share) + " is fewer than " + FEWEST_IN_TAIL + " of the "
                                    + Words.number((double) count)
                                    + " scenarios, so chance decides the answer. Raise scenarios.count to "
                                    + Words.number(100 / share, 1) + " or so."));
        }
    }

    private void checkAmounts(Objective objective, Given given) {
        if (DoubleStream.of(given.riskTolerance(), given.outsideWealth(), given.satiation(), given.target())
                .noneMatch(amount -> Math.abs(amount) > 0)) {
            return;
        }
        double[] amounts = amounts(objective);
        double size = Arrays.stream(amounts).map(Math::abs).average().orElse(0);
        if (!(size > 0)) {
            return;
        }
        String beside =
                " is out of scale with the " + (objective.discountFactor().isPresent() ? "dividend" : "payout")
                        + " of about " + Words.number(size, 2) + ", so ";
        String units = " It is an amount of money, in the liabilities' units";
        if (given.riskTolerance() < size / SCALE_RATIO || given.riskTolerance() > size * SCALE_RATIO) {
            warn(
                    objective,
                    "the risk_tolerance of " + Words.number(given.riskTolerance()) + beside
                            + (given.riskTolerance() < size
                                    ? "only the worst scenarios count."
                                    : "risk counts for almost nothing.")
                            + units + "; try " + Words.number(size / 2, 1) + ".");
        }
        if (given.outsideWealth() > size * SCALE_RATIO) {
            warn(
                    objective,
                    "the outside_wealth of " + Words.number(given.outsideWealth()) + beside
                            + "risk counts for almost nothing." + units + "; lower it, or seek the mean.");
        }
        if (given.satiation() < StatUtils.percentile(amounts, 50)) {
            warn(
                    objective,
                    "most outcomes are above the satiation of " + Words.number(given.satiation())
                            + ", where quadratic utility prefers less money to more." + units + "; raise it above "
                            + Words.number(StatUtils.max(amounts), 2) + ".");
        }
        boolean alwaysMet =
                given.target() > 0 && given.target() < Math.min(size / TARGET_RATIO, StatUtils.min(amounts));
        if (alwaysMet || given.target() > Math.max(size * TARGET_RATIO, StatUtils.max(amounts))) {
            warn(
                    objective,
                    "the target of " + Words.number(given.target()) + beside + "nearly every outcome is "
                            + (alwaysMet ? "above" : "below") + " it." + units
                            + ", and not a return or a probability. For the mean of the worst outcomes, use criterion: cvar.");
        }
    }

    /** What the objective judges, in its own terms. */
    private double[] amounts(Objective objective) {
        Map<Integer, double[]> byTime = objective.discountFactor().isPresent() ? dividends : payouts;
        if (payouts.isEmpty()) {
            project();
        }
        return byTime.entrySet().stream()
                .flatMapToDouble(entry -> IntStream.range(0, sample.size())
                        .mapToDouble(s -> entry.getValue()[s]
                                / (objective.terms() == Terms.REAL ? sample.prices(entry.getKey())[s] : 1)))
                .filter(Double::isFinite)
                .toArray();
    }

    private void project() {
        Region region = study.region();
        int assets = region.assets().size();
        Mix even =
                Mix.of(DoubleStream.generate(() -> 1.0 / assets).limit(assets).toArray());
        Strategy strategy =
                region.strategy(region.nearest(region.point(List.of(even), 0.5).coordinates()));
        Ledger ledger = (account, time, values) -> {
            if (account == Account.DIVIDEND && time > 0) {
                dividends.put(time, values.clone());
            }
        };
        payouts.put(
                sample.steps(),
                study.setup()
                        .prepare(sample)
                        .project(strategy, new Workspace(sample.size()), ledger)
                        .payout());
    }

    private void warn(Objective objective, String warning) {
        warnings.add(objective.name() + ": " + warning);
    }
}
