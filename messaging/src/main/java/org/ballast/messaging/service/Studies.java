package org.ballast.messaging.service;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import org.ballast.engine.work.Worker;
import org.ballast.formats.study.LoadedStudy;
import org.ballast.formats.study.StudyReader;
import org.ballast.messaging.Ending;
import org.ballast.messaging.Place;

/** The studies in hand, each read from the log when it is first needed. */
@Singleton
public final class Studies {
    private static final int MOST = 32;

    private final Uploaded uploaded;
    private final Cache<String, LoadedStudy> loaded = Caffeine.newBuilder()
            .maximumSize(MOST)
            .expireAfterAccess(Duration.ofMinutes(10))
            .build();

    Studies(Uploaded uploaded) {
        this.uploaded = uploaded;
    }

    public LoadedStudy load(String study, Place source) {
        return loaded.get(study, id -> StudyReader.read(uploaded.read(source)));
    }

    public Worker worker(String study, Place source) {
        return new Worker(load(study, source).study().setups());
    }

    void forget(@Observes Ending ending) {
        loaded.invalidate(ending.study());
    }
}
