package org.ballast.messaging.service;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;
import org.ballast.engine.work.Worker;
import org.ballast.formats.study.LoadedStudy;
import org.ballast.formats.study.StudyReader;
import org.ballast.messaging.Ending;
import org.ballast.messaging.Place;

/** The studies in hand, each read from the log when it is first needed. */
@Singleton
public final class Studies {
    private static final int MOST = 32;
    private static final int MOST_OFFERED = 4;

    private final Uploaded uploaded;
    private final Cache<String, LoadedStudy> loaded = Caffeine.newBuilder()
            .maximumSize(MOST)
            .expireAfterAccess(Duration.ofMinutes(10))
            .build();

    /** These may wait long or never be wanted here, so few are kept, and only while there is memory to spare. */
    private final Cache<String, LoadedStudy> offered =
            Caffeine.newBuilder().maximumSize(MOST_OFFERED).softValues().build();

    Studies(Uploaded uploaded) {
        this.uploaded = uploaded;
    }

    /** Spares this process reading a study again. Its files need not outlast the call, since none is opened later. */
    public void offer(String study, LoadedStudy read) {
        offered.put(study, read);
    }

    public LoadedStudy load(String study, Place source) {
        return loaded.get(
                study,
                id -> Optional.ofNullable(offered.asMap().remove(id))
                        .orElseGet(() -> StudyReader.read(uploaded.read(source))));
    }

    public Worker worker(String study, Place source) {
        return new Worker(load(study, source).study().setups());
    }

    void forget(@Observes Ending ending) {
        offered.invalidate(ending.study());
        loaded.invalidate(ending.study());
    }
}
