package org.ballast.engine.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ballast.engine.Quantity;
import org.ballast.engine.Words;
import org.ballast.engine.measure.Estimate;
import org.ballast.engine.measure.Limit;
import org.ballast.engine.measure.Objective;
import org.ballast.engine.measure.Score;
import org.ballast.engine.measure.Standing;
import org.ballast.engine.measure.Verdict;
import org.ballast.engine.search.Point;
import org.ballast.engine.search.Region;
import org.ballast.engine.search.Survey;
import org.ballast.engine.trust.MixError;

/** Words the warnings about a search's optima. */
final class OptimumWarnings {
    /** An expected utility is in doubt if it rests on fewer scenarios than this, and on a small share of them. */
    private static final double FEW = 100;

    /** Mixes closer than this in every weight are the same answer, so their tying is no news. */
    private static final double DISTINCT_WEIGHT = 0.05;

    private OptimumWarnings() {}

    static List<String> about(Survey survey, List<Optimum> optima, boolean jackknife) {
        List<String> warnings = new ArrayList<>();
        if (survey.setup().enumerated().isPresent()) {
            warnings.add("All " + Words.number((double) survey.scenarios().count())
                    + " equally likely outcomes were enumerated, so the figures are exact.");
        } else if (survey.units() < 2) {
            warnings.add("One scenario, or one antithetic pair, gives no standard errors, so they are null.");
        }
        if (!survey.isComplete()) {
            warnings.add("Of the " + Words.number((double) survey.evaluated())
                    + " mixes evaluated, only each objective's best and the efficient sets are listed.");
        }
        warnings.addAll(likelyRuin(survey, optima));
        for (int o = 0; o < optima.size(); o++) {
            Optimum optimum = optima.get(o);
            String name = optimum.objective().name();
            Stream.of(
                            unmetLimits(optimum, o),
                            brokenAfresh(optimum, o),
                            infiniteUtility(survey, optimum, o),
                            narrowBase(optimum, o),
                            ties(survey, o),
                            RuleBreaches.actual(survey, optimum))
                    .flatMap(List::stream)
                    .forEach(warning -> warnings.add(name + ": " + warning));
            if (jackknife && optimum.errorMethod() != MixError.Method.JACKKNIFE) {
                warnings.add(
                        name
                                + ": the jackknife needs a smooth optimum from a continuous search, so mix_se is from resampling.");
            }
        }
        return warnings;
    }

    /** An objective that limits ruin has accepted its level, or is told that the limit cannot be met. */
    private static List<String> likelyRuin(Survey survey, List<Optimum> optima) {
        List<String> ruined = optima.stream()
                .filter(optimum -> optimum.portfolio().score().ruin().value() > 0.5)
                .filter(optimum -> optimum.objective().limits().stream()
                        .noneMatch(limit -> Set.of(Objective.MAX_RUIN, "ruin").contains(limit.name())))
                .map(optimum -> optimum.objective().name() + " ("
                        + rounded(optimum.portfolio().score().ruin().value()) + ")")
                .toList();
        if (ruined.isEmpty()) {
            return List.of();
        }
        double safest = survey.points().stream()
                .mapToDouble(point -> survey.score(point).ruin().value())
                .min()
                .orElseThrow();
        return List.of("Ruin is more likely than not at the optimum for " + String.join(", ", ruined) + ". "
                + (safest > 0.5
                        ? "The safest mix evaluated is ruined in " + rounded(safest)
                                + " of scenarios. Check the opening assets against the liabilities, or search other mixes with a limit such as max_ruin: 5%."
                        : "These objectives do not limit ruin, and the safest mix evaluated has " + rounded(safest)
                                + ". Add a limit such as max_ruin: "
                                + Words.percent(Math.max(1, Math.ceil(20 * safest)) / 20) + "."));
    }

    private static List<String> ties(Survey survey, int o) {
        Point best = survey.best(o);
        Standing standing = survey.score(best).standing(o);
        List<Point> tied = survey.points().stream()
                .filter(point -> isTied(standing, survey.score(point).standing(o)))
                .toList();
        double apart = tied.stream()
                .mapToDouble(point -> distance(survey.region(), best, point))
                .max()
                .orElse(0);
        if (apart < DISTINCT_WEIGHT - 1e-9) {
            return List.of();
        }

        return List.of(
                Words.number(tied.size()) + " of the mixes evaluated tie for best"
                        + (standing.merit() == 0 ? ", at 0" : "") + ", with weights up to " + Words.percent(apart, 2)
                        + " apart. The one given is no better than the others, whatever its standard errors say. To choose among them, seek something else, such as criterion: mean, and keep this aim as max_ruin or under limits.");
    }

    private static boolean isTied(Standing best, Standing other) {
        return best.excess() == other.excess()
                && best.undefined() == other.undefined()
                && Math.abs(best.merit() - other.merit()) <= 1e-13 * Math.abs(best.merit());
    }

