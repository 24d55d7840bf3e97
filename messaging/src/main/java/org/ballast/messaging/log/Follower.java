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

/** Reads the whole of a kept topic and then whatever is added, so that an instance can hold its own view of it. */
public final class Follower {
    private static final Logger LOG = Logger.getLogger(Follower.class);
    private static final Duration POLL = Duration.ofSeconds(1);
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    private final Topic topic;
    private final Consumer<ConsumerRecord<String, byte[]>> view;
    private final LogReader log;
    private final KafkaConsumer<String, byte[]> consumer;
    private final Map<TopicPartition, Long> reached = new HashMap<>();

    Follower(
            Topic topic,
            Consumer<ConsumerRecord<String, byte[]>> view,
            LogReader log,
            KafkaConsumer<String, byte[]> consumer) {
        this.topic = topic;
        this.view = view;
        this.log = log;
        this.consumer = consumer;
    }

    /** Starts to follow, and returns once the view holds all that was written before. */
    public void start() {
        consumer.assign(log.ends(topic).keySet());
        Thread thread = new Thread(this::follow, topic.kafkaName() + "-follower");
        thread.setDaemon(true);
        thread.start();
        catchUp();
    }

    /** Returns once the view holds all that was written before the call. */
    public void catchUp() {
        Map<TopicPartition, Long> ends = log.ends(topic);
        Instant deadline = Instant.now().plus(PATIENCE);
        synchronized (reached) {
            while (ends.entrySet().stream().anyMatch(end -> reached.getOrDefault(end.getKey(), 0L) < end.getValue())) {
                if (Instant.now().isAfter(deadline)) {
                    throw new BrokerUnavailableException("could not read to the end of " + topic.kafkaName(), null);
                }
                try {
                    reached.wait(POLL.toMillis());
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
                consumer.poll(POLL).forEach(this::show);
                consumer.assignment().forEach(partition -> reach(partition, consumer.position(partition)));
            } catch (WakeupException closed) {
                consumer.close(CloseOptions.timeout(Duration.ZERO));
                return;
            } catch (KafkaException e) {
                LOG.warnf("Cannot read %s, and will try again: %s", topic.kafkaName(), e.getMessage());
                LockSupport.parkNanos(POLL.toNanos());
            }
        }
    }

    private void show(ConsumerRecord<String, byte[]> record) {
        try {
            view.accept(record);
        } catch (RuntimeException e) {
            LOG.warnf("Skipped offset %d of %s: %s", record.offset(), record.topic(), e.getMessage());
        }
    }

    private void reach(TopicPartition partition, long offset) {
        synchronized (reached) {
            reached.put(partition, offset);
            reached.notifyAll();
        }
    }

    void close() {
        consumer.wakeup();
    }
}
