package org.ballast.messaging.log;

import io.micrometer.core.instrument.MeterRegistry;
import io.smallrye.reactive.messaging.OutgoingMessageMetadata;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.InvalidRecordException;
import org.apache.kafka.common.errors.RecordTooLargeException;
import org.ballast.messaging.LogPosition;
import org.ballast.messaging.StudyMessage;
import org.ballast.messaging.Topic;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.Emitter;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.eclipse.microprofile.reactive.messaging.Metadata;
import org.eclipse.microprofile.reactive.messaging.OnOverflow;
import org.jboss.logging.Logger;

/** Writes each message to its topic. */
@ApplicationScoped // Made on first use, because its channel opens after the beans that hold it are made.
public class MessagePublisher {
    private static final Logger LOG = Logger.getLogger(MessagePublisher.class);

    /** The producer goes on trying for longer, so a message that was not acknowledged in this time may yet arrive. */
    private static final Duration ACK_TIMEOUT = Duration.ofSeconds(45);

    private final Emitter<ProducerRecord<String, byte[]>> channel;
    private final TopicPartitions topics;
    private final BuildVersion build;
    private final MeterRegistry meters;

    // Senders wait for acknowledgements or keep a window of their own, and that bounds the buffer.
    MessagePublisher(
            @Channel("outbox") @OnOverflow(OnOverflow.Strategy.UNBOUNDED_BUFFER)
                    Emitter<ProducerRecord<String, byte[]>> channel,
            TopicPartitions topics,
            BuildVersion build,
            MeterRegistry meters) {
        this.channel = channel;
        this.topics = topics;
        this.build = build;
        this.meters = meters;
    }

    /** Returns once the broker has acknowledged the whole message. */
    public LogPosition send(StudyMessage message) {
        return send(message, partition(message));
    }

    /** The same, to a partition that the caller has chosen. */
    public LogPosition send(StudyMessage message, int partition) {
        return awaitAck(write(message, partition));
    }

    /** Does not wait: for a message that its sender will repeat if need be. */
    public void post(StudyMessage message) {
        write(message, partition(message)).exceptionally(failure -> {
            LOG.warnf("A message to %s was not sent: %s", Topic.of(message).kafkaName(), failure.getMessage());
            return null;
        });
    }

    /** Has compaction remove a message from a compacted topic. */
    public void erase(LogPosition position) {
        eraseKeys(position.topic(), position.partition(), ChunkedMessage.keys(position));
    }

    /** Writes a record with no chunking or headers, and waits for it. */
    public void sendPlain(Topic topic, int partition, String key, byte[] value) {
        awaitAck(transmit(new ProducerRecord<>(topic.kafkaName(), partition, key, value)));
    }

    /** Has compaction remove the records with these keys. */
    public void eraseKeys(Topic topic, int partition, List<String> keys) {
        awaitAck(emitAll(keys.stream()
                .map(key -> new ProducerRecord<String, byte[]>(topic.kafkaName(), partition, key, null))
                .toList()));
    }

    /** Copies a record to the dead-letter topic, cut short if the reason would not fit beside it. */
    public void deadLetter(ConsumerRecord<String, byte[]> record, String reason) {
        byte[] value = Arrays.copyOf(record.value(), Math.min(record.value().length, ChunkedMessage.PART_BYTES));
        ProducerRecord<String, byte[]> deadLetter = new ProducerRecord<>(
                Topic.DEAD_LETTERS.kafkaName(), ChunkedMessage.study(record).orElse(null), value);
        ChunkedMessage.with(deadLetter, "dead-letter-reason", reason);
        ChunkedMessage.with(deadLetter, "dead-letter-topic", record.topic());
        ChunkedMessage.with(deadLetter, "dead-letter-partition", record.partition());
        ChunkedMessage.with(deadLetter, "dead-letter-offset", record.offset());
        awaitAck(emit(deadLetter));
    }

    private int partition(StudyMessage message) {
        return topics.choose(Topic.of(message), message.study().hashCode() + message.spread());
    }

    private CompletableFuture<LogPosition> write(StudyMessage message, int partition) {
        ChunkedMessage envelope = new ChunkedMessage(message, partition);
        return emitAll(envelope.leading())
                .thenCompose(first -> emit(envelope.last(first)).thenApply(last -> envelope.position(first, last)));
    }

    /** Completes with the lowest offset, if there is a record. */
    private CompletableFuture<Optional<Long>> emitAll(List<ProducerRecord<String, byte[]>> records) {
        List<CompletableFuture<Long>> offsets = records.stream().map(this::emit).toList();
        return CompletableFuture.allOf(offsets.toArray(new CompletableFuture<?>[0]))
                .thenApply(all -> offsets.stream().map(CompletableFuture::join).min(Long::compare));
    }

    private CompletableFuture<Long> emit(ProducerRecord<String, byte[]> record) {
        meters.counter("ballast.records.sent", "topic", record.topic()).increment();
        return transmit(build.stamp(record));
    }

    private CompletableFuture<Long> transmit(ProducerRecord<String, byte[]> record) {
        CompletableFuture<Long> offset = new CompletableFuture<>();
        OutgoingMessageMetadata<RecordMetadata> receipt = new OutgoingMessageMetadata<>();
        channel.send(Message.of(
                record,
                Metadata.of(receipt),
                () -> {
                    offset.complete(receipt.getResult().offset());
                    return CompletableFuture.completedFuture(null);
                },
                failure -> {
                    offset.completeExceptionally(failure);
                    return CompletableFuture.completedFuture(null);
                }));
        return offset;
    }

    private static <T> T awaitAck(CompletableFuture<T> sending) {
        try {
            return sending.get(ACK_TIMEOUT.toSeconds(), TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted while sending");
        } catch (TimeoutException | ExecutionException e) {
            if (e.getCause() instanceof RecordTooLargeException || e.getCause() instanceof InvalidRecordException) {
                throw new IllegalStateException("Kafka refused a message: " + e.getMessage(), e);
            }
            throw new BrokerUnavailableException(
                    "Kafka did not acknowledge a message"
                            + (e.getCause() == null ? " in time" : " (" + e.getMessage() + ")"),
                    e);
        }
    }
}
