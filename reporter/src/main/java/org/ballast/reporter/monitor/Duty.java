package org.ballast.reporter.monitor;

import io.smallrye.common.annotation.Identifier;
import io.smallrye.reactive.messaging.kafka.KafkaConsumerRebalanceListener;
import jakarta.inject.Singleton;
import java.util.Collection;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.common.TopicPartition;

/** Whether this reporter is the one that runs monitors: it is while it holds the first partition of their updates. */
@Singleton
@Identifier("monitor-duty")
final class Duty implements KafkaConsumerRebalanceListener {
    private volatile boolean ours;

    boolean isOurs() {
        return ours;
    }

    @Override
    public void onPartitionsAssigned(Consumer<?, ?> consumer, Collection<TopicPartition> partitions) {
        if (hasFirst(partitions)) {
            ours = true;
        }
    }

    /** Also called for partitions that are lost. */
    @Override
    public void onPartitionsRevoked(Consumer<?, ?> consumer, Collection<TopicPartition> partitions) {
        if (hasFirst(partitions)) {
            ours = false;
        }
    }

    private static boolean hasFirst(Collection<TopicPartition> partitions) {
        return partitions.stream().anyMatch(partition -> partition.partition() == 0);
    }
}
