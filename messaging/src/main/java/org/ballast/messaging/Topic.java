package org.ballast.messaging;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;

/** Each topic, how long it keeps its records, and the kinds of message that it carries. */
public enum Topic {
    STUDIES(Retention.KEPT, Submission.class),
    DOCUMENTS(Retention.KEPT, Document.Source.class, Document.Piece.class, Document.Output.class),
    CONTROL(Retention.KEPT, Ending.Done.class, Ending.Failed.class, Ending.Cancelled.class, Ending.Deleted.class),
    SCENARIO_REQUESTS(Retention.PASSING, BlockRequest.class),
    SCENARIOS(Retention.BULK, Block.class),
    BLOCKS_READY(Retention.PASSING, Reply.BlockReady.class),
    WORK(Retention.PASSING, Work.class),
    STATISTICS(Retention.PASSING, Reply.Answer.class, Reply.Delivered.class, Reply.BlockGone.class),
    PROGRESS(Retention.PASSING, ProgressNote.class),
    ROUNDS(Retention.RECOVERY, FinishedRound.class),
    CASHFLOWS(Retention.RECOVERY, CashflowAnswer.class),
    RESULTS(Retention.RECOVERY, Conclusion.class),
    DEAD_LETTERS(Retention.RECOVERY),
    // These three carry plain JSON, which other systems read and write.
    MONITORS(Retention.KEPT),
    MONITOR_UPDATES(Retention.RECOVERY),
    ALERTS(Retention.RECOVERY);

    /** How long a topic keeps its records. */
    public enum Retention {
        /** The system of record: compacted, and kept until erased. */
        KEPT,
        /** Needed to carry on after an outage. */
        RECOVERY,
        /** Large, and made again if it is gone. */
        BULK,
        /** Read at once, and sent again if it is lost. */
        PASSING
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

    public Retention retention() {
        return retention;
    }

    /** The kind of message with this simple name, if the topic carries one. */
    public Optional<Class<?>> kind(String name) {
        return kinds.stream().filter(kind -> kind.getSimpleName().equals(name)).findFirst();
    }
}
