package org.ballast.messaging.log;

import io.smallrye.common.annotation.Identifier;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.Map;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.StringDeserializer;

/** Plain Kafka clients, for what channels cannot do. They take the same {@code kafka.*} settings as the channels. */
@Singleton
final class KafkaClients {
    private final Map<String, Object> common;

    KafkaClients(@Identifier("default-kafka-broker") Map<String, Object> common) {
        this.common = new HashMap<>(common);
        this.common.remove(ConsumerConfig.GROUP_ID_CONFIG);
    }

    Admin admin() {
        return Admin.create(common);
    }

    String servers() {
        return String.valueOf(common.get(ConsumerConfig.BOOTSTRAP_SERVERS_CONFIG));
    }

    /**
     * A consumer for reading by offset. A fetch cannot be cancelled, so none may still be waiting at the next seek, and
     * each is small, since what follows the wanted record is thrown away. A larger record still comes whole.
     */
    KafkaConsumer<String, byte[]> seekingConsumer() {
        return consumer(Map.of(
                ConsumerConfig.AUTO_OFFSET_RESET_CONFIG,
                "none",
                ConsumerConfig.FETCH_MAX_WAIT_MS_CONFIG,
                2,
                ConsumerConfig.MAX_PARTITION_FETCH_BYTES_CONFIG,
                64 << 10,
                ConsumerConfig.RETRY_BACKOFF_MS_CONFIG,
                10));
    }

    /** A consumer that starts at the beginning. */
    KafkaConsumer<String, byte[]> followingConsumer() {
        return consumer(Map.of(ConsumerConfig.AUTO_OFFSET_RESET_CONFIG, "earliest"));
    }

    private KafkaConsumer<String, byte[]> consumer(Map<String, Object> overrides) {
        Map<String, Object> settings = new HashMap<>(common);
        settings.put(ConsumerConfig.ALLOW_AUTO_CREATE_TOPICS_CONFIG, false);
        settings.putAll(overrides);
        return new KafkaConsumer<>(settings, new StringDeserializer(), new ByteArrayDeserializer());
    }
}
