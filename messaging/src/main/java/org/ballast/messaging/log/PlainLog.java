package org.ballast.messaging.log;

import io.smallrye.mutiny.Uni;
import io.smallrye.reactive.messaging.kafka.KafkaClientService;
import io.smallrye.reactive.messaging.kafka.KafkaProducer;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.RetriableException;
import org.ballast.messaging.Topic;
import org.jspecify.annotations.Nullable;

/** Topics of single records with keys of the writer's choosing, and no envelope. Those of one subject keep their order. */
@Singleton
public final class PlainLog {
    private static final Duration POLL = Duration.ofMillis(100);
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    private final KafkaClientService channels;
    private final Clients clients;
    private final Topics topics;
    private final LogReader log;

    PlainLog(KafkaClientService channels, Clients clients, Topics topics, LogReader log) {
        this.channels = channels;
        this.clients = clients;
        this.topics = topics;
        this.log = log;
    }

    /** Returns once the broker has acknowledged the record. */
    public void write(Topic topic, String subject, String key, byte[] value) {
        send(topic, subject, List.of(key), value);
    }

    /** Has compaction remove the records with these keys. */
    public void erase(Topic topic, String subject, Collection<String> keys) {
        if (!keys.isEmpty()) {
            send(topic, subject, keys, null);
        }
    }

    private void send(Topic topic, String subject, Collection<String> keys, byte @Nullable [] value) {
        KafkaProducer<String, byte[]> producer = channels.getProducer("outbox");
        int partition = topics.partition(topic, subject, 0);
        try {
            Uni.join()
                    .all(keys.stream()
                            .map(key -> producer.send(new ProducerRecord<>(topic.kafkaName(), partition, key, value)))
                            .toList())
                    .andFailFast()
                    .await()
                    .atMost(PATIENCE);
        } catch (RetriableException | io.smallrye.mutiny.TimeoutException e) {
            throw new BrokerUnavailableException("Kafka did not acknowledge a record in time", e);
        }
    }

    /** A reader that shows a view each key and value of a topic, from the beginning. An erasure's value is null. */
    public Reader reader(Topic topic, BiConsumer<String, byte @Nullable []> view) {
        return new Reader(topic, view);
    }

    /** It reads only when it is asked to, on the asker's thread. Safe for many threads. */
    public final class Reader implements AutoCloseable {
        private final KafkaConsumer<String, byte[]> consumer = clients.follower();
        private final Topic topic;
        private final BiConsumer<String, byte @Nullable []> view;

        private Reader(Topic topic, BiConsumer<String, byte @Nullable []> view) {
            this.topic = topic;
            this.view = view;
        }

        /** Returns once the view has seen all that was written before the call. */
        public void catchUp() {
            readTo(log.ends(topic));
        }

        private synchronized void readTo(Map<TopicPartition, Long> ends) {
            if (consumer.assignment().isEmpty()) {
                consumer.assign(ends.keySet());
            }
            Instant deadline = Instant.now().plus(PATIENCE);
            try {
                while (ends.entrySet().stream().anyMatch(end -> consumer.position(end.getKey()) < end.getValue())) {
                    if (Instant.now().isAfter(deadline)) {
                        throw new BrokerUnavailableException("could not read to the end of " + topic.kafkaName(), null);
                    }
                    consumer.poll(POLL).forEach(record -> view.accept(String.valueOf(record.key()), record.value()));
                }
            } catch (RetriableException e) {
                throw new BrokerUnavailableException("Kafka did not answer in time", e);
            }
        }

        @Override
        public synchronized void close() {
            consumer.close(CloseOptions.timeout(Duration.ZERO));
        }
    }
}
