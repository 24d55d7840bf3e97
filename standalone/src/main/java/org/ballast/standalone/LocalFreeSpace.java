package org.ballast.standalone;

import jakarta.inject.Singleton;
import java.io.File;
import org.ballast.messaging.log.FreeSpace;

/** The broker's disk is this process's own, so its room can be measured at each call. */
@Singleton
final class LocalFreeSpace implements FreeSpace {
    private final File directory;

    LocalFreeSpace(BrokerSettings settings) {
        directory = settings.directory().toFile();
    }

    @Override
    public long bytes() {
        return directory.getUsableSpace();
    }
}
