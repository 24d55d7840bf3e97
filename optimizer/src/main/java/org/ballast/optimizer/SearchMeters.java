package org.ballast.optimizer;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.time.Duration;
import java.util.stream.LongStream;

/** What searches count. Made at the start, so that each is there to be scraped before its first event. */
record SearchMeters(Timer rounds, Counter replayed, Counter blocksGone, Counter stalls) {
    static SearchMeters in(MeterRegistry meters) {
        Duration[] buckets = LongStream.of(10, 30, 100, 300, 1000, 3000, 10_000, 30_000, 100_000, 300_000, 1_000_000)
                .mapToObj(Duration::ofMillis)
                .toArray(Duration[]::new);
        return new SearchMeters(
                Timer.builder("ballast.round").serviceLevelObjectives(buckets).register(meters),
                meters.counter("ballast.rounds.replayed"),
                meters.counter("ballast.blocks.gone"),
                meters.counter("ballast.stalls"));
    }
}
