package org.ballast.messaging.service;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.time.Duration;

@ConfigMapping(prefix = "ballast.crew")
public interface WorkerPoolSettings {
    /** How many messages a generator or projector handles at once. */
    @WithDefault("${ballast.cores}")
    int threads();

    /** How long a service that is stopping waits for the messages that are being handled. */
    @WithDefault("20s")
    Duration stopWait();
}
