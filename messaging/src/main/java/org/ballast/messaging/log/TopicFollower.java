package org.ballast.messaging.log;

import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.WakeupException;
import org.ballast.messaging.Topic;
import org.jboss.logging.Logger;

/** Reads a compacted topic from the start and then each new record, so that an instance can keep its own copy. */
public final class TopicFollower {
    private static final Logger LOG = Logger.getLogger(TopicFollower.class);
    private static final Duration POLL_TIMEOUT = Duration.ofSeconds(1);
    private static final Duration CATCH_UP_TIMEOUT = Duration.ofSeconds(60);

    private final Topic topic;
    private final Consumer<ConsumerRecord<String, byte[]>> handler;
    private final LogReader log;
    private final KafkaConsumer<String, byte[]> consumer;
    private final Map<TopicPartition, Long> offsetsRead = new HashMap<>();

    TopicFollower(
            Topic topic,
            Consumer<ConsumerRecord<String, byte[]>> handler,
            LogReader log,
            KafkaConsumer<String, byte[]> consumer) {
        this.topic = topic;
        this.handler = handler;
        this.log = log;
        this.consumer = consumer;
    }

    /** Starts to follow, and returns once the handler has had all that was written before. */
    public void start() {
        consumer.assign(log.ends(topic).keySet());
        Thread thread = new Thread(this::follow, topic.kafkaName() + "-follower");
        thread.setDaemon(true);
        thread.start();
        catchUp();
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

    private void follow() {
        while (true) {
            try {
                consumer.poll(POLL_TIMEOUT).forEach(this::handle);
                consumer.assignment().forEach(partition -> markRead(partition, consumer.position(partition)));
            } catch (WakeupException closed) {
                consumer.close(CloseOptions.timeout(Duration.ZERO));
                return;
            } catch (KafkaException e) {
                LOG.warnf("Cannot read %s, and will try again: %s", topic.kafkaName(), e.getMessage());
                LockSupport.parkNanos(POLL_TIMEOUT.toNanos());
            }
        }
    }

    private void handle(ConsumerRecord<String, byte[]> record) {
        try {
            handler.accept(record);
        } catch (RuntimeException e) {
            LOG.warnf("Skipped offset %d of %s: %s", record.offset(), record.topic(), e.getMessage());
        }
    }

    private void markRead(TopicPartition partition, long offset) {
        synchronized (offsetsRead) {
            offsetsRead.put(partition, offset);
            offsetsRead.notifyAll();
        }
    }

    void close() {
        consumer.wakeup();
    }
}
