package org.ballast.messaging.log;

import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.ballast.messaging.Topic;
import org.jboss.logging.Logger;

/** Reads a topic as a member of a group. Unlike a channel it need not be started, and it can put a record off. */
final class GroupReader extends ConsumerThread {
    private static final Logger LOG = Logger.getLogger(GroupReader.class);
    private static final Duration RETRY_DELAY = Duration.ofSeconds(5);

    private final Topic topic;
    private final RecordHandler handler;
    private final Map<TopicPartition, Instant> resumeTimes = new HashMap<>();

    GroupReader(KafkaClients clients, Topic topic, String group, RecordHandler handler) {
        super(group, () -> clients.groupConsumer(group));
        this.topic = topic;
        this.handler = handler;
    }

    @Override
    void poll(KafkaConsumer<String, byte[]> from) {
        if (from.subscription().isEmpty()) {
            from.subscribe(List.of(topic.kafkaName()));
        }
        resumeTimes.values().removeIf(Instant.now()::isAfter);
        from.resume(from.paused().stream()
                .filter(partition -> !resumeTimes.containsKey(partition))
                .toList());
        // A poll gives one record at most.
        for (ConsumerRecord<String, byte[]> record : from.poll(POLL_TIMEOUT)) {
            TopicPartition partition = new TopicPartition(record.topic(), record.partition());
            Duration delay = handle(record);
            if (delay.isZero()) {
                from.commitSync(Map.of(partition, new OffsetAndMetadata(record.offset() + 1)));
            } else {
                from.seek(partition, record.offset());
                from.pause(List.of(partition));
                resumeTimes.put(partition, Instant.now().plus(delay));
            }
        }
    }

    private Duration handle(ConsumerRecord<String, byte[]> record) {
        try {
            return record.value() == null ? Duration.ZERO : handler.handle(record);
        } catch (RuntimeException e) {
            LOG.warnf(
                    "Cannot handle offset %d of %s, and will try again: %s",
                    record.offset(), record.topic(), e.getMessage());
            return RETRY_DELAY;
        }
    }
}
