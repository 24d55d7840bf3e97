package org.ballast.optimizer;

import io.quarkus.runtime.configuration.MemorySize;
import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.time.Duration;

@ConfigMapping(prefix = "ballast.optimizer")
interface OptimizerSettings {
    /** The most studies of each queue that are searched at once. Others wait their turn. */
    @WithDefault("8")
    int studies();

    /** The most items that one study has in flight. Up to eight share a home, so it takes as many for each projector. */
    @WithDefault("256")
    int window();

    /** The most scenarios that those items may need, which has to stay well within what the log retains. */
    @WithDefault("512M")
    MemorySize windowSpace();

    /** The time with no reply after which the items in flight are sent again. It doubles, up to four times this. */
    @WithDefault("60s")
    Duration resendAfter();
}
