package org.ballast.engine.measure;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import org.ballast.engine.strategy.Strategy;

/** Work for a worker, usually on one strategy, in a form that can be sent to it. */
public sealed interface EvaluationRequest<O extends Observer>
        permits EvaluationRequest.OfStrategy,
                EvaluationRequest.GradientRequest,
                EvaluationRequest.MatchRequest,
                RaceRequest {
    /** An empty summary, which will hold the answer. */
    O open(Scoring scoring);

    void write(DoubleConsumer out);

    /** The strategies that it projects forwards only, which a worker may sweep together. */
    default List<Strategy> strategies() {
        return List.of();
    }

    static EvaluationRequest<?> read(DoubleSupplier in, int assets) {
        int kind = (int) in.getAsDouble();
        if (kind == MatchRequest.KIND) {
            return new MatchRequest((int) in.getAsDouble(), (int) in.getAsDouble());
        }
        if (kind == RaceRequest.KIND) {
            return RaceRequest.read(in, assets);
        }
        Strategy strategy = Strategy.read(in, assets);
        return switch (kind) {
            case 0 -> new ScoreRequest(strategy);
            case 1 -> new CashflowRequest(strategy);
            case 2 -> new PayoutRequest(strategy);
            case 3 -> InfluenceRequest.read(strategy, in);
            case 4 -> GradientRequest.read(strategy, in);
            default -> throw new IllegalArgumentException("unknown kind of request: " + kind);
        };
    }

    /** A request about one strategy. */
    sealed interface OfStrategy<O extends Observer> extends EvaluationRequest<O> {
        Strategy strategy();

        @Override
        default List<Strategy> strategies() {
            return List.of(strategy());
        }
    }

    /** Requests its score under every objective. */
    record ScoreRequest(Strategy strategy) implements OfStrategy<ScoreTally> {
        @Override
        public ScoreTally open(Scoring scoring) {
            return new ScoreTally(strategy, scoring);
        }

        @Override
        public void write(DoubleConsumer out) {
            out.accept(0);
            strategy.write(out);
        }
    }

    /** Requests the distribution of its accounts in each year, and of its payouts. */
    record CashflowRequest(Strategy strategy) implements OfStrategy<Cashflows> {
        @Override
        public Cashflows open(Scoring scoring) {
            return new Cashflows(strategy, scoring);
        }

        @Override
        public void write(DoubleConsumer out) {
            out.accept(1);
            strategy.write(out);
        }
    }

    /** Requests the distribution of its payouts. */
    record PayoutRequest(Strategy strategy) implements OfStrategy<PayoutHistograms> {
        @Override
        public PayoutHistograms open(Scoring scoring) {
            return new PayoutHistograms(strategy, scoring);
        }

        @Override
        public void write(DoubleConsumer out) {
            out.accept(2);
            strategy.write(out);
        }
    }

    /**
     * Requests one objective's influence function, by group of scenarios.
     *
     * @param tangents the anchor and the slope of its {@link Verdict}, and then of each limit's figure
     */
    record InfluenceRequest(@Override Strategy strategy, int objective, int groups, double[] tangents)
            implements OfStrategy<InfluenceSums> {
        /** At a strategy that has been scored. */
        public static InfluenceRequest of(
                Strategy strategy, Score score, List<Objective> objectives, int objective, int groups) {
            Score.Judged judged = score.objectives().get(objective);
            DoubleStream.Builder tangents = DoubleStream.builder()
                    .add(judged.verdict().anchor())
                    .add(judged.verdict().slope());
            for (int l = 0; l < judged.limits().size(); l++) {
                Verdict limited = judged.limits().get(l);
                tangents.add(limited.anchor())
                        .add(objectives.get(objective).limits().get(l).chance().slopeOfValue(limited));
            }
            return new InfluenceRequest(
                    strategy, objective, groups, tangents.build().toArray());
        }

        static InfluenceRequest read(Strategy strategy, DoubleSupplier in) {
            int objective = (int) in.getAsDouble();
            int groups = (int) in.getAsDouble();
            int length = (int) in.getAsDouble();
            return new InfluenceRequest(
                    strategy,
                    objective,
                    groups,
                    DoubleStream.generate(in).limit(length).toArray());
        }

        @Override
        public InfluenceSums open(Scoring scoring) {
            return new InfluenceSums(this, scoring);
        }

        @Override
        public void write(DoubleConsumer out) {
            out.accept(3);
            writeFields(out);
        }

        void writeFields(DoubleConsumer out) {
            strategy.write(out);
            DoubleStream.concat(DoubleStream.of(objective, groups, tangents.length), Arrays.stream(tangents))
                    .forEach(out);
        }
    }

    /**
     * Requests the gradients of an objective and its limits, by the same groups.
     *
     * @param bandwidths for each of those, how far on each side a step or kink is smoothed; 0 for not at all
     */
    record GradientRequest(InfluenceRequest influence, double[] bandwidths) implements EvaluationRequest<GradientSums> {
        private static GradientRequest read(Strategy strategy, DoubleSupplier in) {
            InfluenceRequest influence = InfluenceRequest.read(strategy, in);
            return new GradientRequest(
                    influence,
                    DoubleStream.generate(in)
                            .limit(influence.tangents().length / 2)
                            .toArray());
        }

        @Override
        public GradientSums open(Scoring scoring) {
            return new GradientSums(this, scoring);
        }

        @Override
        public void write(DoubleConsumer out) {
            out.accept(4);
            influence.writeFields(out);
            Arrays.stream(bandwidths).forEach(out);
        }
    }

    /** Requests the means of a match's figures, and the covariances of the first so many. It needs no strategy. */
    record MatchRequest(int figures, int crossed) implements EvaluationRequest<MatchProducts> {
        private static final int KIND = -1;

        @Override
        public MatchProducts open(Scoring scoring) {
            return new MatchProducts(figures, crossed);
        }

        @Override
        public void write(DoubleConsumer out) {
            DoubleStream.of(KIND, figures, crossed).forEach(out);
        }
    }
}
