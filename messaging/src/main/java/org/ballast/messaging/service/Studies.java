package org.ballast.messaging.service;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import org.ballast.engine.work.Worker;
import org.ballast.formats.study.LoadedStudy;
import org.ballast.formats.study.StudyReader;
import org.ballast.messaging.Document;
import org.ballast.messaging.Ending;
import org.ballast.messaging.Place;
import org.ballast.messaging.log.LogReader;

/** The studies in hand, each read from the log when it is first needed. */
@Singleton
public final class Studies {
    private static final int MOST = 32;

    private final LogReader log;
    private final Cache<String, LoadedStudy> loaded = Caffeine.newBuilder()
            .maximumSize(MOST)
            .expireAfterAccess(Duration.ofMinutes(10))
            .build();

    Studies(LogReader log) {
        this.log = log;
    }

    public LoadedStudy load(String study, Place source) {
        return loaded.get(
                study,
                id -> StudyReader.read(log.read(source, Document.Source.class)
                        .orElseThrow(() -> new IllegalStateException("the log no longer holds the study"))
                        .bundle()));
    }

    public Worker worker(String study, Place source) {
        return new Worker(load(study, source).study().setups());
    }

    void forget(@Observes Ending ending) {
        loaded.invalidate(ending.study());
    }
}
