package org.ballast.engine.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ballast.engine.Figure;
import org.ballast.engine.measure.Estimate;
import org.ballast.engine.measure.Score;
import org.ballast.engine.search.Point;
import org.ballast.engine.search.Survey;
import org.ballast.engine.strategy.Strategy;
import org.ballast.engine.trust.Interval;
import org.ballast.engine.trust.MixError;
import org.ballast.engine.trust.PairedDifference;
import org.ballast.engine.work.Span;
import org.jspecify.annotations.Nullable;

/** Gathers all that is said of each optimum, which takes a run on fresh scenarios. */
final class OptimumReview {
    private final MixStudy study;
    private final SearchResults results;
    private final @Nullable SearchResults benchmark;
    private final Map<Strategy, Optimum.Fresh> fresh = new HashMap<>();
    private List<Estimate> gains;

    OptimumReview(MixStudy study, SearchResults results, @Nullable SearchResults benchmark) {
        this.study = study;
        this.results = results;
        this.benchmark = benchmark;
        gains = Collections.nCopies(results.survey().objectives(), Estimate.NONE);
    }

    List<Optimum> optima(List<MixError> errors) {
        study.scenarios()
                .freshAfter(results.survey().scenarios(), study.setup().economy())
                .ifPresent(this::rerun);
        return IntStream.range(0, errors.size())
                .mapToObj(o -> optimum(o, errors.get(o)))
                .toList();
    }

    private void rerun(Span scenarios) {
        Survey survey = results.survey();
        List<Strategy> wanted = new ArrayList<>();
        for (int o = 0; o < survey.objectives(); o++) {
            wanted.add(results.best(o).strategy());
            if (benchmark != null) {
                wanted.add(benchmark.best(o).strategy());
            }
        }
        List<Strategy> distinct = wanted.stream().distinct().toList();
        List<Score> scores = survey.score(scenarios, distinct);
        long units = study.setup().sampling().units(scenarios.count());
        for (int i = 0; i < distinct.size(); i++) {
            fresh.put(
                    distinct.get(i),
                    new Optimum.Fresh(
                            scores.get(i), Interval.ofProbability(scores.get(i).ruin(), units)));
        }
        if (benchmark != null) {
            gains = PairedDifference.between(
                    survey,
                    scenarios,
                    wanted,
                    wanted.stream()
                            .map(strategy -> scores.get(distinct.indexOf(strategy)))
                            .toList());
        }
    }

    private Optimum optimum(int o, MixError error) {
        Portfolio best = results.best(o);
        List<Point> top =
                Point.spaced(results.survey().ranked(o), study.search().isContinuous() ? 0.01 : 0, 10);
        List<Optimum.Peer> peers = error.peers().stream()
                .map(peer -> new Optimum.Peer(results.portfolio(peer.point()), peer.shortfall()))
                .toList();
        Optimum.Benchmark beside = benchmark == null
                ? null
                : new Optimum.Benchmark(
                        benchmark.best(o), fresh.get(benchmark.best(o).strategy()), gains.get(o));
        return new Optimum(
                study.setup().objectives().get(o),
                best,
                error.standardErrors(),
                error.method(),
                top.stream().map(results::portfolio).toList(),
                results.survey().convergence(o),
                peers,
                fresh.get(best.strategy()),
                results.glidePath(best.strategy()),
                beside,
                error.intervals(),
                results.rule(i -> new Figure.Amount(error.ruleErrors()[i])),
                results.rule(i -> Figure.Group.EMPTY
                        .with("low", error.ruleIntervals().get(i).low())
                        .with("high", error.ruleIntervals().get(i).high())));
    }
}
