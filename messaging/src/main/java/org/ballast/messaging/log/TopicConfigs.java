package org.ballast.messaging.log;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.kafka.clients.admin.Config;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.common.config.TopicConfig;
import org.ballast.messaging.Topic;

/** The settings that each topic needs. */
final class TopicConfigs {
    private static final long SEGMENT_BYTES = 32 << 20;
    private static final long TRANSIENT_BYTES = 128 << 20;
    /** A stock broker's limit. */
    private static final int MESSAGE_BYTES = 1_048_588;

    private TopicConfigs() {}

    /** For a new topic. */
    static Map<String, String> of(Topic topic, int partitions, TopicSettings settings) {
        return switch (topic.retention()) {
            // Flushed at once, because a laptop has no replica to make good a power cut.
            case COMPACTED ->
                Map.of(
                        TopicConfig.CLEANUP_POLICY_CONFIG, TopicConfig.CLEANUP_POLICY_COMPACT,
                        TopicConfig.MAX_COMPACTION_LAG_MS_CONFIG, millis(settings.compactAfter()),
                        TopicConfig.SEGMENT_BYTES_CONFIG, Long.toString(SEGMENT_BYTES),
                        TopicConfig.FILE_DELETE_DELAY_MS_CONFIG, millis(Duration.ofSeconds(5)),
                        TopicConfig.FLUSH_MESSAGES_INTERVAL_CONFIG, "1");
            case RECOVERY -> expiring(Duration.ofDays(7), -1);
            case BULK -> expiring(Duration.ofHours(1), settings.scenarioSpace().asLongValue() / partitions);
            case TRANSIENT -> expiring(Duration.ofHours(1), TRANSIENT_BYTES);
        };
    }

    /** What to change in a topic that exists. A value set on the topic is the operator's, and stays if it is safe. */
    static Map<String, String> corrections(Topic topic, int partitions, TopicSettings settings, Config found) {
        Map<String, String> changes = new TreeMap<>(of(topic, partitions, settings));
        changes.entrySet().removeIf(wanted -> {
            ConfigEntry entry = found.get(wanted.getKey());
            return entry == null
                    || wanted.getValue().equals(entry.value())
                    || (entry.source() == ConfigEntry.ConfigSource.DYNAMIC_TOPIC_CONFIG
                            && !isRequired(topic, wanted.getKey())
                            && !wanted.getKey().equals(TopicConfig.MAX_COMPACTION_LAG_MS_CONFIG));
        });
        if (number(found, TopicConfig.MAX_MESSAGE_BYTES_CONFIG, MESSAGE_BYTES) < 1_000_000) {
            changes.put(TopicConfig.MAX_MESSAGE_BYTES_CONFIG, Integer.toString(MESSAGE_BYTES));
        }
        return changes;
    }

    /** Whether studies would be lost or refused without this setting. */
    static boolean isRequired(Topic topic, String name) {
        return name.equals(TopicConfig.MAX_MESSAGE_BYTES_CONFIG)
                || (topic.retention() == Topic.Retention.COMPACTED && name.equals(TopicConfig.CLEANUP_POLICY_CONFIG));
    }

    static long number(Config config, String name, long otherwise) {
        return Optional.ofNullable(config.get(name))
                .map(ConfigEntry::value)
                .map(Long::parseLong)
                .orElse(otherwise);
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
}
