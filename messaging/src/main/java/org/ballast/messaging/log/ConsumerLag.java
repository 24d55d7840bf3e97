package org.ballast.messaging.log;

import static java.util.Objects.requireNonNull;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.TopicPartition;
import org.ballast.messaging.Topic;

/** Measures lag from committed offsets. A consumer's own figure omits what it has read ahead, and dies with it. */
@Singleton
public final class ConsumerLag {
    private static final int TIMEOUT_SECONDS = 5;

    private final KafkaClients clients;
    private final TopicPartitions topics;

    ConsumerLag(KafkaClients clients, TopicPartitions topics) {
        this.clients = clients;
        this.topics = topics;
    }

    /** The records of a topic that a group has yet to finish with, if the broker answers. */
    public OptionalLong of(String group, Topic topic) throws InterruptedException {
        try {
            Map<TopicPartition, OffsetAndMetadata> committed =
                    await(clients.admin().listConsumerGroupOffsets(group).partitionsToOffsetAndMetadata());
            List<TopicPartition> partitions = topics.all(topic);
            Map<TopicPartition, Long> starts = offsets(partitions, OffsetSpec.earliest());
            Map<TopicPartition, Long> ends = offsets(partitions, OffsetSpec.latest());
            long lag = 0;
            for (TopicPartition partition : partitions) {
                OffsetAndMetadata done = committed.get(partition);
                long from = Math.max(requireNonNull(starts.get(partition)), done == null ? 0 : done.offset());
                lag += requireNonNull(ends.get(partition)) - from;
            }
            return OptionalLong.of(lag);
        } catch (ExecutionException | TimeoutException unavailable) {
            return OptionalLong.empty();
        }
    }

    private Map<TopicPartition, Long> offsets(List<TopicPartition> partitions, OffsetSpec which)
            throws InterruptedException, ExecutionException, TimeoutException {
        Map<TopicPartition, OffsetSpec> wanted =
                partitions.stream().collect(Collectors.toMap(Function.identity(), partition -> which));
        return await(clients.admin().listOffsets(wanted).all()).entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, found -> found.getValue().offset()));
    }

    private static <T> T await(KafkaFuture<T> answer)
            throws InterruptedException, ExecutionException, TimeoutException {
        return answer.get(TIMEOUT_SECONDS, TimeUnit.SECONDS);
    }
}
