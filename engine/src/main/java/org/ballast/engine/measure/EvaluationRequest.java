package org.ballast.engine.measure;

import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import org.ballast.engine.strategy.Strategy;

/** A question, usually about one strategy, in a form that can be sent to a worker. */
public sealed interface EvaluationRequest<O extends Observer> {
    /** An empty summary, which will hold the answer. */
    O open(Scoring scoring);

    void write(DoubleConsumer out);

    static EvaluationRequest<?> read(DoubleSupplier in, int assets) {
        int kind = (int) in.getAsDouble();
        if (kind == MatchRequest.KIND) {
            return new MatchRequest((int) in.getAsDouble(), (int) in.getAsDouble());
        }
        Strategy strategy = Strategy.read(in, assets);
        return switch (kind) {
            case 0 -> new ScoreRequest(strategy);
            case 1 -> new CashflowRequest(strategy);
            case 2 -> new PayoutRequest(strategy);
            case 3 ->
                new InfluenceRequest(
                        strategy, (int) in.getAsDouble(), (int) in.getAsDouble(), in.getAsDouble(), in.getAsDouble());
            default -> throw new IllegalArgumentException("unknown kind of inquiry: " + kind);
        };
    }

    /** A question about one strategy. */
    sealed interface OfStrategy<O extends Observer> extends EvaluationRequest<O> {
        Strategy strategy();
    }

    /** How does it do, by every objective? */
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

    /** How do its accounts and payouts spread, year by year? */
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

    /** How are its payouts distributed? */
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

    /** How does each group of scenarios pull on one objective? The anchor and slope are those of its {@link Verdict}. */
    record InfluenceRequest(Strategy strategy, int objective, int groups, double anchor, double slope)
            implements OfStrategy<InfluenceSums> {
        @Override
        public InfluenceSums open(Scoring scoring) {
            return new InfluenceSums(this, scoring);
        }

        @Override
        public void write(DoubleConsumer out) {
            out.accept(3);
            strategy.write(out);
            DoubleStream.of(objective, groups, anchor, slope).forEach(out);
        }
    }

    /** What are the means of a match's figures, and how do the first so many vary together? It needs no strategy. */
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
