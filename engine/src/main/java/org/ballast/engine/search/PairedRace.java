package org.ballast.engine.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.ballast.engine.measure.Estimate;
import org.ballast.engine.measure.EvaluationRequest;
import org.ballast.engine.measure.InfluenceSums;
import org.ballast.engine.measure.Limit;
import org.ballast.engine.measure.RaceRequest;
import org.ballast.engine.measure.RaceTally;
import org.ballast.engine.work.Span;

/**
 * Sets points against the leaders of some objectives, scenario by scenario. A point leaves an objective once it is clearly
 * too far behind to be the optimum, or one of the rivals that the optimum is compared with.
 */
final class PairedRace {
    /** A rival that all the scenarios would put this many standard errors behind is no peer, and hardly wins a resample. */
    private static final double NO_PEER = 2.5;

    private static final int PER_REQUEST = 500;

    /** A point, the leaders that it is still set against, and how it has done against each so far. */
    private record Entrant(Point point, int[] against, List<RaceTally.Comparison> record) {}

    private final Survey survey;
    private final List<RaceRequest.Leader> leaders;

    /** For each leader, a distance behind it that enough rivals are known to be within. */
    private final double[] enoughWithin;

    PairedRace(Survey survey, List<Integer> objectives) {
        this.survey = survey;
        List<List<EvaluationRequest.InfluenceRequest>> requests =
                objectives.stream().map(this::leaderAndControls).toList();
        Iterator<InfluenceSums> answers = survey.askBriefly(
                        requests.stream().flatMap(List::stream).toList())
                .iterator();
        leaders = requests.stream().map(own -> leader(own, answers)).toList();
        enoughWithin = new double[leaders.size()];
        Arrays.fill(enoughWithin, Double.POSITIVE_INFINITY);
    }

    /** Where outcomes jump, one point's luck says little of another's, so there are no controls. */
    private int[] controlled(int objective) {
        return IntStream.range(
                        0, survey.isContinuous(objective) ? survey.region().size() : 0)
                .filter(i -> survey.region().pivot(survey.best(objective), i) != i)
                .toArray();
    }

    private List<Point> stencil(int objective) {
        return Curvature.stencil(survey.region(), survey.best(objective), controlled(objective));
    }

    private List<EvaluationRequest.InfluenceRequest> leaderAndControls(int objective) {
        EvaluationRequest.InfluenceRequest leader = survey.influenceRequest(survey.best(objective), objective, 1);
        List<EvaluationRequest.InfluenceRequest> requests = new ArrayList<>(List.of(leader));
        for (Point point : stencil(objective)) {
            requests.add(new EvaluationRequest.InfluenceRequest(
                    survey.region().strategy(point), objective, 1, leader.tangents()));
        }
        return requests;
    }

    private RaceRequest.Leader leader(
            List<EvaluationRequest.InfluenceRequest> requests, Iterator<InfluenceSums> answers) {
        int objective = requests.get(0).objective();
        Point best = survey.best(objective);
        InfluenceSums own = answers.next();
        List<Point> stencil = stencil(objective);
        List<RaceRequest.Control> controls = new ArrayList<>();
        for (int i : controlled(objective)) {
            controls.add(new RaceRequest.Control(
                    requests.get(1 + controls.size()).strategy(),
                    i,
                    stencil.get(controls.size()).get(i) - best.get(i),
                    own.leadOver(answers.next()).value()));
        }
        return new RaceRequest.Leader(requests.get(0), best.coordinates(), controls);
    }

    /** Each stage doubles the scenarios, and adds only the new ones to what is known. */
    List<Point> survivors(List<Point> points) {
        int[] all = IntStream.range(0, leaders.size()).toArray();
        List<Entrant> field =
                points.stream().map(point -> new Entrant(point, all, List.of())).toList();
        long total = survey.scenarios().count();
        long done = 0;
        for (long count = Span.BLOCK; 3 * count < 2 * total && !field.isEmpty(); count *= 2) {
            long before = field.size();
            field = stage(field, new Span(survey.scenarios().setup(), done, count - done));
            done = count;
            // Late on, a stage is worth its cost only if it spares as many projections in full.
            if (16 * count > total && (before - field.size()) * total < before * count) {
                break;
            }
        }
        return field.stream().map(Entrant::point).toList();
    }

