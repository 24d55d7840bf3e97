package org.ballast.reporter;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.ballast.messaging.Ending;
import org.ballast.messaging.Place;
import org.ballast.messaging.ProgressNote;
import org.ballast.messaging.Submission;
import org.ballast.messaging.Topic;
import org.ballast.messaging.log.Follower;
import org.ballast.messaging.log.LogReader;
import org.ballast.messaging.log.Startup;
import org.ballast.messaging.service.Endings;
import org.ballast.messaging.service.Inbox;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Message;

/** Every study and how it stands. It is held in memory, and rebuilt from Kafka at each start. */
@Singleton
public final class StudyIndex {
    /**
     * A study's first submission, and the places of them all and of their sources. Two requests with one idempotency
     * key that race each write their own.
     */
    record Entry(Submission submission, List<Place> places, List<Place> sources) {
        Entry and(Entry later) {
            return new Entry(
                    submission,
                    Stream.concat(places.stream(), later.places.stream()).toList(),
                    Stream.concat(sources.stream(), later.sources.stream()).toList());
        }
    }

    private final Map<String, Entry> entries = new ConcurrentHashMap<>();
    private final Map<String, ProgressNote> progress = new ConcurrentHashMap<>();
    private final Follower follower;
    private final Endings endings;
    private final Inbox inbox;

    StudyIndex(LogReader log, Endings endings, Inbox inbox, MeterRegistry meters) {
        this.endings = endings;
        this.inbox = inbox;
        follower = log.follower(
                Topic.STUDIES,
                Submission.class,
                (submission, place) -> entries.merge(
                        submission.study(),
                        new Entry(submission, List.of(place), List.of(submission.source())),
                        Entry::and));
        for (StudyStatus.State state : StudyStatus.State.values()) {
            Gauge.builder(
                            "ballast.studies",
                            () -> statuses()
                                    .filter(status -> status.state() == state)
                                    .count())
                    .tag("state", state.word())
                    .register(meters);
        }
    }

    void start(@Observes @Priority(Startup.FOLLOWERS) StartupEvent event) {
        follower.start();
    }

    @Incoming("progress")
    @Blocking
    CompletionStage<Void> receive(Message<byte[]> delivery) {
        return inbox.handle(delivery, ProgressNote.class, note -> progress.put(note.study(), note));
    }

    void forget(@Observes Ending ending) {
        progress.remove(ending.study());
        if (ending instanceof Ending.Deleted) {
            entries.remove(ending.study());
        }
    }

    /** Newest first. */
    public List<StudyStatus> list() {
        return statuses()
                .sorted(Comparator.comparing(StudyStatus::submitted).reversed())
                .toList();
    }

    /** As far as this instance has heard. It does not block. */
    public Optional<StudyStatus> peek(String study) {
        return known(study).map(this::status);
    }

    /** Before it says that there is no such study, it reads whatever another reporter has just written. */
    public Optional<StudyStatus> find(String study) {
        return entry(study).map(this::status);
    }

    /** Returns once all that any reporter has written so far is known here. */
    public void catchUp() {
        follower.catchUp();
        endings.catchUp();
    }

    Optional<Entry> entry(String study) {
        return known(study).or(() -> {
            follower.catchUp();
            return known(study);
        });
    }

    private Optional<Entry> known(String study) {
        boolean deleted = endings.of(study).orElse(null) instanceof Ending.Deleted;
        return deleted ? Optional.empty() : Optional.ofNullable(entries.get(study));
    }

    /** In no order. */
    public Stream<StudyStatus> statuses() {
        return entries.keySet().stream().map(this::peek).flatMap(Optional::stream);
    }

    private StudyStatus status(Entry entry) {
        String study = entry.submission().study();
        return StudyStatus.of(
                entry.submission(), progress.get(study), endings.of(study).orElse(null));
    }
}
