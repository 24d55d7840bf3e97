package org.ballast.messaging.log;

import static java.util.Objects.requireNonNull;

import io.quarkus.runtime.StartupEvent;
import io.quarkus.runtime.configuration.ConfigurationException;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.stream.IntStream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ListTopicsOptions;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.config.TopicConfig;
import org.apache.kafka.common.errors.RetriableException;
import org.apache.kafka.common.errors.TopicExistsException;
import org.ballast.messaging.Topic;
import org.jboss.logging.Logger;

/** Creates the topics that are missing, and knows how they are partitioned. */
@Singleton
final class TopicAdmin {
    private static final Logger LOG = Logger.getLogger(TopicAdmin.class);
    private static final long SEGMENT_BYTES = 32 << 20;
    private static final long TRANSIENT_BYTES = 128 << 20;
    private static final int ATTEMPT_MILLIS = 5000;
    private static final int RETRY_MILLIS = 100;

    /** An optimizer takes the same partitions of these, and so gets the replies for the studies that it runs. */
    private static final List<Topic> CO_PARTITIONED = List.of(Topic.STUDIES, Topic.BLOCKS_READY, Topic.STATISTICS);

    private final KafkaClients clients;
    private final TopicSettings settings;
    private final Map<Topic, Integer> counts = new ConcurrentHashMap<>();

    TopicAdmin(KafkaClients clients, TopicSettings settings) {
        this.clients = clients;
        this.settings = settings;
    }

    void setUp(@Observes @Priority(StartupPriority.TOPICS) StartupEvent event) throws InterruptedException {
        Instant deadline = Instant.now().plus(settings.brokerWait());
        try (Admin admin = clients.admin()) {
            while (!createAndCount(admin)) {
                if (Instant.now().isAfter(deadline)) {
                    throw new ConfigurationException("No Kafka broker answers at " + clients.servers()
                            + "; start one, or set kafka.bootstrap.servers.");
                }
                Thread.sleep(RETRY_MILLIS);
            }
        }
        if (CO_PARTITIONED.stream().map(this::count).distinct().count() > 1) {
            throw new ConfigurationException("Give these topics the same number of partitions: "
                    + CO_PARTITIONED.stream().map(Topic::kafkaName).toList());
        }
    }

    /** False if it should be tried again: the broker is not up, or another service is creating the topics too. */
    private boolean createAndCount(Admin admin) throws InterruptedException {
        try {
            Set<String> present = admin.listTopics(new ListTopicsOptions().timeoutMs(ATTEMPT_MILLIS))
                    .names()
                    .get();
            List<NewTopic> missing = Arrays.stream(Topic.values())
                    .filter(topic -> !present.contains(topic.kafkaName()))
                    .map(this::definition)
                    .toList();
            admin.createTopics(missing).all().get();
            admin.describeTopics(
                            Arrays.stream(Topic.values()).map(Topic::kafkaName).toList())
                    .allTopicNames()
                    .get()
                    .forEach((name, topic) ->
                            counts.put(Topic.named(name), topic.partitions().size()));
            return true;
        } catch (ExecutionException e) {
            if (e.getCause() instanceof RetriableException || e.getCause() instanceof TopicExistsException) {
                LOG.infof("Waiting for Kafka at %s: %s", clients.servers(), e.getMessage());
                return false;
            }
            throw new ConfigurationException("Kafka at " + clients.servers() + " refused to set up the topics ("
                    + e.getMessage() + "); check the kafka.* and ballast.topics.* settings.");
        }
    }

    private NewTopic definition(Topic topic) {
        boolean shared = topic != Topic.CONTROL && topic != Topic.PROGRESS && topic != Topic.DEAD_LETTERS;
        int partitions = shared ? settings.partitions() : 1;
        Map<String, String> retention = switch (topic.retention()) {
            // Flushed at once, because a laptop has no replica to make good a power cut.
            case COMPACTED ->
                Map.of(
                        TopicConfig.CLEANUP_POLICY_CONFIG,
                        TopicConfig.CLEANUP_POLICY_COMPACT,
                        TopicConfig.MAX_COMPACTION_LAG_MS_CONFIG,
                        millis(Duration.ofDays(1)),
                        TopicConfig.FLUSH_MESSAGES_INTERVAL_CONFIG,
                        "1");
            case RECOVERY -> expiring(Duration.ofDays(7), -1);
            case BULK -> expiring(Duration.ofHours(1), settings.scenarioSpace().asLongValue() / partitions);
            case TRANSIENT -> expiring(Duration.ofHours(1), TRANSIENT_BYTES);
        };
        return new NewTopic(topic.kafkaName(), Optional.of(partitions), settings.replicas()).configs(retention);
    }

    /** Kafka deletes whole segments, so they are kept small and young. */
    private static Map<String, String> expiring(Duration age, long partitionBytes) {
        return Map.of(
                TopicConfig.CLEANUP_POLICY_CONFIG, TopicConfig.CLEANUP_POLICY_DELETE,
                TopicConfig.RETENTION_MS_CONFIG, millis(age),
                TopicConfig.RETENTION_BYTES_CONFIG, Long.toString(partitionBytes),
                TopicConfig.SEGMENT_MS_CONFIG, millis(age.dividedBy(4)),
                TopicConfig.SEGMENT_BYTES_CONFIG, Long.toString(SEGMENT_BYTES),
                TopicConfig.FILE_DELETE_DELAY_MS_CONFIG, millis(Duration.ofSeconds(5)));
    }

    private static String millis(Duration duration) {
        return Long.toString(duration.toMillis());
    }

    int partition(Topic topic, String study, long spread) {
        return Math.floorMod(study.hashCode() + spread, count(topic));
    }

    List<TopicPartition> partitions(Topic topic) {
        return IntStream.range(0, count(topic))
                .mapToObj(partition -> new TopicPartition(topic.kafkaName(), partition))
                .toList();
    }

    private int count(Topic topic) {
        return requireNonNull(counts.get(topic), "the topics are not set up yet");
    }
}
