package org.ballast.reporter.http;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.netty.handler.codec.http.HttpResponseStatus;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.json.Json;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.ballast.formats.Fault;

/**
 * An error, as an RFC 9457 problem document.
 *
 * @param faults what is wrong with a study, and where
 */
record ProblemDocument(
        String type,
        String title,
        int status,
        String detail,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Fault> faults) {
    static final String MEDIA_TYPE = "application/problem+json";
    static final int UNPROCESSABLE = 422;
    static final int INSUFFICIENT_STORAGE = 507;

    static ProblemDocument of(int status, String detail) {
        return of(status, detail, List.of());
    }

    static ProblemDocument of(int status, String detail, List<Fault> faults) {
        String title = HttpResponseStatus.valueOf(status).reasonPhrase();
        return new ProblemDocument("about:blank", title, status, detail, faults);
    }

    static WebApplicationException refusal(Response.Status status, String detail) {
        return new WebApplicationException(
                detail, of(status.getStatusCode(), detail).response());
    }

    /** Answers a request that has not reached a resource. */
    void send(RoutingContext context) {
        // The body is let through unread, since a client that is still sending would not see the answer.
        context.request().resume();
        context.response()
                .setStatusCode(status)
                .putHeader(HttpHeaders.CONTENT_TYPE, MEDIA_TYPE)
                .end(Json.encode(this));
    }

    Response response() {
        return Response.status(status).type(MEDIA_TYPE).entity(this).build();
    }
}
