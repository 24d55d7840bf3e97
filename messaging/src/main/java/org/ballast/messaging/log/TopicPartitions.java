package org.ballast.messaging.log;

import static java.util.Objects.requireNonNull;

import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.PreDestroy;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.apache.kafka.clients.admin.DescribeTopicsOptions;
import org.apache.kafka.clients.admin.TopicDescription;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.TopicPartition;
import org.ballast.messaging.Topic;

/** How the topics are partitioned. An operator may add partitions at any time, so it asks again every few seconds. */
@Singleton
public final class TopicPartitions {
    private static final int INTERVAL_MILLIS = 5000;

    private final KafkaClients clients;
    private final Map<Topic, Integer> counts = new ConcurrentHashMap<>();
    private final ScheduledExecutorService thread = DaemonThreads.scheduler("ballast-partitions");

    TopicPartitions(KafkaClients clients) {
        this.clients = clients;
    }

    @SuppressWarnings("FutureReturnValueIgnored") // A failed request is made again, and readiness reports it.
    void start(@Observes @Priority(StartupPriority.FOLLOWERS) StartupEvent event) {
        thread.scheduleWithFixedDelay(
                () -> describe(List.of(Topic.values()), INTERVAL_MILLIS),
                INTERVAL_MILLIS,
                INTERVAL_MILLIS,
                TimeUnit.MILLISECONDS);
    }

    @PreDestroy
    void stop() {
        thread.shutdownNow();
    }

    /** Asks the broker, and takes note of any new partitions. */
    KafkaFuture<Map<String, TopicDescription>> describe(List<Topic> topics, int timeoutMillis) {
        return clients.admin()
                .describeTopics(
                        topics.stream().map(Topic::kafkaName).toList(),
                        new DescribeTopicsOptions().timeoutMs(timeoutMillis))
                .allTopicNames()
                .thenApply(found -> {
                    // Partitions are never taken away, but one broker's metadata may be behind another's.
                    found.forEach((name, topic) ->
                            counts.merge(Topic.named(name), topic.partitions().size(), Math::max));
                    return found;
                });
    }

    /** The partition to which any number leads, as the topic stands now. */
    public int choose(Topic topic, long number) {
        return topic.isShared() ? Math.floorMod(number, count(topic)) : 0;
    }

    List<TopicPartition> all(Topic topic) {
        return IntStream.range(0, count(topic))
                .mapToObj(partition -> new TopicPartition(topic.kafkaName(), partition))
                .toList();
    }

    private int count(Topic topic) {
        return requireNonNull(counts.get(topic), "the topics are not set up yet");
    }
}
