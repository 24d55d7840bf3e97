package org.ballast.messaging.log;

import io.quarkus.runtime.annotations.StaticInitSafe;
import java.util.Set;
import org.eclipse.microprofile.config.spi.ConfigSource;
import org.jspecify.annotations.Nullable;

/** Offers the number of processors as the setting {@code ballast.cores}, which sizes the pools of workers. */
@StaticInitSafe
public final class CoreCountConfigSource implements ConfigSource {
    private static final String NAME = "ballast.cores";

    /** Unlisted, so that the build does not record its own machine's number. */
    @Override
    public Set<String> getPropertyNames() {
        return Set.of();
    }

    @Override
    public @Nullable String getValue(String name) {
        return NAME.equals(name) ? Integer.toString(Runtime.getRuntime().availableProcessors()) : null;
    }

    @Override
    public String getName() {
        return NAME;
    }
}
