package org.ballast.engine.search;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ballast.engine.Words;
import org.ballast.engine.liability.Terms;
import org.ballast.engine.measure.Criterion;
import org.ballast.engine.measure.Estimate;
import org.ballast.engine.measure.EvaluationRequest;
import org.ballast.engine.measure.Objective;
import org.ballast.engine.measure.Observer;
import org.ballast.engine.measure.RaceRequest;
import org.ballast.engine.measure.Score;
import org.ballast.engine.measure.ScoreTally;
import org.ballast.engine.measure.Scoring;
import org.ballast.engine.measure.Standing;
import org.ballast.engine.strategy.Strategy;
import org.ballast.engine.work.Evaluator;
import org.ballast.engine.work.Round;
import org.ballast.engine.work.Setup;
import org.ballast.engine.work.Span;
import org.jspecify.annotations.Nullable;

/** An objective function of real projections: one setup's scenarios, and the score of every point evaluated on them. */
public final class Survey implements ObjectiveFunction {
    /** Past this many points, only the notable ones are kept. */
    public static final int MAX_KEPT = 10_000;

    /** An optimum is compared with so many points at most, itself included. */
    public static final int MAX_RIVALS = 128;

    /** The groups of scenarios on which they are compared. */
    public static final int RIVAL_GROUPS = 128;

    private static final int KEPT_PER_OBJECTIVE = 250;

    /** A round that found a better point: its number from 1, the strategies projected by then, and the new best. */
    public record Advance(int round, long evaluated, Score best) {}

    private final Setup setup;
    private final Region region;
    private final Span scenarios;
    private final Evaluator evaluator;
    /** Points that the search asked for, in order; and those looked at later, which do not compete. */
    private final Map<Point, Score> searched = new LinkedHashMap<>();

    private final Map<Point, Score> probed = new HashMap<>();
    private final Point[] leaders;
    private final List<List<Advance>> advances;
    private long evaluated;
    private long unscored;
    private int rounds;
    private @Nullable Gradients gradients;

    public Survey(Setup setup, Region region, Span scenarios, Evaluator evaluator) {
        this.setup = setup;
        this.region = region;
        this.scenarios = scenarios;
        this.evaluator = evaluator;
        leaders = new Point[setup.objectives().size()];
        advances = Stream.<List<Advance>>generate(ArrayList::new)
                .limit(leaders.length)
                .toList();
    }

    public Setup setup() {
        return setup;
    }

    public Region region() {
        return region;
    }

    public Span scenarios() {
        return scenarios;
    }

    /** A new survey of the first scenarios, whose points do not enter this one. */
    Survey onFirst(long count) {
        return new Survey(setup, region, new Span(scenarios.setup(), 0, Math.min(count, scenarios.count())), evaluator);
    }

    public Gradients gradients() {
        if (gradients == null) {
            gradients = new Gradients(this);
        }
        return gradients;
    }

    /** The number of distinct strategies that the search has had projected. */
    public long evaluated() {
        return evaluated + unscored;
    }

    @Override
    public int objectives() {
        return leaders.length;
    }

    @Override
    public boolean isSmooth(int objective) {
        Objective wanted = setup.objectives().get(objective);
        return setup.liabilities().isSmooth()
                && wanted.criterion().isSmooth()
                && wanted.limits().isEmpty();
    }

    @Override
    public boolean isContinuous(int objective) {
        return setup.liabilities().isSmooth()
                && setup.objectives().get(objective).criteria().allMatch(Criterion::isContinuous);
    }

    @Override
    public boolean usesFigures(int objective) {
        return setup.objectives().get(objective).usesFigures();
    }

    @Override
    public List<List<Standing>> evaluate(List<Point> points) {
        List<Point> fresh = fill(searched, points);
        evaluated += fresh.size();
        rounds += fresh.isEmpty() ? 0 : 1;
        Point[] before = leaders.clone();
        for (Point point : fresh) {
            for (int o = 0; o < leaders.length && region.contains(point); o++) {
                leaders[o] = leaders[o] == null
                                || score(point)
                                        .standing(o)
                                        .beats(score(leaders[o]).standing(o))
                        ? point
                        : leaders[o];
            }
        }
        for (int o = 0; o < leaders.length; o++) {
            if (!Objects.equals(leaders[o], before[o])) {
                advances.get(o).add(new Advance(rounds, evaluated(), score(leaders[o])));
            }
        }
        List<List<Standing>> standings = points.stream()
                .map(point -> score(point).objectives().stream()
                        .map(Score.Judged::standing)
                        .toList())
                .toList();
        if (evaluated > MAX_KEPT && points.size() > KEPT_PER_OBJECTIVE) {
            prune();
        }
        return standings;
    }

    /** Scores points without entering them in the search. */
    public void probe(List<Point> points) {
        fill(
                probed,
                points.stream().filter(point -> !searched.containsKey(point)).toList());
    }

    private List<Point> fill(Map<Point, Score> scores, List<Point> points) {
        List<Point> fresh = points.stream()
                .distinct()
                .filter(point -> !scores.containsKey(point))
                .toList();
        List<Score> found =
                score(scenarios, fresh.stream().map(region::strategy).toList());
        for (int i = 0; i < fresh.size(); i++) {
            scores.put(fresh.get(i), found.get(i));
        }
        return fresh;
    }

