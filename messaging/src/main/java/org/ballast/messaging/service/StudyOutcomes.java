package org.ballast.messaging.service;

import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import org.ballast.messaging.StudyOutcome;
import org.ballast.messaging.Topic;
import org.ballast.messaging.log.MessagePublisher;
import org.ballast.messaging.log.StartupPriority;
import org.ballast.messaging.log.Subscriptions;
import org.ballast.messaging.log.TopicFollower;

/** How each study ended, read from the control topic. Each final {@link StudyOutcome} is fired as an event. */
@Singleton
public final class StudyOutcomes {
    private final Map<String, StudyOutcome> outcomes = new ConcurrentHashMap<>();
    private final TopicFollower follower;
    private final MessagePublisher publisher;
    private final Event<StudyOutcome> observers;

    StudyOutcomes(Subscriptions subscriptions, MessagePublisher publisher, Event<StudyOutcome> observers) {
        this.publisher = publisher;
        this.observers = observers;
        follower = subscriptions.follower(
                Topic.CONTROL,
                StudyOutcome.class,
                (outcome, place) -> record(outcome),
                (study, key) -> outcomes.remove(study));
    }

    void start(@Observes @Priority(StartupPriority.FOLLOWERS) StartupEvent event) {
        follower.start();
    }

    private void record(StudyOutcome outcome) {
        if (outcome instanceof StudyOutcome.Deleted || !hasEnded(outcome.study())) {
            outcomes.put(outcome.study(), outcome);
            observers.fire(outcome);
        }
    }

    public Optional<StudyOutcome> of(String study) {
        return Optional.ofNullable(outcomes.get(study));
    }

    public boolean hasEnded(String study) {
        return outcomes.containsKey(study);
    }

    /** Abandons the caller's work on a study that has ended. */
    public void requireUnfinished(String study) {
        if (hasEnded(study)) {
            throw new CancellationException("the study has ended");
        }
    }

    /** Ends a study, and returns its final outcome: this one, unless another came first. */
    public StudyOutcome declare(StudyOutcome outcome) {
        publisher.send(outcome);
        catchUp();
        return of(outcome.study()).orElse(outcome);
    }

    /** Returns once every outcome declared so far, by any instance, is known here. */
    public void catchUp() {
        follower.catchUp();
    }
}
