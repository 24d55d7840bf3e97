package org.ballast.optimizer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import io.quarkus.runtime.configuration.MemorySize;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Consumer;
import org.ballast.engine.measure.EvaluationRequest;
import org.ballast.engine.measure.ScoreTally;
import org.ballast.engine.strategy.Mix;
import org.ballast.engine.strategy.Strategy;
import org.ballast.engine.work.Round;
import org.ballast.engine.work.Setup;
import org.ballast.engine.work.Span;
import org.ballast.engine.work.ThreadEvaluator;
import org.ballast.engine.work.Worker;
import org.ballast.formats.StudyBundle;
import org.ballast.formats.study.StudyReader;
import org.ballast.messaging.BlockRequest;
import org.ballast.messaging.LogPosition;
import org.ballast.messaging.RoundId;
import org.ballast.messaging.StudyMessage;
import org.ballast.messaging.StudyQueue;
import org.ballast.messaging.Submission;
import org.ballast.messaging.Topic;
import org.ballast.messaging.Work;
import org.ballast.messaging.WorkerReply;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The dispatcher against generators and projectors that are played by the test, so that they can misbehave on cue. */
@Timeout(60)
class RoundDispatcherTest {
    private static final LogPosition SOURCE = new LogPosition(Topic.DOCUMENTS, 0, 0, 0, "source", 1);
    private static final RoundId ID = new RoundId(0, 1);
    private static final int BLOCKS = 64;
    private static final long BLOCK_BYTES = 1000;

    private record Settings(int studies, int window, MemorySize windowSpace, Duration resendAfter)
            implements OptimizerSettings {}

    private final List<Setup> setups = StudyReader.read(new StudyBundle("study.yaml", """
            name: small
            economy: {model: wilkie, preset: standard_1986}
            scenarios: {count: 10000, years: 2, seed: 1}
            liabilities: {model: asset_fund, amount: 1}
            objectives: [{name: a, criterion: exponential_utility, risk_tolerance: 1, terms: nominal}]
            search: {method: grid, step: 50%}
            """.getBytes(UTF_8), Map.of()))
            .study()
            .setups();

    private final Worker worker = new Worker(setups);
    private final BlockingQueue<WorkerReply> replies = new LinkedBlockingQueue<>();
    private final List<StudyMessage> posted = new ArrayList<>();
    private final List<StudyMessage> unanswered = new ArrayList<>();

    private final SearchMeters meters = SearchMeters.in(new SimpleMeterRegistry());
    private int mostItemsOut;

    private Round<ScoreTally> round() {
        return round(BLOCKS, 1);
    }

    private Round<ScoreTally> round(int blocks, int mixes) {
        return Round.light(
                setups.get(0).scoring(),
                new Span(0, 0, (long) blocks * Span.BLOCK),
                Collections.nCopies(
                        mixes, new EvaluationRequest.ScoreRequest(Strategy.of(Mix.of(0.1, 0.2, 0.3, 0.4)))));
    }

    private WorkerReply answer(StudyMessage message) {
        if (message instanceof BlockRequest request) {
            LogPosition place =
                    new LogPosition(Topic.SCENARIOS, 0, 0, 0, UUID.randomUUID().toString(), 1);

            return new WorkerReply.BlockReady("s", request.block(), place, BLOCK_BYTES);
        }
        Work work = (Work) message;
        return new WorkerReply.Answer(
                "s",
                work.round(),
                work.item().index(),
                worker.answer(work.item(), block -> worker.prepare(block, worker.generate(block))));
    }

    /** The others act only when the dispatcher has nothing left to read, and then take the newest message first. */
    private RoundDispatcher dispatcher(int window, long space, Duration resendAfter, Consumer<StudyMessage> others) {
        RoundDispatcher.ProgressListener turn = (done, items) -> {
            // An item is out, or waits for its four blocks.
            mostItemsOut = Math.max(mostItemsOut, (int) unanswered.stream()
                    .map(message ->
                            message instanceof Work work ? work.item().scenarios() : ((BlockRequest) message).block())
                    .map(span -> span.first() / (4 * Span.BLOCK))
                    .distinct()
                    .count());
            if (replies.isEmpty()) {
                List<StudyMessage> due = new ArrayList<>(unanswered);
                unanswered.clear();
                Collections.reverse(due);
                due.forEach(others);
            }
        };
        return new RoundDispatcher(
                new Submission("s", "small", Instant.EPOCH, SOURCE, StudyQueue.SMALL),
                new ReplyPartitions(2, 5),
                replies,
                message -> {
                    posted.add(message);
                    unanswered.add(message);
                },
                turn,
                new Settings(1, window, new MemorySize(BigInteger.valueOf(space)), resendAfter),
                meters);
    }

