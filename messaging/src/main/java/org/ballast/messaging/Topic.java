package org.ballast.messaging;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;

/** Each topic, how long it keeps its records, and the kinds of message that it carries. */
public enum Topic {
    STUDIES(Retention.COMPACTED, Submission.class),
    DOCUMENTS(
            Retention.COMPACTED, StoredDocument.Source.class, StoredDocument.Piece.class, StoredDocument.Output.class),
    CONTROL(
            Retention.COMPACTED,
            StudyOutcome.Done.class,
            StudyOutcome.Failed.class,
            StudyOutcome.Cancelled.class,
            StudyOutcome.Deleted.class),
    SCENARIO_REQUESTS(Retention.TRANSIENT, BlockRequest.class),
    SCENARIOS(Retention.BULK, Block.class),
    BLOCKS_READY(Retention.TRANSIENT, WorkerReply.BlockReady.class),
    WORK(Retention.TRANSIENT, Work.class),
    STATISTICS(Retention.TRANSIENT, WorkerReply.Answer.class, WorkerReply.Delivered.class),
    PROGRESS(Retention.TRANSIENT, ProgressNote.class),
    ROUNDS(Retention.RECOVERY, FinishedRound.class),
    CASHFLOWS(Retention.RECOVERY, CashflowAnswer.class),
    RESULTS(Retention.RECOVERY, Conclusion.class),
    DEAD_LETTERS(Retention.RECOVERY),
    // These three carry plain JSON, which other systems read and write.
    MONITORS(Retention.COMPACTED),
    MONITOR_UPDATES(Retention.RECOVERY),
    ALERTS(Retention.RECOVERY);

    /** How long a topic keeps its records. */
    public enum Retention {
        /** The system of record: compacted, and kept until erased. */
        COMPACTED,
        /** Needed to carry on after an outage. */
        RECOVERY,
        /** Large, and made again if it is gone. */
        BULK,
        /** Read at once, and sent again if it is lost. */
        TRANSIENT
    }

    private final Retention retention;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<Class<?>> kinds;

    Topic(Retention retention, Class<?>... kinds) {
        this.retention = retention;
        this.kinds = List.of(kinds);
    }

    public static Topic of(StudyMessage message) {
        return first(topic -> topic.kinds.contains(message.getClass()));
    }

    public static Topic named(String kafkaName) {
        return first(topic -> topic.kafkaName().equals(kafkaName));
    }

    private static Topic first(Predicate<Topic> wanted) {
        return Arrays.stream(values()).filter(wanted).findFirst().orElseThrow();
    }

    public String kafkaName() {
        return "ballast." + name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Whether it is made with many partitions, for instances to share. */
    public boolean isShared() {
        return this != CONTROL && this != PROGRESS && this != DEAD_LETTERS;
    }

    public Retention retention() {
        return retention;
    }

    /** A record names its kind by the class's simple name, so the classes listed above cannot be renamed. */
    public Optional<Class<?>> kind(String name) {
        return kinds.stream().filter(kind -> kind.getSimpleName().equals(name)).findFirst();
    }
}
