package org.ballast.reporter.cleanup;

import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.ballast.messaging.LogPosition;
import org.ballast.messaging.StudyOutcome;
import org.ballast.messaging.Topic;
import org.ballast.messaging.log.ChunkedMessage;
import org.ballast.messaging.log.MessagePublisher;
import org.ballast.messaging.log.Subscriptions;
import org.ballast.messaging.service.StudyOutcomes;
import org.ballast.messaging.service.StudyStore;
import org.ballast.reporter.StudyIndex;
import org.ballast.reporter.monitor.MonitorService;
import org.jboss.logging.Logger;

/**
 * Erases the documents that nothing refers to, such as the pieces of an upload or the files of a report that a crash
 * cut short. Each record is looked at once, when it is old enough.
 */
@Singleton
final class OrphanedDocuments {
    private static final Logger LOG = Logger.getLogger(OrphanedDocuments.class);

    private final Subscriptions subscriptions;
    private final MessagePublisher publisher;
    private final StudyIndex index;
    private final StudyStore store;
    private final StudyOutcomes outcomes;
    private final MonitorService monitors;
    private final Duration minAge;
    /** Those of the study that was looked at last, since its records lie together. */
    private Set<String> keysInUse = Set.of();

    OrphanedDocuments(
            Subscriptions subscriptions,
            MessagePublisher publisher,
            StudyIndex index,
            StudyStore store,
            StudyOutcomes outcomes,
            MonitorService monitors,
            CleanupSettings settings) {
        this.subscriptions = subscriptions;
        this.publisher = publisher;
        this.index = index;
        this.store = store;
        this.outcomes = outcomes;
        this.monitors = monitors;
        minAge = settings.orphansAfter();
    }

    void start(@Observes StartupEvent event) {
        subscriptions.join(Topic.DOCUMENTS, "ballast-cleanup", this::check);
    }

    private Duration check(ConsumerRecord<String, byte[]> record) {
        Duration early = Duration.between(
                Instant.now(), Instant.ofEpochMilli(record.timestamp()).plus(minAge));
        if (!early.isNegative()) {
            return early.plusMillis(1);
        }
        Optional<String> study = ChunkedMessage.study(record);
        if (study.isEmpty() || keysInUse.contains(ChunkedMessage.messageKey(record.key()))) {
            return Duration.ZERO;
        }
        Optional<String> skipped = subscriptions.catchUpAndFindSkipped();
        keysInUse = documentsOf(study.get()).map(LogPosition::key).collect(Collectors.toSet());
        if (keysInUse.contains(ChunkedMessage.messageKey(record.key()))) {
            return Duration.ZERO;
        }
        if (skipped.isPresent()) {
            LOG.warnf(
                    "No orphaned document is erased while %s cannot be read; upgrade this reporter, or erase that record",
                    skipped.get());
            return minAge;
        }
        publisher.eraseKeys(Topic.DOCUMENTS, record.partition(), List.of(record.key()));
        return Duration.ZERO;
    }

    private Stream<LogPosition> documentsOf(String study) {
        List<LogPosition> documents = new ArrayList<>(monitors.documents());
        for (LogPosition source : index.sources(study)) {
            documents.add(source);
            documents.addAll(store.pieces(source));
        }
        if (outcomes.of(study).orElse(null) instanceof StudyOutcome.Done done) {
            documents.addAll(done.files().values());
        }
        return documents.stream();
    }
}
