package org.ballast.messaging.log;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.dataformat.cbor.databind.CBORMapper;
import java.io.IOException;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.ballast.engine.study.Progress;
import org.ballast.engine.work.Span;
import org.ballast.engine.work.WorkItem;
import org.ballast.formats.InputFile;
import org.ballast.formats.StudyBundle;
import org.ballast.messaging.Block;
import org.ballast.messaging.BlockRequest;
import org.ballast.messaging.CashflowAnswer;
import org.ballast.messaging.Conclusion;
import org.ballast.messaging.FinishedRound;
import org.ballast.messaging.LogPosition;
import org.ballast.messaging.ProgressNote;
import org.ballast.messaging.RoundId;
import org.ballast.messaging.StoredDocument;
import org.ballast.messaging.StudyMessage;
import org.ballast.messaging.StudyOutcome;
import org.ballast.messaging.StudyQueue;
import org.ballast.messaging.Submission;
import org.ballast.messaging.Topic;
import org.ballast.messaging.Work;
import org.ballast.messaging.WorkerReply;
import org.junit.jupiter.api.Test;

class MessageCodecTest {
    private static final LogPosition PLACE = new LogPosition(Topic.SCENARIOS, 3, 1L << 33, (1L << 33) + 7, "s/k", 4);
    private static final RoundId ROUND = new RoundId(2, Long.MIN_VALUE);
    private static final Span SPAN = new Span(1, 1L << 40, 512);
    private static final double[] NUMBERS = {0.1, -0.0, Double.MIN_VALUE, Double.NEGATIVE_INFINITY};

    private static final List<StudyMessage> SAMPLES = List.of(
            new Submission(
                    "s",
                    "Société \"Vie\"",
                    Instant.ofEpochSecond(1_800_000_000L, 123_456_789),
                    PLACE,
                    StudyQueue.MONITOR),
            new StoredDocument.Source(
                    "s",
                    new StudyBundle("a.yaml", new byte[] {1}, Map.of("../t.xml", new byte[] {-1})),
                    List.of(new StoredDocument.LargeFile("big.csv", 1L << 33, List.of(PLACE)))),
            new StoredDocument.Piece("s", new byte[] {7}),
            new StoredDocument.Output("s", new byte[] {0, -128}),
            new BlockRequest("s", PLACE, SPAN, 3, true),
            new Block("s", new Block.Values(1L << 40, new double[][][] {{NUMBERS, NUMBERS}})),
            new Work(
                    "s",
                    PLACE,
                    ROUND,
                    new WorkItem(5, SPAN, NUMBERS),
                    List.of(PLACE),
                    Work.Audience.REPORTER,
                    7,
                    3,
                    true),
            new WorkerReply.BlockReady("s", SPAN, PLACE, 774_144),
            new WorkerReply.BlockReady("s", SPAN, null, 774_144),
            new WorkerReply.Answer("s", ROUND, 5, NUMBERS),
            new WorkerReply.Delivered("s", ROUND, 5, PLACE),
            new CashflowAnswer("s", 5, NUMBERS),
            new FinishedRound("s", ROUND, NUMBERS),
            new ProgressNote(
                    "s",
                    new ProgressNote.Advance("grid", 9, 0.5, List.of(new Progress.Leader("a", Map.of("cash", 1.0))))),
            new Conclusion("s", PLACE, new byte[] {'{', '}'}, NUMBERS, List.of(PLACE)),
            new StudyOutcome.Done("s", Map.of("result.json", PLACE)),
            new StudyOutcome.Failed("s", "why", true),
            new StudyOutcome.Cancelled("s"),
            new StudyOutcome.Deleted("s"));

    @Test
    void everyKindOfMessageComesBackAsItWent() {
        assertThat(SAMPLES)
                .<Class<?>>map(Object::getClass)
                .hasSameElementsAs(kinds(StudyMessage.class).toList());
        for (StudyMessage message : SAMPLES) {
            Class<?> kind =
                    Topic.of(message).kind(message.getClass().getSimpleName()).orElseThrow();
            assertThat(MessageCodec.decode(MessageCodec.encode(message), kind))
                    .usingRecursiveComparison()
                    .isEqualTo(message);
        }
    }

