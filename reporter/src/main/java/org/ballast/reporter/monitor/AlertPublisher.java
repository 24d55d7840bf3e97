package org.ballast.reporter.monitor;

import jakarta.inject.Singleton;
import org.ballast.messaging.Topic;
import org.ballast.messaging.log.MessagePublisher;
import org.ballast.messaging.log.TopicPartitions;

/** Publishes alerts to their topic, from which the webhook takes them. */
@Singleton
final class AlertPublisher {
    private final MessagePublisher publisher;
    private final TopicPartitions partitions;
    private final MonitorStore store;

    AlertPublisher(MessagePublisher publisher, TopicPartitions partitions, MonitorStore store) {
        this.publisher = publisher;
        this.partitions = partitions;
        this.store = store;
    }

    /** Returns once the topic has it. A monitor's alerts keep to one partition, and so to their order. */
    void send(Alert alert) {
        int partition = partitions.choose(Topic.ALERTS, store.partition(alert.monitor()));
        publisher.sendPlain(Topic.ALERTS, partition, alert.monitor(), VersionedJson.write(alert));
    }
}
