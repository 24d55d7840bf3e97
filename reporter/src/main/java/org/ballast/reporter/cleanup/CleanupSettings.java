package org.ballast.reporter.cleanup;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.time.Duration;

@ConfigMapping(prefix = "ballast.cleanup")
interface CleanupSettings {
    /** The age at which a document that nothing refers to is erased. It must be longer than any upload takes. */
    @WithDefault("24h")
    Duration orphansAfter();

    /** How long a deleted study is remembered. Until then a message about it may still be on its way. */
    @WithDefault("168h")
    Duration forgetAfter();
}