    private static Stream<Class<?>> kinds(Class<?> type) {
        return type.isSealed()
                ? Arrays.stream(type.getPermittedSubclasses()).flatMap(MessageCodecTest::kinds)
                : Stream.of(type);
    }

    @Test
    void doublesKeepEveryBit() {
        double[] numbers = new Random(1)
                .longs(10_000)
                .mapToDouble(Double::longBitsToDouble)
                .toArray();
        FinishedRound back = (FinishedRound)
                MessageCodec.decode(MessageCodec.encode(new FinishedRound("s", ROUND, numbers)), FinishedRound.class);
        assertThat(Arrays.stream(back.snapshot())
                        .mapToLong(Double::doubleToRawLongBits)
                        .toArray())
                .isEqualTo(new Random(1).longs(10_000).toArray());
    }

    /** The engine's records are part of the format, so renaming one of their components needs a new version. */
    @Test
    void workOfVersionOneOpens() throws IOException {
        Work work = new Work(
                "s",
                PLACE,
                ROUND,
                new WorkItem(5, SPAN, new double[] {0.5}),
                List.of(),
                Work.Audience.OPTIMIZER,
                0,
                0,
                false);
        byte[] released = new CBORMapper().writeValueAsBytes(new ObjectMapper().readTree("""
                {"study": "s",
                 "source": {"topic": "SCENARIOS", "partition": 3, "first": 8589934592, "last": 8589934599, "key": "s/k", "parts": 4},
                 "round": {"number": 2, "fingerprint": -9223372036854775808},
                 "item": {"index": 5, "scenarios": {"setup": 1, "first": 1099511627776, "count": 512}, "task": [0.5]},
                 "blocks": [], "audience": "OPTIMIZER"}"""));
        assertThat(MessageCodec.decode(released, Work.class))
                .usingRecursiveComparison()
                .isEqualTo(work);
    }

    @Test
    void aSubmissionOfVersionOneJoinsTheLargeStudies() throws IOException {
        byte[] released =
                new CBORMapper().writeValueAsBytes(Map.of("study", "s", "name", "n", "submitted", 0, "source", PLACE));
        assertThat(MessageCodec.decode(released, Submission.class))
                .isEqualTo(new Submission("s", "n", Instant.EPOCH, PLACE, StudyQueue.LARGE));
    }

    @Test
    void aSourceHasTheFieldsOfVersionOne() throws IOException {
        StudyBundle bundle =
                new StudyBundle("a.yaml", new byte[] {1}, Map.of(), List.of(new InputFile("big.csv", new byte[9])));
        assertThat(new CBORMapper().readTree(MessageCodec.encode(new StoredDocument.Source("s", bundle, List.of()))))
                .hasToString("""
                        {"study":"s","bundle":{"file_name":"a.yaml","text":"AQ==","files":{}},"large":[]}""");
    }

    @Test
    void aNewFieldIsIgnoredButAMissingOneIsNot() throws IOException {
        byte[] bytes = new CBORMapper().writeValueAsBytes(Map.of("study", "s", "by", "someone"));
        assertThat(MessageCodec.decode(bytes, StudyOutcome.Cancelled.class)).isEqualTo(new StudyOutcome.Cancelled("s"));
        assertThatThrownBy(() -> MessageCodec.decode(bytes, StudyOutcome.Failed.class))
                .isInstanceOf(UnreadableMessageException.class);
        byte[] noFlag = new CBORMapper().writeValueAsBytes(Map.of("study", "s", "reason", "why"));
        assertThatThrownBy(() -> MessageCodec.decode(noFlag, StudyOutcome.Failed.class))
                .isInstanceOf(UnreadableMessageException.class);
    }
}
