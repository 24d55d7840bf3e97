package org.ballast.messaging.log;

import static java.util.Objects.requireNonNull;
import static org.ballast.messaging.log.KafkaClients.await;

import io.quarkus.runtime.StartupEvent;
import io.quarkus.runtime.configuration.ConfigurationException;
import io.quarkus.runtime.util.ExceptionUtil;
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
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AlterConfigOp;
import org.apache.kafka.clients.admin.Config;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.clients.admin.DescribeConfigsOptions;
import org.apache.kafka.clients.admin.ListTopicsOptions;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.TopicDescription;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.config.TopicConfig;
import org.apache.kafka.common.errors.AuthorizationException;
import org.apache.kafka.common.errors.InvalidReplicationFactorException;
import org.apache.kafka.common.errors.RetriableException;
import org.apache.kafka.common.errors.TopicExistsException;
import org.ballast.messaging.Topic;
import org.jboss.logging.Logger;

/** As a service starts, waits for the broker, creates the topics that are missing, and corrects those that exist. */
@Singleton
final class TopicSetup {
    private static final Logger LOG = Logger.getLogger(TopicSetup.class);
    private static final int ATTEMPT_MILLIS = 5000;
    private static final Duration RETRY_DELAY = Duration.ofMillis(250);
    private static final String RETENTION_CHECK = "log.retention.check.interval.ms";
    private static final long MAX_RETENTION_CHECK_MILLIS = 30_000;

    private final KafkaClients clients;
    private final TopicPartitions partitions;
    private final TopicSettings settings;
    private final Map<String, Long> minInSync = new ConcurrentHashMap<>();

    TopicSetup(KafkaClients clients, TopicPartitions partitions, TopicSettings settings) {
        this.clients = clients;
        this.partitions = partitions;
        this.settings = settings;
    }

    void start(@Observes @Priority(StartupPriority.TOPICS) StartupEvent event) {
        whenBrokerAnswers(this::setUp);
        warnOfSlowRetention();
    }

    /** Repeats a step of starting for as long as the broker is unavailable, up to the operator's limit. */
    void whenBrokerAnswers(Runnable step) {
        Instant deadline = Instant.now().plus(settings.brokerWait());
        String logged = "";
        while (true) {
            try {
                step.run();
                return;
            } catch (BrokerUnavailableException e) {
                String reason = String.valueOf(e.getMessage());
                if (Instant.now().isAfter(deadline)) {
                    throw new ConfigurationException("No Kafka broker answers at " + clients.servers() + " (" + reason
                            + "); start one, or set kafka.bootstrap.servers.");
                }
                if (!reason.equals(logged)) {
                    LOG.infof("Waiting for Kafka at %s: %s", clients.servers(), reason);
                }
                logged = reason;
                LockSupport.parkNanos(RETRY_DELAY.toNanos());
            }
        }
    }

    /** The fewest replicas that must hold a record of this topic before the broker acknowledges it. */
    long minInSync(String topic) {
        return minInSync.getOrDefault(topic, 1L);
    }

    private void setUp() {
        try {
            Admin admin = clients.admin();
            Set<String> present = await(admin.listTopics(new ListTopicsOptions().timeoutMs(ATTEMPT_MILLIS))
                    .names());
            await(admin.createTopics(Arrays.stream(Topic.values())
                            .filter(topic -> !present.contains(topic.kafkaName()))
                            .map(this::definition)
                            .toList())
                    .all());
            Map<String, TopicDescription> found = await(partitions.describe(List.of(Topic.values()), ATTEMPT_MILLIS));
            Map<ConfigResource, KafkaFuture<Config>> configs = admin.describeConfigs(
                            found.keySet().stream().map(TopicSetup::resource).toList())
                    .values();
            for (TopicDescription topic : found.values()) {
                check(topic, requireNonNull(configs.get(resource(topic.name()))));
            }
        } catch (ExecutionException | KafkaException e) {
            // Another service may be creating the topics too, or some of the brokers may be yet to start.
            Throwable cause = ExceptionUtil.getRootCause(e);
            if (e.getCause() instanceof RetriableException
                    || cause instanceof TopicExistsException
                    || cause instanceof InvalidReplicationFactorException) {
                throw new BrokerUnavailableException(String.valueOf(cause.getMessage()), e);
            }
            throw new ConfigurationException("Kafka at " + clients.servers() + " refused to set up the topics ("
                    + cause.getMessage() + "); check the kafka.* and ballast.topics.* settings.");
        }
    }

