package org.ballast.reporter.http;

import io.quarkus.runtime.Quarkus;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.net.URI;
import java.net.URISyntaxException;

/** Refuses a request whose address or host does not parse, before anything else sees it. */
@Singleton
public final class UriValidator {
    UriValidator() {}

    /** Turns off Quarkus's own check, which is the same but answers with no body. Call it before {@link Quarkus#run}. */
    public static void disableQuarkusCheck() {
        System.setProperty("vertx.disableURIValidation", "true");
    }

    void install(@Observes Router router) {
        router.route().order(Integer.MIN_VALUE).handler(UriValidator::check).failureHandler(UriValidator::explain);
    }

    private static void check(RoutingContext context) {
        try {
            new URI(context.request().uri());
        } catch (URISyntaxException e) {
            ProblemDocument.of(400, "the address is not a URI (" + e.getMessage() + "); percent-encode that character")
                    .send(context);
            return;
        }
        context.next();
    }

    /** Vert.x fails a request that has no host before it tries any route. */
    private static void explain(RoutingContext context) {
        if (context.statusCode() == 400 && context.request().authority() == null) {
            ProblemDocument.of(400, "the request names no valid host; send a Host header")
                    .send(context);
        } else {
            context.next();
        }
    }
}
