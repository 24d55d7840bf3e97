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
import org.ballast.messaging.log.MessagePublisher;
import org.ballast.messaging.service.DiskFullException;
import org.ballast.messaging.service.MessageProcessor;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.jboss.logging.Logger;

/** Takes the updates that other systems write to Kafka. A bad one becomes a dead letter. */
@Singleton
final class UpdateConsumer {
    private static final Logger LOG = Logger.getLogger(UpdateConsumer.class);
    private static final Duration RETRY_DELAY = Duration.ofSeconds(1);

    private final MonitorService service;
    private final MessagePublisher publisher;
    private final MeterRegistry meters;
    private volatile boolean stopping;

    UpdateConsumer(MonitorService service, MessagePublisher publisher, MeterRegistry meters) {
        this.service = service;
        this.publisher = publisher;
        this.meters = meters;
    }

    void stop(@Observes @Priority(0) ShutdownEvent event) {
        stopping = true;
    }

    @Incoming("monitor-updates")
    @Blocking
    CompletionStage<Void> receive(Message<byte[]> delivery) {
        ConsumerRecord<String, byte[]> record = MessageProcessor.record(delivery);
        while (!stopping) {
            try {
                if (record.value() != null) {
                    apply(record);
                }
                return delivery.ack();
            } catch (RuntimeException e) {
                LOG.warnf("Cannot take an update, and will try again: %s", e.getMessage());
                LockSupport.parkNanos(RETRY_DELAY.toNanos());
            }
        }
        return CompletableFuture.completedFuture(null);
    }

    private void apply(ConsumerRecord<String, byte[]> record) {
        String name = requireNonNullElse(record.key(), "");
        try {
            MonitorUpdate update = MonitorUpdate.read(new InputFile("update", record.value()));
            name = update.monitor().orElse(name);
            if (service.update(name, update, record.partition(), record.offset())
                    .isPresent()) {
                meters.counter("ballast.messages.handled", "topic", record.topic())
                        .increment();
            } else {
                refuse(record, name, "there is no monitor " + Fault.quote(name) + "; give its name as the key");
            }
        } catch (RuntimeException e) {
            if (e instanceof BrokerUnavailableException || e instanceof DiskFullException || stopping) {
                throw e;
            }
            refuse(record, name, requireNonNullElse(e.getMessage(), e.toString()));
        }
    }

    private void refuse(ConsumerRecord<String, byte[]> record, String name, String reason) {
        publisher.deadLetter(
                record, MonitorStatus.Refusal.of(reason, Instant.now()).reason());
        meters.counter("ballast.dead.letters", "topic", record.topic()).increment();
        service.noteRefusal(name, reason, record.partition(), record.offset());
    }
}
