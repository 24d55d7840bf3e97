package org.ballast.messaging.log;

import static java.util.Objects.requireNonNull;

import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.consumer.OffsetAndTimestamp;
import org.apache.kafka.clients.consumer.OffsetOutOfRangeException;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.InterruptException;
import org.ballast.messaging.LogPosition;
import org.ballast.messaging.StudyMessage;
import org.ballast.messaging.Topic;

/** Reads messages by their position in the log. Safe for many threads. */
@Singleton
public final class LogReader {
    private static final Duration POLL_TIMEOUT = Duration.ofMillis(200);
    private static final Duration REQUEST_TIMEOUT = Duration.ofSeconds(15);
    private static final int MAX_IDLE_CONSUMERS = 64;

    private final KafkaClients clients;
    private final TopicPartitions topics;
    /** Latest first, so that few hold connections open. */
    private final Deque<KafkaConsumer<String, byte[]>> idle = new LinkedBlockingDeque<>(MAX_IDLE_CONSUMERS);

    LogReader(KafkaClients clients, TopicPartitions topics) {
        this.clients = clients;
        this.topics = topics;
    }

    /** The message at a position, unless retention or compaction has removed any of it. */
    public <M extends StudyMessage> Optional<M> read(LogPosition position, Class<M> kind) {
        List<String> keys = ChunkedMessage.keys(position);
        Map<String, ConsumerRecord<String, byte[]>> found = new HashMap<>();
        TopicPartition partition = new TopicPartition(position.topic().kafkaName(), position.partition());
        scan(partition, position.first(), position.last() + 1, record -> {
            if (record.value() != null && keys.contains(record.key())) {
                found.put(record.key(), record);
            }
        });
        return found.size() < keys.size()
                ? Optional.empty()
                : Optional.of(kind.cast(
                        ChunkedMessage.open(keys.stream().map(found::get).toList())));
    }

    /** The message whose last chunk is this record, with any leading parts read back from the log. */
    public <M extends StudyMessage> Optional<M> open(ConsumerRecord<String, byte[]> last, Class<M> kind) {
        LogPosition position = ChunkedMessage.positionOf(last);
        if (position.parts() < 1 || position.parts() - 1 > position.last() - position.first()) {
            throw new UnreadableMessageException("its parts cannot lie where it says");
        }
        return position.parts() == 1
                ? Optional.of(kind.cast(ChunkedMessage.open(List.of(last))))
                : read(position, kind);
    }

    /** The positions of a study's messages in one partition since some time. */
    public List<LogPosition> find(Topic topic, int number, String study, Instant since) {
        TopicPartition partition = new TopicPartition(topic.kafkaName(), number);
        OffsetAndTimestamp start = withConsumer(
                        consumer -> consumer.offsetsForTimes(Map.of(partition, since.toEpochMilli()), REQUEST_TIMEOUT))
                .get(partition);
        List<LogPosition> positions = new ArrayList<>();
        if (start != null) {
            scan(
                    partition,
                    start.offset(),
                    requireNonNull(ends(List.of(partition)).get(partition)),
                    record -> {
                        if (ChunkedMessage.isLastChunk(record)
                                && ChunkedMessage.study(record).equals(Optional.of(study))) {
                            positions.add(ChunkedMessage.positionOf(record));
                        }
                    });
        }
        return positions;
    }

    /** Visits every record that a topic holds. */
    public void readAll(Topic topic, Consumer<ConsumerRecord<String, byte[]>> visitor) {
        Map<TopicPartition, Long> ends = ends(topic);
        withConsumer(consumer -> consumer.beginningOffsets(ends.keySet(), REQUEST_TIMEOUT))
                .forEach((partition, start) -> scan(partition, start, requireNonNull(ends.get(partition)), visitor));
    }

    /** The offset that the next record of each partition will have. */
    public Map<TopicPartition, Long> ends(Topic topic) {
        // Another reporter may already use a new partition of this topic. The other followed topics never move.
        if (topic == Topic.STUDIES) {
            try {
                KafkaClients.await(topics.describe(List.of(topic), (int) REQUEST_TIMEOUT.toMillis()));
            } catch (ExecutionException e) {
                throw new BrokerUnavailableException("Kafka did not answer in time", e);
            }
        }
        return ends(topics.all(topic));
    }

    Map<TopicPartition, Long> ends(List<TopicPartition> partitions) {
        return withConsumer(consumer -> consumer.endOffsets(partitions, REQUEST_TIMEOUT));
    }

    /** Visits the records from one offset until at least another, or as many as the log still holds. */
    private void scan(
            TopicPartition partition, long from, long until, Consumer<ConsumerRecord<String, byte[]>> visitor) {
        withConsumer(consumer -> {
            consumer.assign(List.of(partition));
            consumer.seek(partition, from);
            try {
                while (consumer.position(partition, REQUEST_TIMEOUT) < until) {
                    ConsumerRecords<String, byte[]> records = consumer.poll(POLL_TIMEOUT);
                    records.forEach(visitor);
                    if (records.isEmpty() && isAtEnd(consumer, partition)) {
                        return false;
                    }
                }
                return true;
            } catch (OffsetOutOfRangeException gone) {
                return false;
            }
        });
    }

    /** Tells a log that has lost its tail from a broker that is slow or down. */
    private static boolean isAtEnd(KafkaConsumer<String, byte[]> consumer, TopicPartition partition) {
        Long end = consumer.endOffsets(List.of(partition), REQUEST_TIMEOUT).get(partition);
        return end != null && consumer.position(partition, REQUEST_TIMEOUT) >= end;
    }

    private <T> T withConsumer(Function<KafkaConsumer<String, byte[]>, T> use) {
        KafkaConsumer<String, byte[]> consumer = idle.poll();
        try {
            consumer = Objects.requireNonNullElseGet(consumer, clients::seekingConsumer);
            return use.apply(consumer);
        } catch (InterruptException e) {
            throw new CancellationException("interrupted while reading");
        } catch (KafkaException e) {
            // Whatever the broker's reason, no study is to blame.
            throw new BrokerUnavailableException("Kafka could not be read (" + e.getMessage() + ")", e);
        } finally {
            if (consumer != null && !idle.offerFirst(consumer)) {
                consumer.close(CloseOptions.timeout(Duration.ZERO));
            }
        }
    }

    @PreDestroy
    void close() {

        Stream.generate(idle::poll)
                .takeWhile(Objects::nonNull)
                .forEach(consumer -> consumer.close(CloseOptions.timeout(Duration.ZERO)));
    }
}
