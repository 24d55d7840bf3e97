package org.ballast.projector;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.configuration.MemorySize;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.ballast.engine.liability.Projection;
import org.ballast.engine.work.Span;
import org.ballast.engine.work.Worker;
import org.ballast.messaging.Block;
import org.ballast.messaging.LogPosition;
import org.ballast.messaging.StudyOutcome;
import org.ballast.messaging.Work;
import org.ballast.messaging.log.LogReader;

/**
 * Blocks made ready for projection, kept within a bound on memory.
 *
 * <p>A block is read from the log once. If it is wanted after that and is not here, it is made again from the study,
 * which gives the same numbers and puts no load on the broker.
 */
@Singleton
final class PreparedBlockCache {
    private static final int KIB = 1024;

    private record Key(String study, Span block) {}

    private final LogReader log;
    private final Cache<Key, Projection> cache;
    /** By study, the blocks that have been read from the log. */
    private final Map<String, Set<Span>> streamed = new ConcurrentHashMap<>();

    private final Counter read;
    private final Counter remade;
    private final Counter gone;

    PreparedBlockCache(LogReader log, ProjectorSettings settings, MeterRegistry meters) {
        this.log = log;
        read = meters.counter("ballast.blocks.read");
        remade = meters.counter("ballast.blocks.remade");
        gone = meters.counter("ballast.blocks.gone");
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

    Projection get(Work work, Span block, Worker worker) {
        return block.recurs()
                ? cache.get(new Key(work.study(), block), key -> prepare(work, block, worker))
                : prepare(work, block, worker);
    }

    private Projection prepare(Work work, Span block, Worker worker) {
        Optional<LogPosition> place = work.place(block);
        if (place.isPresent()
                && streamed.computeIfAbsent(work.study(), study -> ConcurrentHashMap.newKeySet())
                        .add(block)) {
            Optional<Block> found = log.read(place.get(), Block.class);
            if (found.isPresent()) {
                read.increment();
                return worker.prepare(block, found.get().scenarios().values());
            }
            gone.increment();
        }
        remade.increment();
        return worker.prepare(block, worker.generate(block));
    }

    void evict(@Observes StudyOutcome outcome) {
        streamed.remove(outcome.study());
        cache.asMap().keySet().removeIf(key -> key.study().equals(outcome.study()));
    }
}
