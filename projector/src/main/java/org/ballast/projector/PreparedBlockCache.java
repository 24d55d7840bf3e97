package org.ballast.projector;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.configuration.MemorySize;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import org.ballast.engine.liability.Projection;
import org.ballast.engine.work.Span;
import org.ballast.engine.work.Worker;
import org.ballast.messaging.Block;
import org.ballast.messaging.LogPosition;
import org.ballast.messaging.StudyOutcome;
import org.ballast.messaging.log.LogReader;

/** Blocks made ready for projection, kept within a bound on memory and read from the log again when they are not. */
@Singleton
final class PreparedBlockCache {
    private static final int KIB = 1024;

    private record Key(String study, Span block) {}

    private final LogReader log;
    private final Cache<Key, Projection> cache;

    PreparedBlockCache(LogReader log, ProjectorSettings settings, MeterRegistry meters) {
        this.log = log;
        long bytes = settings.cache()
                .map(MemorySize::asLongValue)
                .orElse(Runtime.getRuntime().maxMemory() / 3);
        cache = Caffeine.newBuilder()
                .maximumWeight(bytes / KIB)
                .weigher((Key key, Projection projection) -> Math.toIntExact(projection.bytes() / KIB + 1))
                .expireAfterAccess(Duration.ofHours(1))
                // Evict on the thread that loads, so that busy cores cannot let the cache outgrow its bound.
                .executor(Runnable::run)
                .recordStats()
                .build();
        FunctionCounter.builder("ballast.cache.hits", cache, it -> it.stats().hitCount())
                .register(meters);
        FunctionCounter.builder("ballast.cache.misses", cache, it -> it.stats().missCount())
                .register(meters);
    }

    Projection get(String study, Span block, LogPosition place, Worker worker) {
        return block.recurs()
                ? cache.get(new Key(study, block), key -> worker.prepare(block, read(place)))
                : worker.prepare(block, read(place));
    }

    private double[][][] read(LogPosition place) {
        return log.read(place, Block.class)
                .orElseThrow(() -> new BlockGoneException(place))
                .scenarios()
                .values();
    }

    void evict(@Observes StudyOutcome outcome) {
        cache.asMap().keySet().removeIf(key -> key.study().equals(outcome.study()));
    }
}
