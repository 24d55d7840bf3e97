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
import org.ballast.messaging.Ending;
import org.ballast.messaging.Topic;
import org.ballast.messaging.log.Follower;
import org.ballast.messaging.log.LogReader;
import org.ballast.messaging.log.Outbox;
import org.ballast.messaging.log.Startup;

/** How each study ended, as the control topic tells every instance. Observers of {@link Ending} hear of each that stands. */
@Singleton
public final class Endings {
    private final Map<String, Ending> endings = new ConcurrentHashMap<>();
    private final Follower follower;
    private final Outbox outbox;
    private final Event<Ending> observers;

    Endings(LogReader log, Outbox outbox, Event<Ending> observers) {
        this.outbox = outbox;
        this.observers = observers;
        follower = log.follower(Topic.CONTROL, Ending.class, (ending, place) -> note(ending));
    }

    void start(@Observes @Priority(Startup.FOLLOWERS) StartupEvent event) {
        follower.start();
    }

    private void note(Ending ending) {
        if (ending instanceof Ending.Deleted || !hasEnded(ending.study())) {
            endings.put(ending.study(), ending);
            observers.fire(ending);
        }
    }

    public Optional<Ending> of(String study) {
        return Optional.ofNullable(endings.get(study));
    }

    public boolean hasEnded(String study) {
        return endings.containsKey(study);
    }

    /** Abandons the caller's work on a study that has ended. */
    public void requireLive(String study) {
        if (hasEnded(study)) {
            throw new CancellationException("the study has ended");
        }
    }

    /** Ends a study, and returns the ending that stands: this one, unless another came first. */
    public Ending declare(Ending ending) {
        outbox.send(ending);
        catchUp();
        return of(ending.study()).orElseThrow();
    }

    /** Returns once every ending declared so far, by any instance, is known here. */
    public void catchUp() {
        follower.catchUp();
    }
}
