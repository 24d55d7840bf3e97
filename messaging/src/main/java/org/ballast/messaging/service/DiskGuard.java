package org.ballast.messaging.service;

import jakarta.inject.Singleton;
import java.util.Optional;
import org.ballast.messaging.log.FreeSpace;
import org.ballast.messaging.log.TopicSettings;

/**
 * Keeps the log from filling its disk, which would stop the broker. As the room runs out, scenarios stop being
 * streamed, then new work is refused, and last the running studies wait.
 */
@Singleton
public final class DiskGuard {
    private static final int MEGABYTE = 1 << 20;

    private final FreeSpace free;
    private final long reserve;

    DiskGuard(FreeSpace free, TopicSettings settings) {
        this.free = free;
        reserve = settings.minFreeSpace().asLongValue();
    }

    public boolean hasRoomForScenarios() {
        return free.bytes() / 4 >= reserve;
    }

    /** Why work that will store so many bytes must be refused, if it must. */
    public Optional<String> refusal(long bytes) {
        long left = free.bytes();
        return left - bytes >= reserve
                ? Optional.empty()
                : Optional.of(
                        "the server's disk has " + left / MEGABYTE + " MB free, and this needs "
                                + (reserve + bytes + MEGABYTE - 1) / MEGABYTE
                                + " MB with the reserve of ballast.topics.min-free-space; free some space there, or delete studies");
    }

    /** Throws the {@link #refusal}, if there is one, as a {@link DiskFullException}. */
    public void requireRoom(long bytes) {
        refusal(bytes).ifPresent(reason -> {
            throw new DiskFullException(reason);
        });
    }

    public boolean hasRoomToCarryOn() {
        return free.bytes() >= reserve / 2;
    }
}
