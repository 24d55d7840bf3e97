package org.ballast.reporter.http;

import io.quarkus.runtime.configuration.MemorySize;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.http.HttpHeaders;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import org.ballast.formats.StudyBundle;
import org.ballast.messaging.service.DiskGuard;

/** Refuses a study that is too large, or that the disk has no room for: from its declared length if it has one, and otherwise as it is read. */
@Singleton
final class SizeLimit {
    /** Room for the boundaries and headers of a multipart body. */
    private static final long MULTIPART_OVERHEAD = 1 << 20;

    /** Ahead of Quarkus's own limit, whose answer has no body. */
    private static final int PRIORITY = 10;

    /** Below Quarkus's own limit on a body, in application.properties. */
    private static final long MAX_BYTES = 4L << 30;

    private final long bytes;
    private final DiskGuard disk;

    SizeLimit(HttpSettings settings, DiskGuard disk) {
        this.disk = disk;
        bytes = Math.min(
                MAX_BYTES, settings.maxStudySize().map(MemorySize::asLongValue).orElse(MAX_BYTES));
    }

    void install(@Observes Filters filters) {
        filters.register(this::check, PRIORITY);
    }

    private void check(RoutingContext context) {
        String declared = context.request().getHeader(HttpHeaders.CONTENT_LENGTH);
        Optional.ofNullable(declared)
                .map(Long::parseLong)
                .filter(length -> length > 0)
                .flatMap(this::refuseBody)
                .ifPresentOrElse(problem -> problem.send(context), context::next);
    }

    /** An upload is on the disk twice for a while: as it came, and in the log. */
    Optional<ProblemDocument> refuseBody(long length) {
        return length > bytes + MULTIPART_OVERHEAD
                ? Optional.of(ProblemDocument.of(413, errorMessage()))
                : disk.refusal(2 * length)
                        .map(reason -> ProblemDocument.of(ProblemDocument.INSUFFICIENT_STORAGE, reason));
    }

    /** Reads a stream, if it fits beside the bytes that the study has in memory already. */
    byte[] read(InputStream in, long already) throws IOException {
        byte[] content = in.readNBytes(Math.toIntExact(Math.min(bytes, StudyBundle.MAX_BYTES) - already + 1));
        require(already + content.length);
        if (already + content.length > StudyBundle.MAX_BYTES) {
            throw ProblemDocument.refusal(
                    Response.Status.REQUEST_ENTITY_TOO_LARGE,
                    "a study and its small tables may come to at most " + StudyBundle.MAX_BYTES + " bytes");
        }
        return content;
    }

    void require(long size) {
        if (size > bytes) {
            throw ProblemDocument.refusal(Response.Status.REQUEST_ENTITY_TOO_LARGE, errorMessage());
        }
    }

    private String errorMessage() {
        return "a study and its tables may come to at most " + bytes + " bytes on this server";
    }
}
