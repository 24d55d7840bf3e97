package org.ballast.reporter.http;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ballast.reporter.access.AccessLevel;
import org.ballast.reporter.access.HostPolicy;
import org.ballast.reporter.access.TokenVerifier;

/** Checks access to every route that is not listed here as public. It is made before the port opens. */
@Singleton
final class AccessFilter {
    /** These hold no data. */
    private static final Pattern PUBLIC = Pattern.compile("/|/pages/.*|/q/health(/.*)?|/q/openapi");

    private static final Pattern PROBED = Pattern.compile("/q/health(/.*)?|/q/metrics");

    private static final Pattern BEARER = Pattern.compile("Bearer +(\\S+)", Pattern.CASE_INSENSITIVE);

    /** Ahead of anything that reads a body. */
    private static final int PRIORITY = 50;

    private final HostPolicy hostPolicy;
    private final TokenVerifier tokens;

    AccessFilter(HostPolicy hostPolicy, TokenVerifier tokens) {
        this.hostPolicy = hostPolicy;
        this.tokens = tokens;
    }

    void install(@Observes Filters filters) {
        filters.register(this::check, PRIORITY);
    }

    private void check(RoutingContext context) {
        HttpServerRequest request = context.request();
        AccessLevel needed = AccessLevel.neededFor(request.method());
        boolean probe = hostPolicy.isByAddress(request)
                && PROBED.matcher(context.normalizedPath()).matches();
        if (!probe && !hostPolicy.allowsHost(request)) {
            ProblemDocument.of(
                            403,
                            "this server does not answer to that host name; use localhost, or add the name to ballast.access.hosts")
                    .send(context);
        } else if (needed == AccessLevel.WRITE && hostPolicy.isCrossOrigin(request)) {
            ProblemDocument.of(403, "a page from another origin may not change anything here")
                    .send(context);
        } else if (!tokens.isRequired()
                || (needed == AccessLevel.READ
                        && PUBLIC.matcher(context.normalizedPath()).matches())) {
            context.next();
        } else {
            authorize(context, needed);
        }
    }

    private void authorize(RoutingContext context, AccessLevel needed) {
        Matcher bearer = BEARER.matcher(String.valueOf(context.request().getHeader(HttpHeaders.AUTHORIZATION)));
        if (bearer.matches()) {
            tokens.accessLevel(bearer.group(1)).subscribe().with(held -> decide(context, needed, held), context::fail);
        } else {
            challenge(context, "this server needs a token, sent as Authorization: Bearer TOKEN");
        }
    }

    private static void decide(RoutingContext context, AccessLevel needed, Optional<AccessLevel> held) {
        if (held.isEmpty()) {
            challenge(context, "the token is not valid here, or has expired");
        } else if (held.get().includes(needed)) {
            context.next();
        } else {
            ProblemDocument.of(403, "this needs a token that may " + (needed == AccessLevel.READ ? "read" : "write"))
                    .send(context);
        }
    }

    private static void challenge(RoutingContext context, String detail) {
        context.response().putHeader("WWW-Authenticate", "Bearer");
        ProblemDocument.of(401, detail).send(context);
    }
}
