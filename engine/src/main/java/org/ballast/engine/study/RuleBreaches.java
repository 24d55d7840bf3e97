package org.ballast.engine.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ballast.engine.Words;
import org.ballast.engine.liability.Account;
import org.ballast.engine.measure.Cashflows;
import org.ballast.engine.measure.EvaluationRequest;
import org.ballast.engine.search.Constraint;
import org.ballast.engine.search.Region;
import org.ballast.engine.search.Survey;
import org.ballast.engine.strategy.Mix;
import org.ballast.engine.strategy.Shift;
import org.ballast.engine.strategy.Strategy;

/** Warns of a rule that moves the fund outside the constraints, which bind only the mixes that the search chooses. */
public final class RuleBreaches {
    private RuleBreaches() {}

    /** How far the rule can go, which takes no projection to tell. */
    public static List<String> possible(Region region) {
        if (region.rule().signal().isEmpty()) {
            return List.of();
        }
        // A rule's safe mix may depend on its base mix, so try those that lean most to each asset and each pair.
        Map<Constraint, Double> furthest = new LinkedHashMap<>();
        int assets = region.assets().size();
        for (int a = 0; a < assets; a++) {
            for (int b = 0; b <= a; b++) {
                double[] weights = new double[assets];
                weights[a] += 0.5;
                weights[b] += 0.5;
                Shift shift = region.strategy(region.nearest(
                                region.point(List.of(Mix.of(weights)), 0.5).coordinates()))
                        .shift();
                if (shift == null) {
                    continue;
                }
                for (Constraint broken : region.brokenBy(shift.target())) {
                    furthest.merge(
                            broken,
                            broken.total(shift.target(), region.assets()),
                            (one, other) -> excess(broken, one) >= excess(broken, other) ? one : other);
                }
            }
        }
        return furthest.entrySet().stream()
                .map(entry -> "The rule can leave the constraint " + entry.getKey()
                        + ": moving into the safe mix takes that weight as far as " + Words.percent(entry.getValue(), 3)
                        + ". Constraints bind only the mixes searched. Change strategy.safe to keep it, or relax it.")
                .toList();
    }

    /** How far an optimum does go, in the scenarios of the search. */
    static List<String> actual(Survey survey, Optimum optimum) {
        Strategy strategy = optimum.portfolio().strategy();
        Shift shift = strategy.shift();
        Region region = survey.region();
        if (shift == null || region.brokenBy(shift.target()).isEmpty()) {
            return List.of();
        }
        List<Cashflows.Line> shares =
                survey.ask(List.of(new EvaluationRequest.CashflowRequest(strategy))).get(0).lines().stream()
                        .filter(line ->
                                line.figure().equals(Account.SHIFTED.quantity().key()))
                        .toList();
        List<String> warnings = new ArrayList<>();
        for (Constraint constraint : region.brokenBy(shift.target())) {
            double inTarget = constraint.total(shift.target(), region.assets());
            double bound = inTarget > constraint.max() ? constraint.max() : constraint.min();
            double furthest = bound;
            double outside = 0;
            for (Cashflows.Line line : shares) {
                double inBase = constraint.total(strategy.base((int) line.year()), region.assets());
                double allowed = Math.max((bound - inBase) / (inTarget - inBase), 0) + 1e-9;
                outside += (1 - line.distribution().shareAtMost(allowed)) / shares.size();
                double reached = inBase + Math.min(line.distribution().quantile(1), 1) * (inTarget - inBase);
                furthest = excess(constraint, reached) > excess(constraint, furthest) ? reached : furthest;
            }
            if (outside > 0) {
                warnings.add(
                        "the safe mix takes the fund outside the constraint " + constraint + " for "
                                + Words.percent(outside, 2) + " of the time. That weight is "
                                + Words.percent(
                                        constraint.total(optimum.portfolio().mix(), region.assets()), 3)
                                + " now, and reaches " + Words.percent(furthest, 2)
                                + ". The best fixed mix keeps the constraint, so the gain over it is not all the rule's. Change strategy.safe, or relax the constraint.");
            }
        }
        return warnings;
    }

    private static double excess(Constraint constraint, double total) {
        return Math.max(total - constraint.max(), constraint.min() - total);
    }
}
