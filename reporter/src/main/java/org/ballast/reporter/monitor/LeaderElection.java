package org.ballast.reporter.monitor;

import io.smallrye.common.annotation.Identifier;
import io.smallrye.reactive.messaging.kafka.KafkaConsumerRebalanceListener;
import jakarta.inject.Singleton;
import java.util.Collection;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.common.TopicPartition;

/** Elects the reporter that runs monitors and cleans up: the one that holds the first partition of the updates. */
@Singleton
@Identifier("monitor-duty")
public final class LeaderElection implements KafkaConsumerRebalanceListener {
    private volatile boolean leader;

    public boolean isLeader() {
        return leader;
    }

    @Override
    public void onPartitionsAssigned(Consumer<?, ?> consumer, Collection<TopicPartition> partitions) {
        if (hasFirst(partitions)) {
            leader = true;
        }
    }

    /** Also called for partitions that are lost. */
    @Override
    public void onPartitionsRevoked(Consumer<?, ?> consumer, Collection<TopicPartition> partitions) {
        if (hasFirst(partitions)) {
            leader = false;
        }
    }

    private static boolean hasFirst(Collection<TopicPartition> partitions) {
        return partitions.stream().anyMatch(partition -> partition.partition() == 0);
    }
}
