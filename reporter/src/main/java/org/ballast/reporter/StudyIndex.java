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
import org.ballast.messaging.LogPosition;
import org.ballast.messaging.ProgressNote;
import org.ballast.messaging.StudyOutcome;
import org.ballast.messaging.Submission;
import org.ballast.messaging.Topic;
import org.ballast.messaging.log.StartupPriority;
import org.ballast.messaging.log.Subscriptions;
import org.ballast.messaging.log.TopicFollower;
import org.ballast.messaging.service.MessageProcessor;
import org.ballast.messaging.service.StudyOutcomes;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.jspecify.annotations.Nullable;

/** Every study and its status. It is held in memory, and rebuilt from Kafka at each start. */
@Singleton
public final class StudyIndex {
    /**
     * A study's first submission, and the positions of them all and of their sources. Two requests with one idempotency
     * key that race each write their own.
     */
    record Entry(Submission submission, List<LogPosition> places, List<LogPosition> sources) {
        Entry and(Entry later) {
            return new Entry(
                    submission,
                    Stream.concat(places.stream(), later.places.stream()).toList(),
                    Stream.concat(sources.stream(), later.sources.stream()).toList());
        }

        /** Null once every submission is erased. */
        @Nullable
        Entry without(String key) {
            List<LogPosition> left =
                    places.stream().filter(place -> !place.key().equals(key)).toList();
            return left.isEmpty() ? null : new Entry(submission, left, sources);
        }
    }

    private final Map<String, Entry> entries = new ConcurrentHashMap<>();
    private final Map<String, Submission> unfinished = new ConcurrentHashMap<>();
    private final Map<String, ProgressNote> progress = new ConcurrentHashMap<>();
    private final TopicFollower follower;
    private final StudyOutcomes outcomes;
    private final MessageProcessor processor;

    StudyIndex(Subscriptions subscriptions, StudyOutcomes outcomes, MessageProcessor processor, MeterRegistry meters) {
        this.outcomes = outcomes;
        this.processor = processor;
        follower = subscriptions.follower(Topic.STUDIES, Submission.class, this::add, this::remove);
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

    void start(@Observes @Priority(StartupPriority.FOLLOWERS) StartupEvent event) {
        follower.start();
    }

    private void add(Submission submission, LogPosition place) {
        String study = submission.study();
        entries.merge(study, new Entry(submission, List.of(place), List.of(submission.source())), Entry::and);
        unfinished.putIfAbsent(study, submission);
        if (outcomes.hasEnded(study)) {
            unfinished.remove(study);
        }
    }

    private void remove(String study, String key) {
        if (entries.computeIfPresent(study, (id, entry) -> entry.without(key)) == null) {
            unfinished.remove(study);
        }
    }

    @Incoming("progress")
    @Blocking
    CompletionStage<Void> receive(Message<byte[]> delivery) {
        return processor.handle(delivery, ProgressNote.class, note -> progress.put(note.study(), note));
    }

    void evict(@Observes StudyOutcome outcome) {
        progress.remove(outcome.study());
        unfinished.remove(outcome.study());
    }

    /** Newest first. */
    public List<StudyStatus> list() {
        return statuses()
                .sorted(Comparator.comparing(StudyStatus::submitted).reversed())
                .toList();
    }

    /** As far as this instance has read. It does not block. */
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
        outcomes.catchUp();
    }

    /** The positions of a study's sources; none if it is deleted. */
    public List<LogPosition> sources(String study) {
        return known(study).map(Entry::sources).orElse(List.of());
    }

    /** The positions of a study's submissions that are not erased, even if it is deleted. */
    public List<LogPosition> submissions(String study) {
        return Optional.ofNullable(entries.get(study)).map(Entry::places).orElse(List.of());
    }

    Optional<Entry> entry(String study) {
        return known(study).or(() -> {
            follower.catchUp();
            return known(study);
        });
    }

    private Optional<Entry> known(String study) {
        boolean deleted = outcomes.of(study).orElse(null) instanceof StudyOutcome.Deleted;
        return deleted ? Optional.empty() : Optional.ofNullable(entries.get(study));
    }

    /** In no order. */
    public Stream<StudyStatus> statuses() {
        return entries.keySet().stream().map(this::peek).flatMap(Optional::stream);
    }

    private StudyStatus status(Entry entry) {
        String study = entry.submission().study();
        return StudyStatus.of(
                entry.submission(),
                progress.get(study),
                outcomes.of(study).orElse(null),
                () -> place(entry.submission()));
    }

    private int place(Submission queued) {
        return 1
                + (int) unfinished.values().stream()
                        .filter(other -> other.queue() == queued.queue()
                                && other.submitted().isBefore(queued.submitted())
                                && !progress.containsKey(other.study()))
                        .count();
    }
}
