package org.ballast.reporter.monitor;

import static java.util.Objects.requireNonNullElse;

import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.ShutdownEvent;
import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.locks.LockSupport;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.ballast.formats.Fault;
import org.ballast.formats.InputFile;
import org.ballast.formats.monitor.MonitorUpdate;
import org.ballast.messaging.log.BrokerUnavailableException;
import org.ballast.messaging.log.Outbox;
import org.ballast.messaging.service.Inbox;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.jboss.logging.Logger;

/** Takes the updates that other systems write to Kafka. A bad one becomes a dead letter. */
@Singleton
final class UpdateInbox {
    private static final Logger LOG = Logger.getLogger(UpdateInbox.class);
    private static final Duration PAUSE = Duration.ofSeconds(1);

    private final MonitorDesk desk;
    private final Outbox outbox;
    private final MeterRegistry meters;
    private volatile boolean stopping;

    UpdateInbox(MonitorDesk desk, Outbox outbox, MeterRegistry meters) {
        this.desk = desk;
        this.outbox = outbox;
        this.meters = meters;
    }

    void stop(@Observes @Priority(0) ShutdownEvent event) {
        stopping = true;
    }

    @Incoming("monitor-updates")
    @Blocking
    CompletionStage<Void> receive(Message<byte[]> delivery) {
        ConsumerRecord<String, byte[]> record = Inbox.record(delivery);
        while (!stopping) {
            try {
                if (record.value() != null) {
                    take(record);
                }
                return delivery.ack();
            } catch (RuntimeException e) {
                LOG.warnf("Cannot take an update, and will try again: %s", e.getMessage());
                LockSupport.parkNanos(PAUSE.toNanos());
            }
        }
        return CompletableFuture.completedFuture(null);
    }

    private void take(ConsumerRecord<String, byte[]> record) {
        String name = requireNonNullElse(record.key(), "");
        try {
            MonitorUpdate update = MonitorUpdate.read(new InputFile("update", record.value()));
            name = update.monitor().orElse(name);
            if (desk.update(name, update, record.partition(), record.offset()).isPresent()) {
                meters.counter("ballast.messages.handled", "topic", record.topic())
                        .increment();
            } else {
                refuse(record, name, "there is no monitor " + Fault.quote(name) + "; give its name as the key");
            }
        } catch (RuntimeException e) {
            if (e instanceof BrokerUnavailableException || stopping) {
                throw e;
            }
            refuse(record, name, requireNonNullElse(e.getMessage(), e.toString()));
        }
    }

    private void refuse(ConsumerRecord<String, byte[]> record, String name, String reason) {
        outbox.deadLetter(
                record, MonitorStatus.Refusal.of(reason, Instant.now()).reason());
        meters.counter("ballast.dead.letters", "topic", record.topic()).increment();
        desk.noteRefusal(name, reason, record.partition(), record.offset());
    }
}
