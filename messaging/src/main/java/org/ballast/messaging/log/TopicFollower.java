package org.ballast.messaging.log;

import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.ballast.messaging.Topic;
import org.jboss.logging.Logger;

/** Reads a compacted topic from the start and then each new record, so that an instance can keep its own copy. */
public final class TopicFollower extends ConsumerThread {
    private static final Logger LOG = Logger.getLogger(TopicFollower.class);
    private static final Duration CATCH_UP_TIMEOUT = Duration.ofSeconds(60);

    private final Topic topic;
    private final Consumer<ConsumerRecord<String, byte[]>> handler;
    private final LogReader log;
    private final TopicPartitions partitions;
    private final TopicSetup setup;
    private final Map<TopicPartition, Long> offsetsRead = new HashMap<>();
    private final Set<String> skippedKeys = ConcurrentHashMap.newKeySet();

    TopicFollower(
            Topic topic,
            Consumer<ConsumerRecord<String, byte[]>> handler,
            LogReader log,
            KafkaClients clients,
            TopicPartitions partitions,
            TopicSetup setup) {
        super(topic.kafkaName() + "-follower", clients::followingConsumer);
        this.topic = topic;
        this.handler = handler;
        this.log = log;
        this.partitions = partitions;
        this.setup = setup;
    }

    /** Starts to follow, and returns once the handler has had all that was written before. */
    public void start() {
        startThread();
        setup.whenBrokerAnswers(this::catchUp);
    }

    /** Returns once the handler has had all that was written before the call. */
    public void catchUp() {
        Map<TopicPartition, Long> ends = log.ends(topic);
        Instant deadline = Instant.now().plus(CATCH_UP_TIMEOUT);
        synchronized (offsetsRead) {
            while (ends.entrySet().stream()
                    .anyMatch(end -> offsetsRead.getOrDefault(end.getKey(), 0L) < end.getValue())) {
                if (Instant.now().isAfter(deadline)) {
                    throw new BrokerUnavailableException("could not read to the end of " + topic.kafkaName(), null);
                }
                try {
                    offsetsRead.wait(POLL_TIMEOUT.toMillis());
                } catch (InterruptedException e) {
                    Thread.currentThread().interrupt();
                    throw new CancellationException("interrupted while reading " + topic.kafkaName());
                }
            }
        }
    }

    /** Names a record that the handler could not read, and that has not been erased since. */
    Optional<String> skipped() {
        return skippedKeys.stream().findAny().map(key -> key + " on " + topic.kafkaName());
    }

    @Override
    void poll(KafkaConsumer<String, byte[]> from) {
        List<TopicPartition> all = partitions.all(topic);
        if (from.assignment().size() < all.size()) {
            from.assign(all);
        }
        ConsumerRecords<String, byte[]> records = from.poll(POLL_TIMEOUT);
        for (TopicPartition partition : records.partitions()) {
            for (ConsumerRecord<String, byte[]> record : records.records(partition)) {
                if (!tryHandle(record)) {
                    from.seek(partition, record.offset());
                    break;
                }
            }
        }
        all.forEach(partition -> markRead(partition, from.position(partition)));
    }

    /** False if the record must be read again. */
    private boolean tryHandle(ConsumerRecord<String, byte[]> record) {
        String key = String.valueOf(record.key());
        try {
            handler.accept(record);
            skippedKeys.remove(key);
        } catch (BrokerUnavailableException e) {
            return false;
        } catch (RuntimeException e) {
            skippedKeys.add(key);
            LOG.warnf("Skipped offset %d of %s: %s", record.offset(), record.topic(), e.getMessage());
        }
        return true;
    }

    private void markRead(TopicPartition partition, long offset) {
        synchronized (offsetsRead) {
            offsetsRead.put(partition, offset);
            offsetsRead.notifyAll();
        }
    }
}
