package org.ballast.reporter.http;

import jakarta.inject.Singleton;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import org.ballast.formats.StudyBundle;
import org.ballast.messaging.service.Endings;
import org.ballast.reporter.StudyDesk;
import org.ballast.reporter.StudyIndex;
import org.jspecify.annotations.Nullable;

/** Lets a study in if there is room for it, and once for each idempotency key. */
@Singleton
final class Admission {
    static final String KEY = "Idempotency-Key";
    private static final int RETRY_SECONDS = 10;

    /** Let in, and perhaps not in the index yet. */
    private final AtomicInteger arriving = new AtomicInteger();

    private final StudyDesk desk;
    private final StudyIndex index;
    private final Endings endings;
    private final HttpSettings settings;

    Admission(StudyDesk desk, StudyIndex index, Endings endings, HttpSettings settings) {
        this.desk = desk;
        this.index = index;
        this.endings = endings;
        this.settings = settings;
    }

    /** Returns the id of the study, which an earlier request with the same key may have made. */
    String admit(StudyBundle bundle, @Nullable String key) {
        index.catchUp();
        if (key == null || key.isBlank()) {
            return submit(bundle, UUID.randomUUID());
        }
        KeyedId keyed = KeyedId.of(key, bundle);
        String study = keyed.id().toString();
        if (index.peek(study).isPresent()) {
            return study;
        }
        if (endings.hasEnded(study)) {
            throw Problem.refusal(
                    Response.Status.CONFLICT, "the study with this " + KEY + " was deleted; send a new key");
        }
        if (index.statuses().anyMatch(other -> !other.id().equals(study) && keyed.sharesKeyWith(other.id()))) {
            throw Problem.refusal(
                    Response.Status.CONFLICT, "this " + KEY + " came with a different study; send a new key");
        }
        return submit(bundle, keyed.id());
    }

    private String submit(StudyBundle bundle, UUID id) {
        int newcomers = arriving.incrementAndGet();
        try {
            if (newcomers
                            + index.statuses()
                                    .filter(status -> !status.state().isFinal())
                                    .count()
                    > settings.maxUnfinished()) {
                throw full("this server takes " + settings.maxUnfinished()
                        + " unfinished studies at once; try again when one has ended, or cancel one");
            }
            if (newcomers + index.statuses().count() > settings.maxKept()) {
                throw full("this server keeps at most " + settings.maxKept() + " studies; delete some");
            }
            String study = desk.submit(bundle, id);
            index.catchUp();
            return study;
        } finally {
            arriving.decrementAndGet();
        }
    }

    private static WebApplicationException full(String detail) {
        Response refusal =
                Problem.refusal(Response.Status.TOO_MANY_REQUESTS, detail).getResponse();
        return new WebApplicationException(
                detail,
                Response.fromResponse(refusal)
                        .header(HttpHeaders.RETRY_AFTER, RETRY_SECONDS)
                        .build());
    }
}
