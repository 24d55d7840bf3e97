package org.ballast.engine.study;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.PrimitiveIterator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.ballast.engine.measure.Cashflows;
import org.ballast.engine.measure.EvaluationRequest;
import org.ballast.engine.strategy.Strategy;
import org.ballast.engine.work.Evaluator;
import org.ballast.engine.work.Round;
import org.ballast.engine.work.Span;

/**
 * The strategies whose yearly cashflows are reported: the optima, and a list's own mixes.
 *
 * @param scenarios how many to project them on
 */
public record Showcase(long scenarios, List<Strategy> strategies) {
    public static final int MAX_STRATEGIES = 20;

    /** The round that gathers their cashflows. Equal showcases give equal rounds. */
    public Optional<Round<Cashflows>> round(Study study) {
        return strategies.isEmpty()
                ? Optional.empty()
                : Optional.of(Round.bulky(
                        study.setups().get(0).scoring(),
                        new Span(0, 0, scenarios),
                        strategies.stream()
                                .map(EvaluationRequest.CashflowRequest::new)
                                .toList(),
                        10));
    }

    /** Runs that round. */
    public List<Cashflows> project(Study study, Evaluator evaluator) {
        Optional<Round<Cashflows>> round = round(study);
        round.ifPresent(evaluator::evaluate);
        return round.map(Round::answers).orElse(List.of());
    }

    public double[] toNumbers() {
        DoubleStream.Builder out =
                DoubleStream.builder().add((double) scenarios).add(strategies.size());
        strategies.forEach(strategy -> strategy.write(out));
        return out.build().toArray();
    }

    public static Showcase of(double[] numbers, Study study) {
        PrimitiveIterator.OfDouble in = Arrays.stream(numbers).skip(2).iterator();
        return new Showcase(
                (long) numbers[0],
                Stream.generate(() -> Strategy.read(
                                in::nextDouble, study.setups().get(0).assets().size()))
                        .limit((long) numbers[1])
                        .toList());
    }
}
