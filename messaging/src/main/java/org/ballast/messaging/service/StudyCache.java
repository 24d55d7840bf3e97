package org.ballast.messaging.service;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;
import org.ballast.engine.work.Worker;
import org.ballast.formats.study.LoadedStudy;
import org.ballast.messaging.LogPosition;
import org.ballast.messaging.StudyOutcome;

/** Loaded studies, each read from the log when it is first needed. */
@Singleton
public final class StudyCache {
    private static final int MAX_LOADED = 32;
    private static final int MAX_OFFERED = 64;

    private final StudyStore store;
    private final Counter reread;
    private final Cache<String, LoadedStudy> loaded = Caffeine.newBuilder()
            .maximumSize(MAX_LOADED)
            .expireAfterAccess(Duration.ofMinutes(10))
            .build();

    /** These may wait long or never be wanted here, so they are kept only while there is memory to spare. */
    private final Cache<String, LoadedStudy> offered =
            Caffeine.newBuilder().maximumSize(MAX_OFFERED).softValues().build();

    StudyCache(StudyStore store, MeterRegistry meters) {
        this.store = store;
        reread = meters.counter("ballast.studies.reread");
    }

    /** Spares this process reading a study again. Its files need not outlast the call, since none is opened later. */
    public void offer(String study, LoadedStudy read) {
        offered.put(study, read);
    }

    public LoadedStudy load(String study, LogPosition source) {
        return loaded.get(
                study,
                id -> Optional.ofNullable(offered.asMap().remove(id)).orElseGet(() -> {
                    reread.increment();
                    return store.load(source);
                }));
    }

    public Worker worker(String study, LogPosition source) {
        return new Worker(load(study, source).study().setups());
    }

    void evict(@Observes StudyOutcome outcome) {
        offered.invalidate(outcome.study());
        loaded.invalidate(outcome.study());
    }
}
