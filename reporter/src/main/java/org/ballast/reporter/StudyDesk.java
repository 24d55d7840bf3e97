package org.ballast.reporter;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import org.ballast.formats.StudyBundle;
import org.ballast.formats.study.LoadedStudy;
import org.ballast.formats.study.StudyReader;
import org.ballast.messaging.Document;
import org.ballast.messaging.Ending;
import org.ballast.messaging.Place;
import org.ballast.messaging.Submission;
import org.ballast.messaging.log.LogReader;
import org.ballast.messaging.log.Outbox;
import org.ballast.messaging.service.Endings;
import org.ballast.messaging.service.Studies;
import org.ballast.messaging.service.Uploaded;
import org.jboss.logging.Logger;

/** What users do to studies. Each change is in Kafka before its method returns. */
@Singleton
public final class StudyDesk {
    private static final Logger LOG = Logger.getLogger(StudyDesk.class);

    /** Keeps the records that every reporter reads small. The result has the whole name. */
    private static final int LONGEST_NAME = 1000;

    private final Outbox outbox;
    private final LogReader log;
    private final Uploaded uploaded;
    private final Studies studies;
    private final Endings endings;
    private final StudyIndex index;

    StudyDesk(Outbox outbox, LogReader log, Uploaded uploaded, Studies studies, Endings endings, StudyIndex index) {
        this.outbox = outbox;
        this.log = log;
        this.uploaded = uploaded;
        this.studies = studies;
        this.endings = endings;
        this.index = index;
    }

    /**
     * Accepts a study under an id that no other study may have, and returns the id.
     *
     * @throws InvalidInputException if the study is not valid
     */
    public String submit(StudyBundle bundle, UUID id) {
        LoadedStudy loaded = StudyReader.read(bundle);
        int[] name = loaded.study().name().codePoints().limit(LONGEST_NAME).toArray();
        String study = id.toString();
        Place source = uploaded.store(study, bundle);
        studies.offer(study, loaded);
        outbox.send(new Submission(study, new String(name, 0, name.length), Instant.now(), source));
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
            if (end(study) instanceof Ending.Done done) {
                done.files().values().forEach(outbox::erase);
            }
            entry.sources().forEach(uploaded::erase);
            endings.declare(new Ending.Deleted(study));
            entry.places().forEach(outbox::erase);
        });
    }

    private Ending end(String study) {
        return endings.of(study).orElseGet(() -> endings.declare(new Ending.Cancelled(study)));
    }

    /** One of the files of a study that is done. */
    public Optional<byte[]> file(String study, String name) {
        return endings.of(study)
                .map(ending -> ending instanceof Ending.Done done ? done.files().get(name) : null)
                .flatMap(place -> log.read(place, Document.Output.class))
                .map(Document.Output::content);
    }
}
