package org.ballast.reporter;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import org.ballast.formats.InputFile;
import org.ballast.formats.StudyBundle;
import org.ballast.formats.study.LoadedStudy;
import org.ballast.formats.study.StudyReader;
import org.ballast.messaging.LogPosition;
import org.ballast.messaging.StoredDocument;
import org.ballast.messaging.StudyOutcome;
import org.ballast.messaging.StudyQueue;
import org.ballast.messaging.Submission;
import org.ballast.messaging.log.LogReader;
import org.ballast.messaging.log.MessagePublisher;
import org.ballast.messaging.service.DiskGuard;
import org.ballast.messaging.service.StudyCache;
import org.ballast.messaging.service.StudyOutcomes;
import org.ballast.messaging.service.StudyStore;
import org.jboss.logging.Logger;

/** Submits, cancels and deletes studies. Each change is in Kafka before its method returns. */
@Singleton
public final class StudyService {
    private static final Logger LOG = Logger.getLogger(StudyService.class);

    /** Keeps the records that every reporter reads small. The result has the whole name. */
    private static final int MAX_NAME_LENGTH = 1000;

    private final MessagePublisher publisher;
    private final LogReader log;
    private final StudyStore store;
    private final StudyCache studies;
    private final StudyOutcomes outcomes;
    private final StudyIndex index;
    private final DiskGuard disk;

    StudyService(
            MessagePublisher publisher,
            LogReader log,
            StudyStore store,
            StudyCache studies,
            StudyOutcomes outcomes,
            StudyIndex index,
            DiskGuard disk) {
        this.publisher = publisher;
        this.log = log;
        this.store = store;
        this.studies = studies;
        this.outcomes = outcomes;
        this.index = index;
        this.disk = disk;
    }

    /**
     * Accepts a study under an id that no other study may have, and returns the id.
     *
     * @throws InvalidInputException if the study is not valid
     * @throws DiskFullException if there is no room for it
     */
    public String submit(StudyBundle bundle, UUID id) {
        return submit(bundle, id, false);
    }

    /** The same for a run of a monitor. */
    public String submitRun(StudyBundle bundle) {
        return submit(bundle, UUID.randomUUID(), true);
    }

    private String submit(StudyBundle bundle, UUID id, boolean monitorRun) {
        disk.requireRoom(bundle.allFiles().stream().mapToLong(InputFile::size).sum());
        LoadedStudy loaded = StudyReader.read(bundle);
        int[] name = loaded.study().name().codePoints().limit(MAX_NAME_LENGTH).toArray();
        String study = id.toString();
        LogPosition source = store.store(study, bundle);
        studies.offer(study, loaded);
        publisher.send(new Submission(
                study,
                new String(name, 0, name.length),
                Instant.now(),
                source,
                StudyQueue.of(loaded.study(), monitorRun)));
        LOG.infof("Accepted study %s", study);
        return study;
    }

    /** Does nothing to a study that has ended. */
    public void cancel(String study) {
        end(study);
    }

    /** Stops a study and erases it. It stays listed until its files are erased, so a failed attempt can be repeated. */
    public void delete(String study) {
        index.entry(study).ifPresent(entry -> {
            if (end(study) instanceof StudyOutcome.Done done) {
                done.files().values().forEach(publisher::erase);
            }
            entry.sources().forEach(store::erase);
            outcomes.declare(new StudyOutcome.Deleted(study));
            entry.places().forEach(publisher::erase);
        });
    }

    private StudyOutcome end(String study) {
        return outcomes.of(study).orElseGet(() -> outcomes.declare(new StudyOutcome.Cancelled(study)));
    }

    /** One of the files of a study that is done. */
    public Optional<byte[]> file(String study, String name) {
        return outcomes.of(study)
                .map(outcome ->
                        outcome instanceof StudyOutcome.Done done ? done.files().get(name) : null)
                .flatMap(place -> log.read(place, StoredDocument.Output.class))
                .map(StoredDocument.Output::content);
    }
}
