package org.ballast.reporter.access;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.util.List;
import java.util.Optional;

@ConfigMapping(prefix = "ballast.access")
interface AccessSettings {
    Optional<List<String>> readTokens();

    Optional<List<String>> writeTokens();

    /** Lets the reporter listen beyond loopback with neither tokens nor OIDC. */
    @WithDefault("false")
    boolean open();

    /** The names, beside those of loopback, by which the reporter may be addressed. */
    Optional<List<String>> hosts();
}
