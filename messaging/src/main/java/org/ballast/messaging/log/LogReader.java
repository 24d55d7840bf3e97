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
import org.ballast.messaging.Place;
import org.ballast.messaging.StudyMessage;
import org.ballast.messaging.Topic;

/** Reads messages by their place in the log. Safe for many threads. */
@Singleton
public final class LogReader {
    private static final Duration POLL = Duration.ofMillis(200);
    private static final Duration PATIENCE = Duration.ofSeconds(15);
    private static final int MOST_IDLE = 64;

    private final Clients clients;
    private final Topics topics;
    private final List<Follower> followers = new CopyOnWriteArrayList<>();
    /** Latest first, since that one has fetched ahead, and reads tend to go on from the last. */
    private final Deque<KafkaConsumer<String, byte[]>> idle = new LinkedBlockingDeque<>(MOST_IDLE);

    LogReader(Clients clients, Topics topics) {
        this.clients = clients;
        this.topics = topics;
    }

    /** The message at a place, unless retention or compaction has removed any of it. */
    public <M extends StudyMessage> Optional<M> read(Place place, Class<M> kind) {
        List<String> keys = Envelope.keys(place);
        Map<String, ConsumerRecord<String, byte[]>> found = new HashMap<>();
        TopicPartition partition = new TopicPartition(place.topic().kafkaName(), place.partition());
        scan(partition, place.first(), place.last() + 1, record -> {
            if (record.value() != null && keys.contains(record.key())) {
                found.put(record.key(), record);
            }
        });
        return found.size() < keys.size()
                ? Optional.empty()
                : Optional.of(
                        kind.cast(Envelope.open(keys.stream().map(found::get).toList())));
    }

    /** The message that a record closes, with any leading parts read back from the log. */
    public <M extends StudyMessage> Optional<M> open(ConsumerRecord<String, byte[]> last, Class<M> kind) {
        Place place = Envelope.placeOf(last);
        if (place.parts() < 1 || place.parts() - 1 > place.last() - place.first()) {
            throw new UnreadableMessageException("its parts cannot lie where it says");
        }
        return place.parts() == 1 ? Optional.of(kind.cast(Envelope.open(List.of(last)))) : read(place, kind);
    }

    /** The places of a study's messages since some time, on a topic that does not spread them. */
    public List<Place> find(Topic topic, String study, Instant since) {
        TopicPartition partition = new TopicPartition(topic.kafkaName(), topics.partition(topic, study, 0));
        OffsetAndTimestamp start = borrow(
                        consumer -> consumer.offsetsForTimes(Map.of(partition, since.toEpochMilli()), PATIENCE))
                .get(partition);
        List<Place> places = new ArrayList<>();
        if (start != null) {
            scan(partition, start.offset(), requireNonNull(ends(topic).get(partition)), record -> {
                if (Envelope.closes(record) && Envelope.study(record).equals(Optional.of(study))) {
                    places.add(Envelope.placeOf(record));
                }
            });
        }
        return places;
    }

    /** A follower, yet to be started, that shows each message of a kept topic and its place to a view. */
    public <M extends StudyMessage> Follower follower(Topic topic, Class<M> kind, BiConsumer<M, Place> view) {
        return follower(topic, record -> {
            if (Envelope.closes(record)) {
                open(record, kind).ifPresent(message -> view.accept(message, Envelope.placeOf(record)));
            }
        });
    }

    /** The same for a topic of plain records. It is closed with this reader. */
    public Follower follower(Topic topic, Consumer<ConsumerRecord<String, byte[]>> view) {
        Follower follower = new Follower(topic, view, this, clients.follower());
        followers.add(follower);
        return follower;
    }

    Map<TopicPartition, Long> ends(Topic topic) {
        return borrow(consumer -> consumer.endOffsets(topics.partitions(topic), PATIENCE));
    }

    /** Visits the records from one offset until at least another, or as many as the log still holds. */
    private void scan(
            TopicPartition partition, long from, long until, Consumer<ConsumerRecord<String, byte[]>> visitor) {
        borrow(consumer -> {
            consumer.assign(List.of(partition));
            consumer.seek(partition, from);
            try {
                while (consumer.position(partition, PATIENCE) < until) {
                    ConsumerRecords<String, byte[]> records = consumer.poll(POLL);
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

    /** Tells a log that has lost its tail from a broker that is slow or away. */
    private static boolean isAtEnd(KafkaConsumer<String, byte[]> consumer, TopicPartition partition) {
        Long end = consumer.endOffsets(List.of(partition), PATIENCE).get(partition);
        return end != null && consumer.position(partition, PATIENCE) >= end;
    }

    private <T> T borrow(Function<KafkaConsumer<String, byte[]>, T> use) {
        KafkaConsumer<String, byte[]> consumer = Objects.requireNonNullElseGet(idle.poll(), clients::seeker);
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
        followers.forEach(Follower::close);
        Stream.generate(idle::poll)
                .takeWhile(Objects::nonNull)
                .forEach(consumer -> consumer.close(CloseOptions.timeout(Duration.ZERO)));
    }
}
