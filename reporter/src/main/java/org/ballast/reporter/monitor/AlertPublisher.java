package org.ballast.reporter.monitor;

import jakarta.inject.Singleton;
import org.ballast.messaging.Topic;
import org.ballast.messaging.log.MessagePublisher;

/** Publishes alerts to their topic and to the webhook. */
@Singleton
final class AlertPublisher {
    private final MessagePublisher publisher;
    private final AlertWebhook webhook;

    AlertPublisher(MessagePublisher publisher, AlertWebhook webhook) {
        this.publisher = publisher;
        this.webhook = webhook;
    }

    /** Returns once the topic has it. */
    void send(Alert alert) {
        byte[] json = VersionedJson.write(alert);
        publisher.sendPlain(Topic.ALERTS, alert.monitor(), alert.monitor(), json);
        webhook.post(json);
    }
}
