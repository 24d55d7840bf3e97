package org.ballast.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.ballast.standalone.Loopback;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The shared reporter, which needs no token, beside one that takes both the operator's and a provider's. */
@ExtendWith(ServiceCluster.Shared.class)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class AccessIT {
    private static final String READ = "a-token-that-reads";
    private static final String WRITE = "a-token-that-writes";
    private static final String UNKNOWN = ApiClient.STUDIES + "/unknown";

    private final MockProvider provider = new MockProvider();
    private final ServiceProcess reporter;
    private final ApiClient open;
    private final ApiClient guarded;

    AccessIT(ServiceCluster cluster) throws Exception {
        reporter = new ServiceProcess(
                        "reporter",
                        cluster.broker,
                        "ballast.access.read-tokens=another-that-reads," + READ,
                        "ballast.access.write-tokens=" + WRITE,
                        "ballast.access.hosts=ballast.example",
                        "quarkus.oidc.tenant-enabled=true",
                        "quarkus.oidc.auth-server-url=" + provider.url(),
                        "quarkus.oidc.token.audience=ballast")
                .up();
        open = cluster.reporter.api;
        guarded = reporter.api;
    }

    @AfterAll
    void stop() {
        reporter.close();
        provider.close();
    }

    /** The statuses of a read, of a write, and of a write to a route that the access filter cannot know of. */
    private List<Integer> statuses(String token) throws Exception {
        ApiClient api = guarded.as(token);
        return List.of(
                api.get(ApiClient.STUDIES).statusCode(),
                api.send("DELETE", UNKNOWN).statusCode(),
                api.send("PUT", "/api/later").statusCode());
    }

    @Test
    void aTokenMayReadOrWrite() throws Exception {
        assertThat(statuses("")).containsOnly(401);
        assertThat(statuses(WRITE + "x")).containsOnly(401);
        assertThat(statuses(READ)).containsExactly(200, 403, 403);
        assertThat(statuses(WRITE)).containsExactly(200, 404, 404);
    }

    @Test
    void aProvidersTokenAllowsWhatItsRoleDoes() throws Exception {
        Instant later = Instant.now().plusSeconds(3000);
        String writer = provider.token("ballast-write", "ballast", later);
        String reader = provider.token("ballast-read", "ballast", later);

        assertThat(statuses(writer)).containsExactly(200, 404, 404);
        assertThat(statuses(reader)).containsExactly(200, 403, 403);
        assertThat(statuses(provider.token("other", "ballast", later))).containsOnly(403);
        assertThat(statuses(provider.token("ballast-write", "other", later))).containsOnly(401);
        assertThat(statuses(
                        provider.token("ballast-write", "ballast", Instant.now().minusSeconds(600))))
                .containsOnly(401);
        String wronglySigned = writer.substring(0, writer.lastIndexOf('.')) + reader.substring(reader.lastIndexOf('.'));
        assertThat(statuses(wronglySigned)).containsOnly(401);
        ApiClient api = guarded.as(writer);
        assertThat(api.result(api.submit(SampleStudies.SMALL)))
                .isEqualTo(SampleStudies.localResult(SampleStudies.SMALL));
    }

    @Test
    void onlyWhatHoldsNoDataIsPublic() throws Exception {
        for (String path : List.of("/", "/pages/any", "/q/health/live", "/q/openapi")) {
            assertThat(guarded.get(path).statusCode()).as(path).isIn(200, 404);
        }
        for (String path : List.of("/q/metrics", "//api/studies", "/%61pi/studies", "/pages/../api/studies")) {
            HttpResponse<String> refused = guarded.get(path);
            assertThat(refused.statusCode()).as(path).isEqualTo(401);
            assertThat(refused.headers().firstValue("WWW-Authenticate")).contains("Bearer");
            assertThat(refused.headers().firstValue("Content-Type")).contains("application/problem+json");
        }
        guarded.get("/api/studies/no-label");
        assertThat(guarded.as(READ).get("/q/metrics").body())
                .contains("ballast_studies")
                .doesNotContain("no-label");
    }

    @Test
    void theCommandLineTakesItsTokenFromTheEnvironment(@TempDir Path directory) throws Exception {
        Path study = Files.writeString(directory.resolve("study.yaml"), SampleStudies.SMALL);
        Object[] run = {"run", study, "--server", guarded.url(), "--out", directory};
        try (JvmProcess cli = JvmProcess.ballastWith(Map.of("BALLAST_TOKEN", ""), run)) {
            assertThat(cli.exitStatus()).isEqualTo(1);
            assertThat(cli.output()).contains("401", "BALLAST_TOKEN");
        }
        try (JvmProcess cli = JvmProcess.ballastWith(Map.of("BALLAST_TOKEN", WRITE), run)) {
            assertThat(cli.exitStatus()).as(cli.output()).isZero();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "Origin, http://elsewhere.example, 403",
        "Origin, http://127.0.0.1:1, 403",
        "Origin, null, 403",
        "Origin, OWN, 404",
        "Sec-Fetch-Site, cross-site, 403",
        "Sec-Fetch-Site, same-site, 403",
        "Sec-Fetch-Site, same-origin, 404"
    })
    void aPageFromAnotherOriginChangesNothing(String header, String value, int status) throws Exception {
        HttpResponse<String> response = open.send(
                "POST", UNKNOWN + "/cancel", BodyPublishers.noBody(), header, value.replace("OWN", open.url()));
        assertThat(response.statusCode()).isEqualTo(status);
        assertThat(response.headers().firstValue("Access-Control-Allow-Origin")).isEmpty();
    }

    @Test
    void loopbackAnswersOnlyToItsOwnNames() throws Exception {
        assertThat(open.getRaw("localhost:8080", ApiClient.STUDIES)).startsWith("HTTP/1.1 200");
        assertThat(open.getRaw("[::1]:8080", ApiClient.STUDIES)).startsWith("HTTP/1.1 200");
        assertThat(open.getRaw("127.0.0.1.example", ApiClient.STUDIES)).startsWith("HTTP/1.1 403");
        assertThat(open.getRaw("ballast.example", ApiClient.STUDIES))
                .startsWith("HTTP/1.1 403")
                .contains("ballast.access.hosts");
        assertThat(guarded.getRaw("ballast.example", ApiClient.STUDIES)).startsWith("HTTP/1.1 401");
    }

    @Test
    void aProbeMayNameAnInstanceByItsAddress() throws Exception {
        for (String host : List.of("192.0.2.7:8080", "[2001:db8::7]:8080")) {
            assertThat(guarded.getRaw(host, "/q/health/live")).startsWith("HTTP/1.1 200");
            assertThat(guarded.getRaw(host, "/q/metrics")).startsWith("HTTP/1.1 401");
            assertThat(open.getRaw(host, "/q/metrics")).startsWith("HTTP/1.1 200");
            assertThat(open.getRaw(host, ApiClient.STUDIES)).startsWith("HTTP/1.1 403");
        }
        assertThat(open.getRaw("elsewhere.example", "/q/metrics")).startsWith("HTTP/1.1 403");
    }

    /** With no broker to find, a reporter that the access filter lets pass stops there, and never opens its port. */
    @ParameterizedTest
    @CsvSource({
        "BALLAST_ACCESS_OPEN, false, will not listen on 0.0.0.0",
        "BALLAST_ACCESS_WRITE_TOKENS, short, at least 16 characters",
        "BALLAST_ACCESS_OPEN, true, No Kafka broker answers"
    })
    void beyondLoopbackTheReporterStartsOnlyIfGuardedOrToldNotToBe(String name, String value, String complaint)
            throws Exception {
        try (ServiceProcess exposed = new ServiceProcess(
                "reporter",
                new ApiClient(0),
                Map.of(
                        "QUARKUS_HTTP_HOST",
                        "0.0.0.0",
                        "KAFKA_BOOTSTRAP_SERVERS",
                        Loopback.HOST + ":" + Loopback.freePort(),
                        "BALLAST_TOPICS_BROKER_WAIT",
                        "0s",
                        name,
                        value))) {
            exposed.start();
            assertThat(exposed.jvm().exitStatus()).isEqualTo(1);
            assertThat(exposed.jvm().output()).contains(complaint).doesNotContain("Listening on", "\tat ");
        }
    }
}
