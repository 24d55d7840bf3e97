package org.ballast.reporter.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.oidc.AccessTokenCredential;
import io.quarkus.oidc.TenantIdentityProvider;
import io.quarkus.runtime.configuration.ConfigurationException;
import io.quarkus.security.identity.SecurityIdentity;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.security.MessageDigest;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Says what a bearer token allows: one of the operator's own, or one from an OIDC provider. */
@Singleton
public final class TokenVerifier {
    private static final int MIN_TOKEN_LENGTH = 16;

    private final List<String> read;
    private final List<String> write;
    private final boolean oidc;
    private final TenantIdentityProvider provider;

    TokenVerifier(
            AccessSettings settings,
            @ConfigProperty(name = "quarkus.oidc.tenant-enabled") boolean oidc,
            @ConfigProperty(name = "quarkus.oidc.auth-server-url") Optional<String> issuer,
            TenantIdentityProvider provider) {
        read = settings.readTokens().orElse(List.of());
        write = settings.writeTokens().orElse(List.of());
        this.oidc = oidc;
        this.provider = provider;
        if (Stream.concat(read.stream(), write.stream()).anyMatch(token -> token.length() < MIN_TOKEN_LENGTH)) {
            throw new ConfigurationException("Each token needs at least " + MIN_TOKEN_LENGTH
                    + " characters; make one with: openssl rand -hex 24");
        }
        if (issuer.isPresent() && !oidc) {
            throw new ConfigurationException(
                    "An OIDC provider is named but not in use; set quarkus.oidc.tenant-enabled=true.");
        }
    }

    /** Whether the operator has set up any, in which case they are needed on loopback too. */
    public boolean isRequired() {
        return oidc || !read.isEmpty() || !write.isEmpty();
    }

    /** Empty if the token is not valid. */
    public Uni<Optional<AccessLevel>> accessLevel(String token) {
        if (isAmong(write, token)) {
            return Uni.createFrom().item(Optional.of(AccessLevel.WRITE));
        }
        if (isAmong(read, token)) {
            return Uni.createFrom().item(Optional.of(AccessLevel.READ));
        }
        if (!oidc) {
            return Uni.createFrom().item(Optional.empty());
        }
        return Uni.createFrom()
                .deferred(() -> provider.authenticate(new AccessTokenCredential(token)))
                .map(identity -> Optional.ofNullable(identity).map(TokenVerifier::byRole))
                .onFailure()
                .recoverWithItem(Optional.empty());
    }

    private static AccessLevel byRole(SecurityIdentity identity) {
        if (identity.hasRole("ballast-write")) {
            return AccessLevel.WRITE;
        }
        return identity.hasRole("ballast-read") ? AccessLevel.READ : AccessLevel.NONE;
    }

    /** The time that a comparison takes says nothing of how much matched. */
    private static boolean isAmong(List<String> known, String token) {
        return known.stream().anyMatch(each -> MessageDigest.isEqual(token.getBytes(UTF_8), each.getBytes(UTF_8)));
    }
}
