package org.ballast.messaging.log;

import io.quarkus.runtime.util.ExceptionUtil;
import io.smallrye.common.annotation.Identifier;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.config.ConfigException;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Plain Kafka clients, for what channels cannot do. They take the same {@code kafka.*} settings as the channels. */
@Singleton
final class KafkaClients {
    private static final Logger LOG = Logger.getLogger(KafkaClients.class);

    /** Delivery at least once depends on these, so each client has its own value. */
    private static final List<String> FIXED = List.of(
            "acks",
            "allow.auto.create.topics",
            "auto.offset.reset",
            "enable.auto.commit",
            "group.id",
            "group.protocol",
            "isolation.level",
            "key.deserializer",
            "key.serializer",
            "partition.assignment.strategy",
            "value.deserializer",
            "value.serializer");

    private final Map<String, Object> common;
    private @Nullable Admin admin;

    KafkaClients(@Identifier("default-kafka-broker") Map<String, Object> settings) {
        common = new HashMap<>(settings);
        for (String name : FIXED) {
            // Quarkus supplies a group.id of its own.
            if (common.remove(name) != null && !name.equals(ConsumerConfig.GROUP_ID_CONFIG)) {
                LOG.warnf("kafka.%s is ignored, since Ballast needs its own value; remove the setting", name);
            }
        }
    }

    /** Shared, and closed with this bean. */
    synchronized Admin admin() {
        if (admin == null) {
            admin = connect(() -> Admin.create(common));
        }
        return admin;
    }

    String servers() {
        return String.valueOf(common.get(ConsumerConfig.BOOTSTRAP_SERVERS_CONFIG));
    }

    /**
     * A consumer for reading by offset, which fetches little but the wanted record. A larger record still comes whole.
     * A poll that stops at one record leaves its fetch open, and that keeps the client from fetching the next ahead.
     */
    KafkaConsumer<String, byte[]> seekingConsumer() {
        return consumer(
                Map.of(),
                Map.of(
                        ConsumerConfig.AUTO_OFFSET_RESET_CONFIG, "none",
                        ConsumerConfig.MAX_POLL_RECORDS_CONFIG, 1,
                        ConsumerConfig.FETCH_MAX_WAIT_MS_CONFIG, 2,
                        ConsumerConfig.MAX_PARTITION_FETCH_BYTES_CONFIG, 64 << 10,
                        ConsumerConfig.RETRY_BACKOFF_MS_CONFIG, 10));
    }

    /** A consumer that starts at the beginning. */
    KafkaConsumer<String, byte[]> followingConsumer() {
        return consumer(Map.of(), Map.of(ConsumerConfig.AUTO_OFFSET_RESET_CONFIG, "earliest"));
    }

    /** A member of a group, which takes a record at a time and commits only when it is told to. */
    KafkaConsumer<String, byte[]> groupConsumer(String group) {
        return consumer(
                Map.of(
                        ConsumerConfig.SESSION_TIMEOUT_MS_CONFIG, 10_000,
                        ConsumerConfig.METADATA_MAX_AGE_CONFIG, 10_000,
                        ConsumerConfig.MAX_PARTITION_FETCH_BYTES_CONFIG, 64 << 10),
                Map.of(
                        ConsumerConfig.GROUP_ID_CONFIG,
                        group,
                        ConsumerConfig.AUTO_OFFSET_RESET_CONFIG,
                        "earliest",
                        ConsumerConfig.ENABLE_AUTO_COMMIT_CONFIG,
                        false,
                        ConsumerConfig.MAX_POLL_RECORDS_CONFIG,
                        1));
    }

    private KafkaConsumer<String, byte[]> consumer(Map<String, Object> defaults, Map<String, Object> overrides) {
        Map<String, Object> settings = new HashMap<>(defaults);
        settings.putAll(common);
        settings.put(ConsumerConfig.ALLOW_AUTO_CREATE_TOPICS_CONFIG, false);
        settings.putAll(overrides);
        return connect(() -> new KafkaConsumer<>(settings, new StringDeserializer(), new ByteArrayDeserializer()));
    }

    /** Kafka takes a name that does not resolve for a bad setting, but it is as often a passing fault. */
    private <C> C connect(Supplier<C> constructor) {
        try {
            return constructor.get();
        } catch (KafkaException e) {
            if (ExceptionUtil.getRootCause(e) instanceof ConfigException cause
                    && String.valueOf(cause.getMessage()).startsWith("No resolvable")) {
                throw new BrokerUnavailableException("no name in " + servers() + " resolves", e);
            }
            throw e;
        }
    }

    /** The answer to a request of the {@link #admin}. */
    static <T> T await(KafkaFuture<T> answer) throws ExecutionException {
        return await(answer, Long.MAX_VALUE);
    }

    /** The same, within a time. With no broker, describing topics takes a minute whatever timeout the request has. */
    static <T> T await(KafkaFuture<T> answer, long millis) throws ExecutionException {
        try {
            return answer.get(millis, TimeUnit.MILLISECONDS);
        } catch (TimeoutException e) {
            throw new ExecutionException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted while waiting for Kafka");
        }
    }

    @PreDestroy
    synchronized void close() {
        if (admin != null) {
            admin.close(Duration.ZERO);
        }
    }
}
