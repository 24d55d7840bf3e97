package org.ballast.reporter.http;

import io.quarkus.runtime.configuration.MemorySize;
import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.util.Optional;

@ConfigMapping(prefix = "ballast.reporter")
interface HttpSettings {
    /** The most that a study and its tables may come to. It can lower the limit of 4 GB, but not raise it. */
    Optional<MemorySize> maxStudySize();

    /** The most studies that may be queued or running. */
    @WithDefault("64")
    int maxUnfinished();

    /** The most studies that may be kept, since each reporter holds the status of all. */
    @WithDefault("100000")
    int maxKept();
}
