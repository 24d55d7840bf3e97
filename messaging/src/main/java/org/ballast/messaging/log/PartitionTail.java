package org.ballast.messaging.log;

import java.util.Map;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;

/** Reads some partitions from given offsets on, in no group. */
final class PartitionTail extends ConsumerThread {
    private final Map<TopicPartition, Long> starts;
    private final Consumer<ConsumerRecord<String, byte[]>> handler;

    PartitionTail(
            KafkaClients clients, Map<TopicPartition, Long> starts, Consumer<ConsumerRecord<String, byte[]>> handler) {
        super("ballast-tail", clients::followingConsumer);
        this.starts = starts;
        this.handler = handler;
    }

    @Override
    void poll(KafkaConsumer<String, byte[]> from) {
        if (from.assignment().isEmpty()) {
            from.assign(starts.keySet());
            starts.forEach(from::seek);
        }
        from.poll(POLL_TIMEOUT).forEach(handler);
    }
}
