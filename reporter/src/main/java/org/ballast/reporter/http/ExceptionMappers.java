package org.ballast.reporter.http;

import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.UnsupportedEncodingException;
import java.util.Optional;
import org.ballast.engine.UnusableStudyException;
import org.ballast.formats.InvalidInputException;
import org.ballast.messaging.log.BrokerUnavailableException;
import org.ballast.messaging.service.DiskFullException;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** Answers every exception with a problem document. */
final class ExceptionMappers {
    private static final Logger LOG = Logger.getLogger(ExceptionMappers.class);
    private static final String TYPES =
            "send a study or an update as application/yaml or application/json; send a monitor, or a study with its tables, as multipart/form-data";

    @ServerExceptionMapper
    Response refused(WebApplicationException refusal) {
        Response response = refusal.getResponse();
        if (response.getEntity() instanceof ProblemDocument) {
            return response;
        }
        String detail = switch (response.getStatus()) {
            case 400 -> "the request is malformed";
            case 404 -> "there is nothing at this address; /q/openapi lists the routes";
            case 405 -> "this address does not take that method; /q/openapi lists the routes";
            case 406 -> "this address has nothing of a type that the Accept header allows";
            case 415 -> TYPES;
            default -> response.getStatusInfo().getReasonPhrase();
        };
        return Response.fromResponse(response)
                .type(ProblemDocument.MEDIA_TYPE)
                .entity(ProblemDocument.of(response.getStatus(), detail))
                .build();
    }

    /** Left alone, a type that does not parse would fail while a route is chosen, and look like the reporter's fault. */
    @ServerRequestFilter(preMatching = true)
    Optional<Response> checkContentType(ContainerRequestContext request) {
        try {
            Optional.ofNullable(request.getHeaderString(HttpHeaders.CONTENT_TYPE))
                    .ifPresent(MediaType::valueOf);
            return Optional.empty();
        } catch (IllegalArgumentException e) {
            return Optional.of(ProblemDocument.of(415, TYPES).response());
        }
    }

    @ServerExceptionMapper
    Response unreadable(IOException failure) {
        return ProblemDocument.of(400, "the request's body could not be read: " + failure.getMessage())
                .response();
    }

    @ServerExceptionMapper
    Response invalid(InvalidInputException invalid) {
        return ProblemDocument.of(ProblemDocument.UNPROCESSABLE, String.valueOf(invalid.getMessage()), invalid.faults())
                .response();
    }

    @ServerExceptionMapper
    Response unusable(UnusableStudyException unusable) {
        return ProblemDocument.of(ProblemDocument.UNPROCESSABLE, String.valueOf(unusable.getMessage()))
                .response();
    }

    @ServerExceptionMapper
    Response unavailable(BrokerUnavailableException unavailable) {
        return ProblemDocument.of(503, unavailable.getMessage() + "; try again when /q/health/ready is up")
                .response();
    }

    @ServerExceptionMapper
    Response diskFull(DiskFullException full) {
        return ProblemDocument.of(ProblemDocument.INSUFFICIENT_STORAGE, String.valueOf(full.getMessage()))
                .response();
    }

    @ServerExceptionMapper
    Response unexpected(Exception failure) {
        // Quarkus's multipart parser throws a bare RuntimeException for these two.
        if (failure.getCause() instanceof UnsupportedEncodingException) {
            return ProblemDocument.of(415, "a part is in an unknown charset; send it as UTF-8")
                    .response();
        }
        if (String.valueOf(failure.getMessage()).startsWith("Param limit of")) {
            return ProblemDocument.of(
                            413, "there are too many parts; send fewer, or raise quarkus.http.limits.max-parameters")
                    .response();
        }
        LOG.error("A request failed", failure);
        return ProblemDocument.of(500, "the reporter failed; its log has the cause")
                .response();
    }
}
