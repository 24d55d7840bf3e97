package org.ballast.reporter.monitor;

import jakarta.inject.Singleton;
import org.ballast.messaging.Topic;
import org.ballast.messaging.log.PlainLog;

/** Tells the world of alerts. */
@Singleton
final class Alerts {
    private final PlainLog plain;
    private final Webhook webhook;

    Alerts(PlainLog plain, Webhook webhook) {
        this.plain = plain;
        this.webhook = webhook;
    }

    /** Returns once the topic has it. */
    void send(Alert alert) {
        byte[] json = Stored.write(alert);
        plain.write(Topic.ALERTS, alert.monitor(), alert.monitor(), json);
        webhook.post(json);
    }
}
