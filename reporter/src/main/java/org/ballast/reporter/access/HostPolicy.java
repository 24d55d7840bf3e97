package org.ballast.reporter.access;

import io.quarkus.runtime.configuration.ConfigurationException;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.net.HostAndPort;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Where the reporter listens, and whether a request is meant for it and comes from its own pages. */
@Singleton
public final class HostPolicy {
    private static final Pattern LOOPBACK =
            Pattern.compile("localhost|127(\\.\\d{1,3}){3}|::1|\\[::1]", Pattern.CASE_INSENSITIVE);

    private static final Pattern ADDRESS = Pattern.compile("\\d{1,3}(\\.\\d{1,3}){3}|\\[[\\p{XDigit}:.]+]");

    private final List<String> hosts;
    private final boolean anyHost;

    HostPolicy(
            @ConfigProperty(name = "quarkus.http.host") String address, AccessSettings settings, TokenVerifier tokens) {
        if (!isLoopback(address) && !tokens.isRequired() && !settings.open()) {
            throw new ConfigurationException(
                    "The reporter will not listen on " + address
                            + " unguarded; set ballast.access.write-tokens or OIDC, or ballast.access.open=true if something else guards it.");
        }
        hosts = settings.hosts().orElse(List.of());
        anyHost = hosts.isEmpty() && !isLoopback(address);
    }

    private static boolean isLoopback(String host) {
        return LOOPBACK.matcher(host).matches();
    }

    /** A page whose name has been rebound to this address is of the same origin, but still sends its own name. */
    public boolean allowsHost(HttpServerRequest request) {
        HostAndPort named = request.authority();
        return anyHost
                || (named != null
                        && (isLoopback(named.host()) || hosts.stream().anyMatch(named.host()::equalsIgnoreCase)));
    }

    /** Probes and scrapers name an instance by its address, which is not a name that anyone can rebind. */
    public boolean isByAddress(HttpServerRequest request) {
        HostAndPort named = request.authority();
        return named != null && ADDRESS.matcher(named.host()).matches();
    }

    /** Browsers send one of these headers with any request that can change something. Other clients send neither. */
    public boolean isCrossOrigin(HttpServerRequest request) {
        String site = request.getHeader("Sec-Fetch-Site");
        if (site != null) {
            return !Set.of("same-origin", "none").contains(site);
        }
        String origin = request.getHeader(HttpHeaders.ORIGIN);
        return origin != null
                && !origin.replaceFirst("^https?://", "").equalsIgnoreCase(request.getHeader(HttpHeaders.HOST));
    }
}
