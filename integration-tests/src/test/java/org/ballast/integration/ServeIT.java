package org.ballast.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.ballast.standalone.Loopback;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ServeIT {
    private static final int TERMINATED = 128 + 15;

    private final ApiClient api = new ApiClient(Loopback.freePort());

    @TempDir
    private Path data;

    private JvmProcess serve(int port, Path directory) throws IOException {
        return JvmProcess.ballastWith(
                Map.of("BALLAST_REPORTER_MAX_KEPT", "2"), "serve", "--port", port, "--data", directory);
    }

    private void assertRefused(int port, Path directory, String... words) throws IOException {
        try (JvmProcess refused = serve(port, directory)) {
            assertThat(refused.exitStatus()).isEqualTo(1);
            assertThat(refused.output()).hasLineCount(1).contains(words);
        }
    }

    @Test
    void aRestartKeepsWhatHasEndedAndTakesUpWhatHasNot() throws Exception {
        String done;
        String deleted;
        String running;
        try (JvmProcess server = serve(api.port(), data)) {
            server.awaitReady(api);
            assertThat(api.getRaw("localhost", "/api/studies/{id}")).contains("not a URI");
            done = api.submit(SampleStudies.SMALL);
            api.result(done);
            deleted = api.submit(SampleStudies.ENDLESS);
            api.send("DELETE", ApiClient.STUDIES + "/" + deleted);
            running = api.submit(SampleStudies.ENDLESS);
            api.awaitRunning(running);
            assertRefused(0, data, "Another server is using", "--data");

            assertThat(server.process().descendants()).isEmpty();
            assertThat(server.stop()).isEqualTo(TERMINATED);
            assertThat(server.output()).hasLineCount(2).contains(api.url());
            assertThat(data.resolve("kafka/.kafka_cleanshutdown")).exists();
        }
        try (JvmProcess server = serve(api.port(), data)) {
            server.awaitReady(api);
            assertThat(ApiClient.json(api.get(ApiClient.STUDIES).body()).findValuesAsText("id"))
                    .containsExactly(running, done);
            assertThat(api.result(done)).isEqualTo(SampleStudies.localResult(SampleStudies.SMALL));
            api.awaitRunning(running);
            assertThat(api.post("application/yaml", SampleStudies.SMALL).body())
                    .contains("429", "keeps at most 2 studies");
        }
    }

    @Test
    void aBusyPortIsRefusedInOneLine() throws IOException {
        try (ServerSocket busy = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            assertRefused(busy.getLocalPort(), data, "port " + busy.getLocalPort(), "--port");
        }
    }

    @Test
    void aDirectoryThatCannotBeUsedIsRefusedInOneLine() throws IOException {
        Path file = Files.writeString(data.resolve("format"), "ballast-data 2\n");
        assertRefused(0, file.resolve("below"), "Cannot write", "--data");
        assertRefused(0, data, "format", "--data");
    }
}
