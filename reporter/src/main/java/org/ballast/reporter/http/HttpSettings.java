package org.ballast.reporter.http;

import io.quarkus.runtime.configuration.MemorySize;
import io.smallrye.config.ConfigMapping;
import java.util.Optional;

@ConfigMapping(prefix = "ballast.reporter")
interface HttpSettings {
    /** The most that a study and its tables may come to. It can lower the reader's own limit, but not raise it. */
    Optional<MemorySize> maxStudySize();
}