    private NewTopic definition(Topic topic) {
        int count = topic.isShared() ? settings.partitions() : 1;
        return new NewTopic(topic.kafkaName(), Optional.of(count), settings.replicas())
                .configs(TopicConfigs.of(topic, count, settings));
    }

    private void check(TopicDescription found, KafkaFuture<Config> described) throws ExecutionException {
        Topic topic = Topic.named(found.name());
        int replicas = found.partitions().get(0).replicas().size();
        if (replicas < settings.replicas().orElse((short) 1)) {
            LOG.warnf(
                    "%s has %d replicas, fewer than ballast.topics.replicas; add more with kafka-reassign-partitions.sh",
                    found.name(), replicas);
        }
        Config config;
        try {
            config = await(described);
        } catch (ExecutionException e) {
            if (!(e.getCause() instanceof AuthorizationException)) {
                throw e;
            }
            LOG.warnf("The settings of %s cannot be checked; allow this user DescribeConfigs on it", found.name());
            return;
        }
        minInSync.put(
                found.name(),
                Math.min(replicas, TopicConfigs.number(config, TopicConfig.MIN_IN_SYNC_REPLICAS_CONFIG, 1)));
        Map<String, String> changes =
                TopicConfigs.corrections(topic, found.partitions().size(), settings, config);
        if (!changes.isEmpty()) {
            correct(topic, changes);
        }
    }

    private void correct(Topic topic, Map<String, String> changes) throws ExecutionException {
        String listed = changes.entrySet().stream().map(Object::toString).collect(Collectors.joining(","));
        List<AlterConfigOp> operations = changes.entrySet().stream()
                .map(change -> new AlterConfigOp(
                        new ConfigEntry(change.getKey(), change.getValue()), AlterConfigOp.OpType.SET))
                .toList();
        try {
            await(clients.admin()
                    .incrementalAlterConfigs(Map.of(resource(topic.kafkaName()), operations))
                    .all());
            LOG.infof("Set %s on %s", listed, topic.kafkaName());
        } catch (ExecutionException e) {
            if (e.getCause() instanceof RetriableException) {
                throw e;
            }
            String advice = "Kafka refused to correct " + topic.kafkaName() + " ("
                    + ExceptionUtil.getRootCause(e).getMessage() + "); run kafka-configs.sh --alter --topic "
                    + topic.kafkaName() + " --add-config " + listed;
            if (changes.keySet().stream().anyMatch(name -> TopicConfigs.isRequired(topic, name))) {
                throw new ConfigurationException(advice);
            }
            LOG.warn(advice);
        }
    }

    private static ConfigResource resource(String topic) {
        return new ConfigResource(ConfigResource.Type.TOPIC, topic);
    }

    /** Does not wait: a broker may be down, or may not show its settings to this user. */
    @SuppressWarnings("FutureReturnValueIgnored") // A failure only loses the warning.
    private void warnOfSlowRetention() {
        Admin admin = clients.admin();
        admin.describeCluster().nodes().whenComplete((nodes, failure) -> {
            if (failure == null) {
                List<ConfigResource> brokers = nodes.stream()
                        .map(node -> new ConfigResource(ConfigResource.Type.BROKER, node.idString()))
                        .toList();
                admin.describeConfigs(brokers, new DescribeConfigsOptions().timeoutMs(ATTEMPT_MILLIS))
                        .values()
                        .forEach((broker, answer) -> answer.thenApply(config -> warnIfSlow(broker.name(), config)));
            }
        });
    }

    private static boolean warnIfSlow(String broker, Config config) {
        long interval = TopicConfigs.number(config, RETENTION_CHECK, 0);
        boolean slow = interval > MAX_RETENTION_CHECK_MILLIS;
        if (slow) {
            LOG.warnf(
                    "Broker %s applies retention every %d s, so scenarios can outgrow ballast.topics.scenario-space; set its %s to 5000",
                    broker, interval / 1000, RETENTION_CHECK);
        }
        return slow;
    }
}
