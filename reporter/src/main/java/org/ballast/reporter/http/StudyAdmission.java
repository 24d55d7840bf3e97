package org.ballast.reporter.http;

import jakarta.inject.Singleton;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import org.ballast.formats.StudyBundle;
import org.ballast.messaging.service.StudyOutcomes;
import org.ballast.reporter.StudyIndex;
import org.ballast.reporter.StudyService;
import org.jspecify.annotations.Nullable;

/** Accepts a study if the server's limits allow it, and once for each idempotency key. */
@Singleton
final class StudyAdmission {
    static final String KEY = "Idempotency-Key";
    private static final int RETRY_SECONDS = 10;

    /** Accepted, and perhaps not in the index yet. */
    private final AtomicInteger pending = new AtomicInteger();

    private final StudyService service;
    private final StudyIndex index;
    private final StudyOutcomes outcomes;
    private final HttpSettings settings;

    StudyAdmission(StudyService service, StudyIndex index, StudyOutcomes outcomes, HttpSettings settings) {
        this.service = service;
        this.index = index;
        this.outcomes = outcomes;
        this.settings = settings;
    }

    /** Returns the id of the study, which an earlier request with the same key may have made. */
    String admit(StudyBundle bundle, @Nullable String key) {
        index.catchUp();
        if (key == null || key.isBlank()) {
            return submit(bundle, UUID.randomUUID());
        }
        IdempotentStudyId keyed = IdempotentStudyId.of(key, bundle);
        String study = keyed.id().toString();
        if (index.peek(study).isPresent()) {
            return study;
        }
        if (outcomes.hasEnded(study)) {
            throw ProblemDocument.refusal(
                    Response.Status.CONFLICT, "the study with this " + KEY + " was deleted; send a new key");
        }
        if (index.statuses().anyMatch(other -> !other.id().equals(study) && keyed.sharesKeyWith(other.id()))) {
            throw ProblemDocument.refusal(
                    Response.Status.CONFLICT, "this " + KEY + " came with a different study; send a new key");
        }
        return submit(bundle, keyed.id());
    }

    private String submit(StudyBundle bundle, UUID id) {
        int pendingCount = pending.incrementAndGet();
        try {
            if (pendingCount
                            + index.statuses()
                                    .filter(status -> !status.state().isFinal())
                                    .count()
                    > settings.maxUnfinished()) {
                throw tooManyRequests("this server takes " + settings.maxUnfinished()
                        + " unfinished studies at once; try again when one has ended, or cancel one");
            }
            if (pendingCount + index.statuses().count() > settings.maxKept()) {
                throw tooManyRequests("this server keeps at most " + settings.maxKept() + " studies; delete some");
            }
            String study = service.submit(bundle, id);
            index.catchUp();
            return study;
        } finally {
            pending.decrementAndGet();
        }
    }

    private static WebApplicationException tooManyRequests(String detail) {
        Response refusal = ProblemDocument.refusal(Response.Status.TOO_MANY_REQUESTS, detail)
                .getResponse();
        return new WebApplicationException(
                detail,
                Response.fromResponse(refusal)
                        .header(HttpHeaders.RETRY_AFTER, RETRY_SECONDS)
                        .build());
    }
}