    private List<Entrant> stage(List<Entrant> field, Span span) {
        List<PriorityQueue<Double>> nearest = leaders.stream()
                .map(leader -> new PriorityQueue<Double>(Comparator.reverseOrder()))
                .toList();
        List<Entrant> left = new ArrayList<>();
        for (List<Entrant> part : Race.dealt(field, Race.PER_ROUND)) {
            List<Entrant> advanced = advance(part, span);
            advanced.forEach(entrant -> rank(entrant, nearest));
            left.addAll(unbeaten(advanced));
        }
        return unbeaten(left);
    }

    private List<Entrant> advance(List<Entrant> field, Span span) {
        List<List<Entrant>> parts = Race.dealt(field, PER_REQUEST);
        List<RaceRequest> requests = parts.stream()
                .map(part -> new RaceRequest(
                        leaders,
                        part.stream()
                                .map(entrant -> new RaceRequest.Rival(
                                        survey.region().strategy(entrant.point()),
                                        entrant.point().coordinates(),
                                        entrant.against()))
                                .toList()))
                .toList();
        Iterator<Entrant> entrants = parts.stream().flatMap(List::stream).iterator();
        List<Entrant> advanced = new ArrayList<>();
        for (RaceTally tally : survey.ask(span, requests)) {
            for (RaceTally.Comparison[] latest : tally.comparisons()) {
                Entrant entrant = entrants.next();
                for (int i = 0; i < entrant.record().size(); i++) {
                    latest[i].add(entrant.record().get(i));
                }
                advanced.add(new Entrant(entrant.point(), entrant.against(), Arrays.asList(latest)));
            }
        }
        return advanced;
    }

    /** Keeps, for each leader, the least of the distances that its rivals are surely within. */
    private void rank(Entrant entrant, List<PriorityQueue<Double>> nearest) {
        for (int i = 0; i < entrant.against().length; i++) {
            int leader = entrant.against()[i];
            double atMost = bound(entrant.record().get(i).controlled().mean(), 1);
            if (atMost < enoughWithin[leader] && !exceedsLimit(entrant.record().get(i), leader, -1)) {
                PriorityQueue<Double> least = nearest.get(leader);
                least.add(atMost);
                if (least.size() == Survey.MAX_RIVALS) {
                    enoughWithin[leader] = least.remove();
                }
            }
        }
    }

    private List<Entrant> unbeaten(List<Entrant> field) {
        List<Entrant> left = new ArrayList<>();
        for (Entrant entrant : field) {
            int[] against = new int[entrant.against().length];
            List<RaceTally.Comparison> open = new ArrayList<>();
            for (int i = 0; i < against.length; i++) {
                if (!isBeaten(entrant.record().get(i), entrant.against()[i])) {
                    against[open.size()] = entrant.against()[i];
                    open.add(entrant.record().get(i));
                }
            }
            if (!open.isEmpty()) {
                left.add(new Entrant(entrant.point(), Arrays.copyOf(against, open.size()), open));
            }
        }
        return left;
    }

    private boolean isBeaten(RaceTally.Comparison rival, int leader) {
        Estimate behind = rival.behind().mean();
        double errorInFull = behind.standardError()
                * Math.sqrt(rival.behind().count() / (double) survey.scenarios().count());
        return bound(behind, -1) > 0
                || bound(rival.controlled().mean(), -1)
                        > Math.min(Math.max(enoughWithin[leader], 0), NO_PEER * errorInFull)
                || exceedsLimit(rival, leader, 1);
    }

    private static double bound(Estimate estimate, int side) {
        return estimate.value() + side * Race.CLEARLY * estimate.standardError();
    }

    /** Whether it clearly does, or with a side of -1 whether it may. */
    private boolean exceedsLimit(RaceTally.Comparison rival, int leader, int side) {
        List<Limit> limits = survey.setup()
                .objectives()
                .get(leaders.get(leader).influence().objective())
                .limits();
        double scenarios = rival.behind().count();
        for (int l = 0; l < limits.size(); l++) {
            double most = limits.get(l).most();
            // The last term allows for the skew of a small count.
            double doubt = Race.CLEARLY * Math.sqrt(2 * most * (1 - most) / scenarios) + 2 / scenarios;
            if (rival.chances().get(l).mean().value() > most + side * doubt) {
                return true;
            }
        }
        return false;
    }
}
