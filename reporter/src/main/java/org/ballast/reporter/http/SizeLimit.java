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
import org.ballast.formats.StudyBundle;

/** Refuses a study that is too large: from its declared length if it has one, and otherwise as it is read. */
@Singleton
final class SizeLimit {
    /** Room for the boundaries and headers of a multipart body. */
    private static final long WRAPPING = 1 << 20;

    /** Ahead of Quarkus's own limit, whose answer has no body. */
    private static final int PRIORITY = 10;

    private final int bytes;

    SizeLimit(HttpSettings settings) {
        bytes = Math.toIntExact(Math.min(
                StudyBundle.MAX_BYTES,
                settings.maxStudySize().map(MemorySize::asLongValue).orElse(Long.MAX_VALUE)));
    }

    void install(@Observes Filters filters) {
        filters.register(this::screen, PRIORITY);
    }

    private void screen(RoutingContext context) {
        String declared = context.request().getHeader(HttpHeaders.CONTENT_LENGTH);
        if (declared == null || Long.parseLong(declared) <= bytes + WRAPPING) {
            context.next();
            return;
        }
        Problem.of(413, complaint()).send(context);
    }

    /** Reads a stream, if it fits beside the bytes that the study has already. */
    byte[] read(InputStream in, long already) throws IOException {
        byte[] content = in.readNBytes(Math.toIntExact(bytes - already + 1));
        if (already + content.length > bytes) {
            throw Problem.refusal(Response.Status.REQUEST_ENTITY_TOO_LARGE, complaint());
        }
        return content;
    }

    private String complaint() {
        return "a study and its tables may come to at most " + bytes + " bytes on this server";
    }
}
