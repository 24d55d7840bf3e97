package org.ballast.engine.trust;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.ballast.engine.measure.Estimate;
import org.ballast.engine.measure.EvaluationRequest;
import org.ballast.engine.measure.InfluenceSums;
import org.ballast.engine.measure.Limit;
import org.ballast.engine.measure.Score;
import org.ballast.engine.measure.Standing;
import org.ballast.engine.numeric.VectorOps;
import org.ballast.engine.search.Point;
import org.ballast.engine.search.Survey;

/**
 * An optimum against its nearest rivals on the same scenarios. Rivals are taken in order of merit, in waves, until the
 * latest are clearly beaten.
 */
final class RivalComparison extends InfluenceAnalysis {
    private static final int FIRST_WAVE = 8;

    private static final int RESAMPLES = 400;
    private static final double CLEARLY = 3;
    private static final double TWO_SIDED_95 = 1.96;

    /** The optimum first. */
    private final List<Point> candidates;

    RivalComparison(Survey survey, int objective) {
        super(survey, objective);
        Point best = survey.best(objective);
        Standing top = survey.score(best).standing(objective);
        // A rival just over a limit might keep it on other scenarios.
        Stream<Point> rivals = survey.points().stream()
                .filter(point -> survey.score(point).standing(objective).undefined() <= top.undefined()
                        && mightKeepLimits(point, top.excess()))
                .sorted(Comparator.comparingDouble(this::merit).reversed());
        candidates = Point.spaced(Stream.concat(Stream.of(best), rivals).toList(), 0.005, Survey.MAX_RIVALS);
    }

    private boolean mightKeepLimits(Point point, double allowed) {
        Score.Judged judged = survey.score(point).objectives().get(objective);
        List<Limit> limits = survey.setup().objectives().get(objective).limits();
        if (survey.usesFigures(objective)) {
            return IntStream.range(0, limits.size())
                    .allMatch(l -> limits.get(l).overshoot(judged.chances().get(l), CLEARLY) <= allowed + 1e-12);
        }
        // Probabilities share a scale, so the largest error among them serves for all.
        double error = judged.chances().stream()
                .mapToDouble(Estimate::standardError)
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        return judged.standing().excess() <= allowed + CLEARLY * error;
    }

    @Override
    List<EvaluationRequest.InfluenceRequest> next() {
        int known = influences.size();
        boolean open = known == 0 || IntStream.range(known / 2, known).anyMatch(i -> isWithin(CLEARLY, shortfall(i)));
        int wanted = open && survey.units() > 1 ? Math.min(candidates.size(), Math.max(FIRST_WAVE, 2 * known)) : known;
        return candidates.subList(known, wanted).stream()
                .map(point -> survey.influenceRequest(point, objective, Survey.RIVAL_GROUPS))
                .toList();
    }

    private Estimate shortfall(int rival) {
        return new Estimate(
                merit(candidates.get(0)) - merit(candidates.get(rival)),
                influences.get(0).leadOver(influences.get(rival)).standardError());
    }

    private static boolean isWithin(double errors, Estimate shortfall) {
        return shortfall.value() <= errors * shortfall.standardError();
    }

    List<MixError.Peer> peers() {
        double allowed = survey.score(candidates.get(0)).standing(objective).excess();
        return IntStream.range(1, influences.size())
                .filter(i -> survey.score(candidates.get(i)).standing(objective).excess() <= allowed
                        && isWithin(TWO_SIDED_95, shortfall(i)))
                .mapToObj(i -> new MixError.Peer(candidates.get(i), shortfall(i)))
                .toList();
    }

    /** The winner each time that the groups of scenarios are drawn again, with replacement. None if there is one group. */
    List<Point> resampledWinners() {
        if (influences.isEmpty()) {
            return List.of();
        }
        List<Limit> limits = survey.setup().objectives().get(objective).limits();
        List<double[]> onMerit = influences.stream().map(InfluenceSums::onMerit).toList();
        List<List<double[]>> onLimits = influences.stream()
                .map(influence -> IntStream.range(0, limits.size())
                        .mapToObj(influence::onLimit)
                        .toList())
                .toList();

        UniformRandomProvider random = new SplitMix64(survey.setup().sampling().seed());
        List<Point> winners = new ArrayList<>();
        for (int resample = 0; resample < RESAMPLES; resample++) {
            double[] times = new double[onMerit.get(0).length];
            for (int draw = 0; draw < times.length; draw++) {
                times[random.nextInt(times.length)]++;
            }
            int winner = 0;
            Standing top = new Standing(Double.POSITIVE_INFINITY, 0, 0);
            for (int i = 0; i < influences.size(); i++) {
                Score.Judged judged =
                        survey.score(candidates.get(i)).objectives().get(objective);
                double overshoot = Standing.UNLIMITED;
                for (int l = 0; l < limits.size(); l++) {
                    overshoot = Math.max(
                            overshoot,
                            limits.get(l)
                                    .overshoot(judged.chances().get(l).value()
                                            + VectorOps.dot(
                                                    times, onLimits.get(i).get(l))));
                }
                Standing standing =
                        new Standing(overshoot, 0, judged.standing().merit() + VectorOps.dot(times, onMerit.get(i)));
                if (standing.beats(top)) {
                    winner = i;
                    top = standing;
                }
            }
            winners.add(candidates.get(winner));
        }
        return winners;
    }
}
