package org.ballast.reporter.monitor;

import jakarta.inject.Singleton;
import org.ballast.messaging.Topic;
import org.ballast.messaging.log.Outbox;

/** Tells the world of alerts. */
@Singleton
final class Alerts {
    private final Outbox outbox;
    private final Webhook webhook;

    Alerts(Outbox outbox, Webhook webhook) {
        this.outbox = outbox;
        this.webhook = webhook;
    }

    /** Returns once the topic has it. */
    void send(Alert alert) {
        byte[] json = Stored.write(alert);
        outbox.sendPlain(Topic.ALERTS, alert.monitor(), alert.monitor(), json);
        webhook.post(json);
    }
}
