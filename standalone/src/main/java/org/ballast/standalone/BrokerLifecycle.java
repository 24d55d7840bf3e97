package org.ballast.standalone;

import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.BeforeDestroyed;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import org.ballast.messaging.log.StartupPriority;
import org.jspecify.annotations.Nullable;

/** Has the broker up before any service needs it, and until their channels have committed and closed. */
@Singleton
final class BrokerLifecycle {
    private final BrokerSettings settings;
    private @Nullable EmbeddedBroker broker;

    BrokerLifecycle(BrokerSettings settings) {
        this.settings = settings;
    }

    void start(@Observes @Priority(StartupPriority.BROKER) StartupEvent event) {
        broker = EmbeddedBroker.start(settings.directory(), settings.port());
    }

    void stop(@Observes @Priority(Integer.MAX_VALUE) @BeforeDestroyed(ApplicationScoped.class) Object event) {
        if (broker != null) {
            broker.close();
        }
    }
}