    /** The largest difference in any weight of any of a rule's mixes. */
    private static double distance(Region region, Point one, Point other) {
        double[] first = one.coordinates();
        double[] second = other.coordinates();
        return IntStream.range(0, region.rule().mixes().size() * region.assets().size())
                .mapToDouble(i -> Math.abs(first[i] - second[i]))
                .max()
                .orElse(0);
    }

    private static List<String> unmetLimits(Optimum optimum, int o) {
        return breaches(
                optimum,
                optimum.portfolio().score(),
                o,
                0,
                (limit, chance) -> "no mix evaluated meets the " + limit + ". The "
                        + (limit.startsWith("limit") ? "nearest" : "safest") + " is given instead, at " + chance + ".");
    }

    private static List<String> brokenAfresh(Optimum optimum, int o) {
        Optimum.Fresh fresh = optimum.fresh();
        if (fresh == null || optimum.portfolio().score().standing(o).excess() > 0) {
            return List.of();
        }
        return breaches(
                optimum,
                fresh.score(),
                o,
                2,
                (limit, chance) -> "on fresh scenarios the optimum breaks its " + limit + ", at " + chance
                        + ". A search favours mixes that were lucky; use more scenarios or a tighter limit.");
    }

    private static List<String> breaches(
            Optimum optimum, Score score, int o, double errors, BiFunction<String, String, String> sentence) {
        List<String> warnings = new ArrayList<>();
        List<Limit> limits = optimum.objective().limits();
        for (int l = 0; l < limits.size(); l++) {
            Estimate chance = score.objectives().get(o).chances().get(l);
            Limit limit = limits.get(l);
            // An optimum on a limit is past it on half of all other samples, so only a clear breach is worth a word.
            if (limit.overshoot(chance, limit.chance().figure().isPresent() ? errors : 0) > 1e-12) {
                String error = chance.standardError() > 0
                        ? " (standard error " + shown(limit, chance.standardError(), 3) + ")"
                        : "";
                boolean isBelow = !Double.isFinite(limit.most()) || chance.value() < limit.least();
                String bound = shown(limit, isBelow ? limit.least() : limit.most(), 6);
                warnings.add(sentence.apply(
                        limit.chance().figure().isEmpty()
                                ? limit.name() + " of " + bound
                                : "limit on " + limit.name() + " of " + (isBelow ? "at least " : "at most ") + bound,
                        shown(limit, chance.value(), limit.capsProbability() ? 3 : 4) + error));
            }
        }
        return warnings;
    }

    private static List<String> infiniteUtility(Survey survey, Optimum optimum, int o) {
        List<Point> points = survey.points();
        long mixes = points.stream()
                .filter(point -> survey.score(point).verdict(o).undefined() > 0)
                .count();
        long own = optimum.portfolio().score().verdict(o).undefined();
        long afresh =
                optimum.fresh() == null ? 0 : optimum.fresh().score().verdict(o).undefined();
        if (mixes == 0 && afresh == 0) {
            return List.of();
        }
        String ofOptimum = own > 0
                ? " The mix given has the fewest such scenarios, " + own + "."
                : afresh > 0 ? " The optimum had none, but has " + afresh + " on fresh scenarios." : "";
        return List.of(mixes + " of " + points.size()
                + " mixes pay nothing, or less, in some scenario, so their expected utility is minus infinity and is given as null."
                + ofOptimum + " Set outside_wealth to count what the owners have besides.");
    }

    /** Ong (1995), section 4.4.3. */
    private static List<String> narrowBase(Optimum optimum, int o) {
        Score score = optimum.portfolio().score();
        Verdict verdict = score.verdict(o);
        List<String> warnings = new ArrayList<>();
        if (verdict.effectiveSize() < Math.min(FEW, 0.2 * (double) score.scenarios())) {
            warnings.add(
                    "a few scenarios carry the expected utility: the effective sample size is "
                            + Words.number(Math.rint(verdict.effectiveSize())) + " of "
                            + Words.number((double) score.scenarios())
                            + ". The optimum and its standard errors are unreliable; use more scenarios or a higher risk tolerance.");
        }
        if (Double.isInfinite(verdict.value().value())) {
            warnings.add(
                    "the expected utility is too far below zero to write, and is given as null. The certainty equivalent is unaffected.");
        }
        return warnings;
    }

    private static String shown(Limit limit, double value, int digits) {
        if (!Double.isFinite(value)) {
            return "no finite value";
        }

        Quantity.Unit unit = limit.quantity().unit();
        return unit == Quantity.Unit.RATE || unit == Quantity.Unit.PROBABILITY
                ? Words.percent(value, digits)
                : Words.number(value, digits);
    }

    /** A probability to three digits. */
    static String rounded(double probability) {
        return Double.isFinite(probability) ? Words.percent(probability, 3) : "unknown size";
    }
}
