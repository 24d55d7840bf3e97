package org.ballast.messaging.service;

import io.quarkus.runtime.ShutdownEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** Starts each channel's {@link Crew}, and stops them all while the channels are still open. */
@Singleton
public final class Crews {
    private final List<Crew> started = new CopyOnWriteArrayList<>();
    private final Inbox inbox;
    private final CrewSettings settings;

    Crews(Inbox inbox, CrewSettings settings) {
        this.inbox = inbox;
        this.settings = settings;
    }

    public Crew start() {
        Crew crew = new Crew(inbox, settings);
        started.add(crew);
        return crew;
    }

    void stop(@Observes ShutdownEvent event) throws InterruptedException {
        for (Crew crew : started) {
            crew.stop();
        }
    }
}