    private RoundDispatcher faithful(int window, long space) {
        return dispatcher(window, space, Duration.ofHours(1), message -> replies.add(answer(message)));
    }

    private void assertGathersWhatThreadsDo(RoundDispatcher dispatcher) {
        Round<ScoreTally> remote = round();
        dispatcher.gather(ID, remote);
        Round<ScoreTally> local = round();
        try (ThreadEvaluator threads = new ThreadEvaluator(setups, 1)) {
            threads.evaluate(local);
        }
        assertThat(remote.snapshot()).isEqualTo(local.snapshot());
    }

    @Test
    void asksForEachBlockOnceHoweverManyRoundsNeedIt() {
        RoundDispatcher dispatcher = faithful(64, 1 << 20);
        assertGathersWhatThreadsDo(dispatcher);
        dispatcher.gather(new RoundId(1, 1), round());
        assertThat(posted)
                .filteredOn(BlockRequest.class::isInstance)
                .hasSize(BLOCKS)
                .doesNotHaveDuplicates();
        assertThat(posted).filteredOn(Work.class::isInstance).hasSize(2 * round().size());
    }

    @ParameterizedTest
    @CsvSource({"3, 1000, 3", "64, 4, 4", "64, 0, 1"})
    void keepsWithinItsWindowOfItemsAndOfBytes(int window, int itemsOfSpace, int most) {
        RoundDispatcher dispatcher = faithful(window, itemsOfSpace * BLOCK_BYTES * BLOCKS / round().size());
        assertGathersWhatThreadsDo(dispatcher);

        assertThat(mostItemsOut).isEqualTo(most);
    }

    @Test
    void dropsAnswersThatComeTwiceOrFromAnotherRound() {
        assertGathersWhatThreadsDo(dispatcher(64, 1 << 20, Duration.ofHours(1), message -> {
            WorkerReply reply = answer(message);
            if (reply instanceof WorkerReply.Answer answer) {
                replies.add(new WorkerReply.Answer("s", new RoundId(0, 2), answer.index(), new double[0]));
            }
            replies.addAll(List.of(reply, reply));
        }));
    }

    @Test
    void sendsAgainWhatIsLost() {
        Set<Class<?>> lost = new HashSet<>();
        assertGathersWhatThreadsDo(dispatcher(64, 1 << 20, Duration.ofMillis(1), message -> {
            if (!lost.add(message.getClass())) {
                replies.add(answer(message));
            }
        }));
        assertThat(lost).containsExactlyInAnyOrder(BlockRequest.class, Work.class);
    }

    @Test
    void allWorkOnSomeScenariosHasOneHomeAndOnlyNewBlocksAreNamed() {
        RoundDispatcher dispatcher = faithful(64, 1 << 20);
        dispatcher.gather(ID, round(6, 513));
        dispatcher.gather(new RoundId(1, 1), round(12, 1));
        List<Work> sent = posted.stream()
                .filter(Work.class::isInstance)
                .map(Work.class::cast)
                .sorted(Comparator.comparing((Work work) -> work.round().number())
                        .thenComparing(work -> work.item().index()))
                .toList();
        assertThat(sent).map(Work::home).containsExactly(0, 0, 1, 1, 0, 1, 2);
        assertThat(sent).map(work -> work.blocks().size()).containsExactly(4, 4, 2, 2, 0, 2, 4);
        Work straddling = sent.get(5);
        assertThat(straddling.item().scenarios().blocks())
                .map(block -> straddling.place(block).isPresent())
                .containsExactly(false, false, true, true);
        assertThat(sent).map(Work::replyPartition).containsOnly(5);
    }

    @Test
    void aSearchThatHearsNothingCountsAsStalledAndGoesOnResending() {
        assertGathersWhatThreadsDo(dispatcher(64, 1 << 20, Duration.ofMillis(20), message -> {
            // With no cap, the fourteenth wait would outlast the test.
            if (meters.stalls().count() >= 14) {
                replies.add(answer(message));
            } else if (meters.stalls().count() > 0) {
                assertThat(meters.stalled()).hasSize(1);
            }
        }));
        assertThat(meters.stalled()).isEmpty();
    }
}
