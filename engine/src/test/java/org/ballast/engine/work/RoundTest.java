package org.ballast.engine.work;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.ballast.engine.Fixtures;
import org.ballast.engine.liability.Terms;
import org.ballast.engine.liability.office.OfficeSettings;
import org.ballast.engine.measure.Criteria;
import org.ballast.engine.measure.EvaluationRequest;
import org.ballast.engine.measure.Moments;
import org.ballast.engine.measure.Objective;
import org.ballast.engine.measure.Score;
import org.ballast.engine.measure.ScoreTally;
import org.ballast.engine.strategy.Mix;
import org.ballast.engine.strategy.Strategy;
import org.junit.jupiter.api.Test;

class RoundTest {
    private static final Setup SETUP = Fixtures.setup(
            Fixtures.office(OfficeSettings.OnRuin.WIND_UP),
            Fixtures.exponential(2e4, Terms.REAL).withMaxRuin(0.05),
            Objective.of("log", Criteria.logUtility(0), Terms.NOMINAL),
            Objective.of("tail", Criteria.conditionalValueAtRisk(0.05), Terms.NOMINAL));
    private static final Worker WORKER = new Worker(List.of(SETUP));

    private static Round<ScoreTally> round() {
        List<EvaluationRequest.ScoreRequest> requests = Stream.of(
                        Mix.of(1, 0, 0, 0), Mix.of(0.3, 0.7, 0, 0), Mix.of(0, 0, 0.5, 0.5))
                .map(Strategy::of)
                .map(EvaluationRequest.ScoreRequest::new)
                .toList();
        return Round.bulky(SETUP.scoring(), new Span(0, 0, 5001), requests, 2);
    }

    private static double[] answer(WorkItem item) {
        return WORKER.answer(item, block -> WORKER.prepare(block, WORKER.generate(block)));
    }

    @Test
    void answersInAnyOrderAndAnyNumberOfTimesGiveTheSameBits() {
        Round<ScoreTally> threaded = round();
        try (ThreadEvaluator threads = new ThreadEvaluator(List.of(SETUP), 3)) {
            threads.evaluate(threaded);
        }
        Round<ScoreTally> backwards = round();
        assertThat(backwards.size()).isGreaterThan(4);
        for (int index = backwards.size() - 1; index >= 0; index--) {
            assertThat(backwards.isComplete()).isFalse();
            assertThat(backwards.accept(index, answer(backwards.item(index)))).isTrue();
            assertThat(backwards.accept(index, answer(backwards.item(index)))).isFalse();
        }
        assertThat(backwards.snapshot()).isEqualTo(threaded.snapshot());

        Round<ScoreTally> replayed = round();
        replayed.restore(threaded.snapshot());
        assertThat(replayed.answers().stream().map(ScoreTally::score))
                .isEqualTo(threaded.answers().stream().map(ScoreTally::score).toList());
    }

    @Test
    void aStrategyScoresTheSameInACrowdAsAlone() {
        Setup setup = Fixtures.setup(
                SETUP.liabilities(), Fixtures.exponential(2e4, Terms.REAL).withMaxRuin(0.05));
        Mix gilts = Mix.of(0.3, 0.7, 0, 0);
        List<Strategy> crowd =
                new ArrayList<>(List.of(new Strategy(List.of(gilts, Mix.of(1, 0, 0, 0)), null), Strategy.of(gilts)));
        IntStream.range(0, 100).forEach(i -> crowd.add(Strategy.of(gilts.towards(Mix.of(0, 0, 0.5, 0.5), i / 100.0))));
        for (Setup each : List.of(
                setup,
                Fixtures.setup(SETUP.liabilities(), setup.objectives().get(0).timeAdditive(0.9)))) {
            assertThat(scores(each, crowd))
                    .isEqualTo(crowd.stream()
                            .map(alone -> scores(each, List.of(alone)).get(0))
                            .toList());
        }
    }

    private static List<Score> scores(Setup setup, List<Strategy> strategies) {
        Round<ScoreTally> round = Round.light(
                setup.scoring(),
                new Span(0, 0, 300),
                strategies.stream().map(EvaluationRequest.ScoreRequest::new).toList());
        try (ThreadEvaluator threads = new ThreadEvaluator(List.of(setup), 1)) {
            threads.evaluate(round);
        }
        return round.answers().stream().map(ScoreTally::score).toList();
    }

    @Test
    void mergedMomentsAreThoseOfTheWholeSample() {
        Mix mix = Mix.of(0.3, 0.7, 0, 0);
        double[] payouts = Fixtures.project(SETUP.liabilities(), SETUP.generate(0, 5001), Strategy.of(mix))
                .payout();
        Moments whole = new Moments(false);
        whole.add(payouts);
        Score.Payout merged = Fixtures.score(SETUP, 5001, mix).nominal();
        assertThat(merged.sd().value()).isCloseTo(Math.sqrt(StatUtils.variance(payouts)), withinPercentage(1e-5));
        assertThat(merged.sd().standardError())
                .isCloseTo(whole.standardDeviation().standardError(), withinPercentage(1e-5));
    }
}
