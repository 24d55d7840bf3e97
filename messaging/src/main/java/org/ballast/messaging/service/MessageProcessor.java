package org.ballast.messaging.service;

import static java.util.Objects.requireNonNullElse;

import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.ShutdownEvent;
import io.smallrye.reactive.messaging.kafka.api.IncomingKafkaRecordMetadata;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.ballast.engine.UnusableStudyException;
import org.ballast.formats.InvalidInputException;
import org.ballast.messaging.StudyMessage;
import org.ballast.messaging.StudyOutcome;
import org.ballast.messaging.Topic;
import org.ballast.messaging.log.BrokerUnavailableException;
import org.ballast.messaging.log.BuildVersion;
import org.ballast.messaging.log.ChunkedMessage;
import org.ballast.messaging.log.LogReader;
import org.ballast.messaging.log.MessagePublisher;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.jboss.logging.Logger;
import org.jboss.logging.MDC;

/**
 * Gives each incoming message to its handler, at least once.
 *
 * <p>A record is acknowledged only when its handler has returned, or it is a dead letter and its study has failed. If the
 * broker is down the handler is run again; if the service is stopping the record is left for the next instance.
 */
@Singleton
public final class MessageProcessor {
    private static final Logger LOG = Logger.getLogger(MessageProcessor.class);
    private static final Duration RETRY_DELAY = Duration.ofSeconds(1);
    private static final int MAX_REASON_LENGTH = 4000;
    private static final String STUDY = "study";
    private static final String HANDLED = "ballast.messages.handled";
    private static final String RETRIES = "ballast.retries";
    private static final String DEAD_LETTERS = "ballast.dead.letters";

    private final LogReader log;
    private final MessagePublisher publisher;
    private final StudyOutcomes outcomes;
    private final BuildVersion build;
    private final MeterRegistry meters;
    private volatile boolean stopping;

    MessageProcessor(
            LogReader log,
            MessagePublisher publisher,
            StudyOutcomes outcomes,
            BuildVersion build,
            MeterRegistry meters) {
        this.log = log;
        this.publisher = publisher;
        this.outcomes = outcomes;
        this.build = build;
        this.meters = meters;
        // A counter that began at its first event would show no increase, and so raise no alert.
        for (String name : List.of(HANDLED, RETRIES, DEAD_LETTERS)) {
            for (Topic topic : Topic.values()) {
                meters.counter(name, "topic", topic.kafkaName());
            }
        }
    }

    void stop(@Observes @Priority(0) ShutdownEvent event) {
        stopping = true;
    }

    /** The Kafka record behind a channel's message. */
    @SuppressWarnings("unchecked") // Every channel has these two deserializers.
    public static ConsumerRecord<String, byte[]> record(Message<byte[]> delivery) {
        return delivery.getMetadata(IncomingKafkaRecordMetadata.class)
                .orElseThrow()
                .getRecord();
    }

    /** A look at a message before its turn, to decide where it waits. Empty if it takes more than this record to read. */
    public static <M extends StudyMessage> Optional<M> peek(Message<byte[]> delivery, Class<M> kind) {
        return ChunkedMessage.openWhole(record(delivery))
                .filter(kind::isInstance)
                .map(kind::cast);
    }

    /** Blocks while the handler runs. Messages about a study that has ended are dropped. */
    public <M extends StudyMessage> CompletionStage<Void> handle(
            Message<byte[]> delivery, Class<M> kind, Consumer<M> handler) {
        return process(record(delivery), kind, handler) ? delivery.ack() : CompletableFuture.completedFuture(null);
    }

    /** The same for a bare record. False if it was left for another instance. */
    public <M extends StudyMessage> boolean process(
            ConsumerRecord<String, byte[]> record, Class<M> kind, Consumer<M> handler) {
        MDC.put(STUDY, ChunkedMessage.study(record).orElse(""));
        try {
            while (!isStopping()) {
                if (tryHandle(record, kind, handler)) {
                    return true;
                }
                count(RETRIES, record);
                LockSupport.parkNanos(RETRY_DELAY.toNanos());
            }
            return false;
        } finally {
            MDC.remove(STUDY);
        }
    }

    /** Whether the record may be acknowledged, having been handled or failed. */
    private <M extends StudyMessage> boolean tryHandle(
            ConsumerRecord<String, byte[]> record, Class<M> kind, Consumer<M> handler) {
        try {
            if (ChunkedMessage.isLastChunk(record) && !hasEnded(record) && !isForAnotherBuild(record)) {
                handler.accept(log.open(record, kind)
                        .orElseThrow(() -> new IllegalStateException("some of its parts are gone")));
                count(HANDLED, record);
            }
            return true;
        } catch (BrokerUnavailableException e) {
            LOG.warnf("%s; trying again", e.getMessage());
            return false;
        } catch (RuntimeException | Error failure) {
            return !isStopping() && (hasEnded(record) || recordFailure(record, failure));
        }
    }

    /** Transient messages are sent again, so a study waits out an upgrade and then carries on with one build. */
    private boolean isForAnotherBuild(ConsumerRecord<String, byte[]> record) {
        Optional<String> other = build.other(record)
                .filter(writer -> Topic.named(record.topic()).retention() == Topic.Retention.TRANSIENT);
        other.ifPresent(writer -> LOG.warnf(
                "Dropped a message from build %s, since this is %s; run one build everywhere", writer, build.name()));
        return other.isPresent();
    }

    /** Whether the failure is now in the log. */
    private boolean recordFailure(ConsumerRecord<String, byte[]> record, Throwable failure) {
        boolean badInput = failure instanceof UnusableStudyException || failure instanceof InvalidInputException;
        String cause = requireNonNullElse(failure.getMessage(), failure.toString());
        String full = badInput ? cause : "a message on " + record.topic() + " could not be handled: " + cause;
        String reason = full.substring(0, Math.min(full.length(), MAX_REASON_LENGTH));
        try {
            if (!badInput) {
                LOG.errorf(
                        failure,
                        "Setting aside offset %d of %s-%d",
                        record.offset(),
                        record.topic(),
                        record.partition());
                publisher.deadLetter(record, reason);
                count(DEAD_LETTERS, record);
            }
            ChunkedMessage.study(record)
                    .ifPresent(study -> outcomes.declare(new StudyOutcome.Failed(study, reason, badInput)));
            return true;
        } catch (RuntimeException e) {
            LOG.warnf("Could not record a failure, and will try again: %s", e.getMessage());
            return false;
        }
    }

    private boolean hasEnded(ConsumerRecord<String, byte[]> record) {
        return ChunkedMessage.study(record).filter(outcomes::hasEnded).isPresent();
    }

    private boolean isStopping() {
        return stopping || Thread.currentThread().isInterrupted();
    }

    private void count(String name, ConsumerRecord<String, byte[]> record) {
        meters.counter(name, "topic", record.topic()).increment();
    }
}
