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

    private static JvmProcess serve(int port, Path directory, long reserve) throws IOException {
        return JvmProcess.ballastWith(
                Map.of("BALLAST_REPORTER_MAX_KEPT", "2", "BALLAST_TOPICS_MIN_FREE_SPACE", Long.toString(reserve)),
                "serve",
                "--port",
                port,
                "--data",
                directory);
    }

    private void assertRefused(int port, Path directory, String... words) throws IOException {
        try (JvmProcess refused = serve(port, directory, 0)) {
            assertThat(refused.exitStatus()).isEqualTo(1);
            assertThat(refused.output()).hasLineCount(1).contains(words);
        }
    }

    @Test
    void aRestoredBackupHasEveryStudyAndAFullDiskStopsOnlyNewWork(@TempDir Path restored) throws Exception {
        long free = Files.getFileStore(data).getUsableSpace();
        String done;
        String running;
        // Room for studies, but not for their scenarios.
        try (JvmProcess server = serve(api.port(), data, free / 2)) {
            server.awaitOutput("Starting");
            server.awaitReady(api);
            assertThat(api.getRaw("localhost", "/api/studies/{id}")).contains("not a URI");
            done = api.submit(SampleStudies.SMALL);
            api.result(done);
            assertThat(api.metric("ballast_records_sent_total{topic=\"ballast.scenarios\"}"))
                    .isZero();
            assertThat(api.metric("ballast_studies_reread_total"))
                    .as("studies parsed a second time")
                    .isZero();
            api.send("DELETE", ApiClient.STUDIES + "/" + api.submit(SampleStudies.ENDLESS));
            running = api.submit(SampleStudies.ENDLESS);
            api.awaitRunning(running);
            assertThat(api.post("application/yaml", SampleStudies.SMALL).body())
                    .contains("429", "keeps at most 2 studies");
            assertRefused(0, data, "Another server is using", "--data");
            assertThat(server.process().descendants()).isEmpty();
            assertThat(server.stop()).isEqualTo(TERMINATED);
            assertThat(server.output()).hasLineCount(3).startsWith("Starting").contains(api.url());
            assertThat(data.resolve("kafka/.kafka_cleanshutdown")).exists();
        }
        Path backup = JvmProcess.scratch("backup").resolve("backup.tar.gz");
        JvmProcess.tar("-czSf", backup, "-C", data, ".");
        JvmProcess.tar("-xzf", backup, "-C", restored);
        Path leftOver = Files.writeString(
                Files.createDirectories(restored.resolve("uploads")).resolve("cut-short"), "part");
        try (JvmProcess server = serve(api.port(), restored, 100 * free)) {
            server.awaitReady(api);
            assertThat(leftOver).doesNotExist();
            assertThat(ApiClient.json(api.get(ApiClient.STUDIES).body()).findValuesAsText("id"))
                    .containsExactly(running, done);
            assertThat(api.result(done)).isEqualTo(SampleStudies.localResult(SampleStudies.SMALL));
            api.awaitRunning(running);
            assertThat(api.status(running).at("/progress/stage").asText()).contains("waiting for room");
            assertThat(api.post("application/yaml", SampleStudies.SMALL).body()).contains("507", "free some space");
            assertThat(api.send("DELETE", ApiClient.STUDIES + "/" + running).statusCode())
                    .isEqualTo(204);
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
