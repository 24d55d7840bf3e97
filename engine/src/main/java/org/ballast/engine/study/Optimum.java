package org.ballast.engine.study;

import java.util.List;
import org.ballast.engine.Figure;
import org.ballast.engine.measure.Estimate;
import org.ballast.engine.measure.Objective;
import org.ballast.engine.measure.Score;
import org.ballast.engine.search.Survey;
import org.ballast.engine.strategy.Mix;
import org.ballast.engine.trust.Interval;
import org.ballast.engine.trust.MixError;
import org.jspecify.annotations.Nullable;

/**
 * The answer for one objective.
 *
 * @param mixErrors the standard error of each weight, found by {@code errorMethod}
 * @param topTen the best mixes evaluated; after a continuous search, those at least a point apart
 * @param convergence the rounds of the search that improved on the best so far
 * @param peers the mixes evaluated that cannot be told from it on the same scenarios
 * @param fresh how it did on scenarios that the search never saw, if there are any
 * @param benchmark for a dynamic strategy, the best static mix
 * @param mixIntervals for each weight, where the optimum of unlimited scenarios lies with 95% confidence
 * @param ruleErrors the standard errors of the portfolio's rule, in the same shape
 * @param ruleIntervals likewise, with a low and a high in place of each number
 */
public record Optimum(
        Objective objective,
        Portfolio portfolio,
        double[] mixErrors,
        MixError.Method errorMethod,
        List<Portfolio> topTen,
        List<Survey.Advance> convergence,
        List<Peer> peers,
        @Nullable Fresh fresh,
        List<Step> glidePath,
        @Nullable Benchmark benchmark,
        List<Interval> mixIntervals,
        Figure.Group ruleErrors,
        Figure.Group ruleIntervals) {

    /** With no intervals. */
    public Optimum(
            Objective objective,
            Portfolio portfolio,
            double[] mixErrors,
            MixError.Method errorMethod,
            List<Portfolio> topTen,
            List<Survey.Advance> convergence,
            List<Peer> peers,
            @Nullable Fresh fresh,
            List<Step> glidePath,
            @Nullable Benchmark benchmark) {
        this(
                objective,
                portfolio,
                mixErrors,
                errorMethod,
                topTen,
                convergence,
                peers,
                fresh,
                glidePath,
                benchmark,
                List.of(),
                Figure.Group.EMPTY,
                Figure.Group.EMPTY);
    }

    /** A rival, and how far its merit falls short. */
    public record Peer(Portfolio portfolio, Estimate shortfall) {}

    /** A score on fresh scenarios, with a 95% interval for ruin. */
    public record Fresh(Score score, Interval ruin) {}

    /** The mix for the year that starts at a time, and the liabilities' mean term then. */
    public record Step(int year, double meanTerm, Mix mix) {}

    /** The best static mix, and the merit that the dynamic strategy gains over it on the fresh scenarios. */
    public record Benchmark(Portfolio portfolio, @Nullable Fresh fresh, Estimate gain) {}
}
