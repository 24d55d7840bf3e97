package org.ballast.messaging.log;

import static java.util.Objects.requireNonNull;

import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Map;
import java.util.OptionalLong;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.TopicPartition;
import org.ballast.messaging.Topic;

/** Measures lag from committed offsets. A consumer's own figure omits what it has read ahead, and dies with it. */
@Singleton
public final class ConsumerLag {
    private static final int TIMEOUT_SECONDS = 5;

    private final Admin admin;
    private final TopicAdmin topics;

    ConsumerLag(KafkaClients clients, TopicAdmin topics) {
        admin = clients.admin();
        this.topics = topics;
    }

    /** The records of a topic that a group has yet to finish with, if the broker answers. */
    public OptionalLong of(String group, Topic topic) throws InterruptedException {
        try {
            Map<TopicPartition, OffsetAndMetadata> committed =
                    await(admin.listConsumerGroupOffsets(group).partitionsToOffsetAndMetadata());
            Map<TopicPartition, Long> starts = offsets(topic, OffsetSpec.earliest());
            Map<TopicPartition, Long> ends = offsets(topic, OffsetSpec.latest());
            long lag = 0;
            for (TopicPartition partition : topics.partitions(topic)) {
                OffsetAndMetadata done = committed.get(partition);
                long from = Math.max(requireNonNull(starts.get(partition)), done == null ? 0 : done.offset());
                lag += requireNonNull(ends.get(partition)) - from;
            }
            return OptionalLong.of(lag);
        } catch (ExecutionException | TimeoutException unavailable) {
            return OptionalLong.empty();
        }
    }

    private Map<TopicPartition, Long> offsets(Topic topic, OffsetSpec which)
            throws InterruptedException, ExecutionException, TimeoutException {
        Map<TopicPartition, OffsetSpec> wanted =
                topics.partitions(topic).stream().collect(Collectors.toMap(Function.identity(), partition -> which));
        return await(admin.listOffsets(wanted).all()).entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, found -> found.getValue().offset()));
    }

    private static <T> T await(KafkaFuture<T> answer)
            throws InterruptedException, ExecutionException, TimeoutException {
        return answer.get(TIMEOUT_SECONDS, TimeUnit.SECONDS);
    }

    @PreDestroy
    void close() {
        admin.close(Duration.ZERO);
    }
}