    /** Scores strategies on any scenarios of this setup. */
    public List<Score> score(Span span, List<Strategy> strategies) {
        Scoring scoring = setup.scoring();
        int batch = scoring.isBulky() ? Math.max(8, 256 / objectives()) : 4096;
        List<Score> scores = new ArrayList<>();
        for (int from = 0; from < strategies.size(); from += batch) {
            List<EvaluationRequest.ScoreRequest> requests =
                    strategies.subList(from, Math.min(from + batch, strategies.size())).stream()
                            .map(EvaluationRequest.ScoreRequest::new)
                            .toList();
            Round<ScoreTally> round = scoring.isBulky()
                    ? Round.bulky(scoring, span, requests, batch / 4)
                    : Round.light(scoring, span, requests);
            evaluator.evaluate(round);
            round.answers().forEach(card -> scores.add(card.score()));
        }
        return scores;
    }

    /** Answers requests whose answers are long, on the search's own scenarios. */
    public <O extends Observer> List<O> ask(List<? extends EvaluationRequest<O>> requests) {
        return ask(scenarios, requests);
    }

    public <O extends Observer> List<O> ask(Span span, List<? extends EvaluationRequest<O>> requests) {
        if (requests.isEmpty()) {
            return List.of();
        }
        Round<O> round = Round.bulky(setup.scoring(), span, requests, mostPerTask(requests.get(0)));
        evaluator.evaluate(round);
        return round.answers();
    }

    /** Few where each answer is long; and where it is not, enough for a worker to sweep them together. */
    private static int mostPerTask(EvaluationRequest<?> request) {
        if (request instanceof EvaluationRequest.InfluenceRequest influence && influence.groups() <= RIVAL_GROUPS) {
            return 256;
        }
        return request instanceof EvaluationRequest.CashflowRequest ? 5 : request instanceof RaceRequest ? 1 : 64;
    }

    /** The same for short answers, which more workers can share. */
    <O extends Observer> List<O> askBriefly(List<? extends EvaluationRequest<O>> requests) {
        if (requests.isEmpty()) {
            return List.of();
        }
        Round<O> round = Round.light(setup.scoring(), scenarios, requests);
        evaluator.evaluate(round);
        return round.answers();
    }

    /** Counts strategies that the search had projected only for their gradients. */
    void countUnscored(int strategies) {
        unscored += strategies;
    }

    /** Makes a point the best, in place of one that is ahead of it only by the error of binning. */
    void prefer(int objective, Point point) {
        leaders[objective] = point;
        advances.get(objective).add(new Advance(rounds, evaluated(), score(point)));
    }

    /** The request for an objective's influence function, at a point already scored. */
    public EvaluationRequest.InfluenceRequest influenceRequest(Point point, int objective, int mostGroups) {
        return EvaluationRequest.InfluenceRequest.of(
                region.strategy(point), score(point), setup.objectives(), objective, (int)
                        Math.min(mostGroups, units()));
    }

    /** The number of independent scenarios, or antithetic pairs. */
    public long units() {
        return setup.sampling().units(scenarios.count());
    }

    /** The score of a point that has been evaluated or probed. */
    public Score score(Point point) {
        Score score = searched.get(point);
        return requireNonNull(score != null ? score : probed.get(point));
    }

    /** The best point so far. Some must have been evaluated. */
    public Point best(int objective) {
        return requireNonNull(leaders[objective]);
    }

    /** How the search came to that point. */
    public List<Advance> convergence(int objective) {
        return List.copyOf(advances.get(objective));
    }

    /** The points of the region that were evaluated and kept, in the order of the search. */
    public List<Point> points() {
        return searched.keySet().stream().filter(region::contains).toList();
    }

    /** Those points, best first. */
    public List<Point> ranked(int objective) {
        return points().stream()
                .sorted(Comparator.<Point, Boolean>comparing(point -> !point.equals(leaders[objective]))
                        .thenComparing(point -> score(point).standing(objective), Standing.BEST_FIRST))
                .toList();
    }

    /** The efficient sets: by mean and standard deviation in each terms, and by annualised return and ruin. */
    public Map<String, List<Point>> efficient() {
        Map<String, List<Point>> sets = new LinkedHashMap<>();
        for (Terms terms : Terms.values()) {
            sets.put(
                    Words.key(terms),
                    efficient(
                            score -> score.payout(terms).sd(),
                            score -> score.payout(terms).mean()));
        }
        sets.put("risk_reward", efficient(Score::ruin, Score::annualisedReturn));
        return sets;
    }

    /** The points that no other beats on both risk and reward, by rising risk. */
    private List<Point> efficient(Function<Score, Estimate> risk, Function<Score, Estimate> reward) {
        ToDoubleFunction<Point> gain = point -> reward.apply(score(point)).value();
        List<Point> byRisk = points().stream()
                .sorted(Comparator.<Point>comparingDouble(
                                point -> risk.apply(score(point)).value())
                        .thenComparing(Comparator.comparingDouble(gain).reversed()))
                .toList();
        List<Point> efficient = new ArrayList<>();
        for (Point point : byRisk) {
            if (efficient.isEmpty()
                    || gain.applyAsDouble(point) > gain.applyAsDouble(efficient.get(efficient.size() - 1))) {
                efficient.add(point);
            }
        }
        return efficient;
    }

    /** Whether every point evaluated has been kept. */
    public boolean isComplete() {
        return evaluated == searched.size();
    }

    /** Keeps each objective's best, and an even spread of each efficient set. */
    private void prune() {
        Set<Point> kept = new HashSet<>();
        for (int o = 0; o < leaders.length; o++) {
            ranked(o).stream().limit(KEPT_PER_OBJECTIVE).forEach(kept::add);
        }
        for (List<Point> efficient : efficient().values()) {
            int stride = 1 + efficient.size() / (MAX_KEPT / 4);
            IntStream.range(0, efficient.size()).filter(i -> i % stride == 0).forEach(i -> kept.add(efficient.get(i)));
        }
        searched.keySet().retainAll(kept);
    }
}
