package org.ballast.reporter.http;

import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Provider;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.container.ContainerRequestContext;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/**
 * A body of undeclared length, refused as soon as it is too large. Quarkus would store a multipart one whole first.
 *
 * <p>It does not close its source, which would read on as far as Quarkus's own limit.
 */
final class SizeLimitedBody extends InputStream {
    private final InputStream source;
    private final HttpServerRequest request;
    private final SizeLimit limit;
    private long count;

    private SizeLimitedBody(InputStream source, HttpServerRequest request, SizeLimit limit) {
        this.source = source;
        this.request = request;
        this.limit = limit;
    }

    @Override
    public int read() throws IOException {
        byte[] one = readNBytes(1);
        return one.length == 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] into, int from, int most) throws IOException {
        int read = source.read(into, from, most);
        count += Math.max(read, 0);
        Optional<ProblemDocument> problem = limit.refuseBody(count);
        if (problem.isPresent()) {
            // The rest is let through unread, since a client that is still sending would not see the answer.
            request.handler(rest -> {}).resume();
            throw new WebApplicationException(
                    problem.get().detail(), problem.get().response());
        }
        return read;
    }

    /** Quarkus makes filters before it has read the settings, so the limit is fetched later. */
    static final class Filter {
        private final Provider<SizeLimit> limit;

        Filter(Provider<SizeLimit> limit) {
            this.limit = limit;
        }

        @ServerRequestFilter
        void count(ContainerRequestContext context, HttpServerRequest request) {
            if (request.method().equals(HttpMethod.POST) && !request.headers().contains(HttpHeaders.CONTENT_LENGTH)) {
                context.setEntityStream(new SizeLimitedBody(context.getEntityStream(), request, limit.get()));
            }
        }
    }
}
