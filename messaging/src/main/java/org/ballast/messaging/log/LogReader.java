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
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.consumer.OffsetAndTimestamp;
import org.apache.kafka.clients.consumer.OffsetOutOfRangeException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.RetriableException;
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
    private final TopicAdmin topics;
    private final List<TopicFollower> followers = new CopyOnWriteArrayList<>();
    /** Latest first, since that one has fetched ahead, and reads tend to go on from the last. */
    private final Deque<KafkaConsumer<String, byte[]>> idle = new LinkedBlockingDeque<>(MAX_IDLE_CONSUMERS);

    LogReader(KafkaClients clients, TopicAdmin topics) {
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

    /** The positions of a study's messages since some time, on a topic that does not spread them. */
    public List<LogPosition> find(Topic topic, String study, Instant since) {
        TopicPartition partition = new TopicPartition(topic.kafkaName(), topics.partition(topic, study, 0));
        OffsetAndTimestamp start = withConsumer(
                        consumer -> consumer.offsetsForTimes(Map.of(partition, since.toEpochMilli()), REQUEST_TIMEOUT))
                .get(partition);
        List<LogPosition> positions = new ArrayList<>();
        if (start != null) {
            scan(partition, start.offset(), requireNonNull(ends(topic).get(partition)), record -> {
                if (ChunkedMessage.isLastChunk(record)
                        && ChunkedMessage.study(record).equals(Optional.of(study))) {
                    positions.add(ChunkedMessage.positionOf(record));
                }
            });
        }
        return positions;
    }

    /** A follower, yet to be started, that passes each message of a compacted topic and its position to a handler. */
    public <M extends StudyMessage> TopicFollower follower(
            Topic topic, Class<M> kind, BiConsumer<M, LogPosition> handler) {
        return follower(topic, record -> {
            if (ChunkedMessage.isLastChunk(record)) {
                open(record, kind).ifPresent(message -> handler.accept(message, ChunkedMessage.positionOf(record)));
            }
        });
    }

    /** The same for a topic of plain records. It is closed with this reader. */
    public TopicFollower follower(Topic topic, Consumer<ConsumerRecord<String, byte[]>> handler) {
        TopicFollower follower = new TopicFollower(topic, handler, this, clients.followingConsumer());
        followers.add(follower);
        return follower;
    }

    Map<TopicPartition, Long> ends(Topic topic) {
        return withConsumer(consumer -> consumer.endOffsets(topics.partitions(topic), REQUEST_TIMEOUT));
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
        KafkaConsumer<String, byte[]> consumer = Objects.requireNonNullElseGet(idle.poll(), clients::seekingConsumer);
        try {
            return use.apply(consumer);
        } catch (RetriableException e) {
            throw new BrokerUnavailableException("Kafka did not answer in time", e);
        } finally {
            if (!idle.offerFirst(consumer)) {
                consumer.close(CloseOptions.timeout(Duration.ZERO));
            }
        }
    }

    @PreDestroy
    void close() {
        followers.forEach(TopicFollower::close);
        Stream.generate(idle::poll)
                .takeWhile(Objects::nonNull)
                .forEach(consumer -> consumer.close(CloseOptions.timeout(Duration.ZERO)));
    }
}
