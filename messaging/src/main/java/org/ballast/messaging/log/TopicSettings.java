package org.ballast.messaging.log;

import io.quarkus.runtime.configuration.MemorySize;
import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.time.Duration;
import java.util.Optional;

/** How topics are created and kept. */
@ConfigMapping(prefix = "ballast.topics")
public interface TopicSettings {
    /** The most instances of a service that can share its work. */
    @WithDefault("12")
    int partitions();

    /** The broker's default, if not given. */
    Optional<Short> replicas();

    /** The disk that blocks of scenarios may fill before the oldest go. */
    @WithDefault("4G")
    MemorySize scenarioSpace();

    /** How long a service that is starting waits for the broker. */
    @WithDefault("60s")
    Duration brokerWait();

    /** How often erased records are cleared from the disk. Each time, Kafka rewrites the partitions that changed. */
    @WithDefault("1h")
    Duration compactAfter();

    /** The free space on the broker's disk below which new work is refused. */
    @WithDefault("256M")
    MemorySize minFreeSpace();
}
