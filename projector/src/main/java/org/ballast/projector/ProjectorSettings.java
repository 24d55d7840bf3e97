package org.ballast.projector;

import io.quarkus.runtime.configuration.MemorySize;
import io.smallrye.config.ConfigMapping;
import java.util.Optional;

@ConfigMapping(prefix = "ballast.projector")
interface ProjectorSettings {
    /** The memory for prepared blocks: a third of the heap, if not given. */
    Optional<MemorySize> cache();
}
