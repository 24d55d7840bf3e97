package org.ballast.optimizer;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.LongStream;

/**
 * What searches count. Made at the start, so that each is there to be scraped before its first event.
 *
 * @param stalled the searches that have sent their work again, and heard nothing since
 */
record SearchMeters(Timer rounds, Counter replayed, Counter stalls, Set<RoundDispatcher> stalled) {
    static SearchMeters in(MeterRegistry meters) {
        Duration[] buckets = LongStream.of(10, 30, 100, 300, 1000, 3000, 10_000, 30_000, 100_000, 300_000, 1_000_000)
                .mapToObj(Duration::ofMillis)
                .toArray(Duration[]::new);
        Set<RoundDispatcher> stalled = ConcurrentHashMap.newKeySet();
        Gauge.builder("ballast.searches.stalled", stalled::size).register(meters);
        return new SearchMeters(
                Timer.builder("ballast.round").serviceLevelObjectives(buckets).register(meters),
                meters.counter("ballast.rounds.replayed"),
                meters.counter("ballast.stalls"),
                stalled);
    }
}
