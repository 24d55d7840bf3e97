package org.ballast.integration;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.ballast.formats.study.StudyReader;
import org.ballast.messaging.Topic;
import org.ballast.standalone.Loopback;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Serves a data directory of format 1, which the first release wrote with one partition for each topic. It holds a
 * finished study, and a monitor with one run and a raised alert. {@code routes.json} has what that release answered.
 */
class ReleasedDataIT {
    private static final Path RECORDED = JvmProcess.HOME.resolve("integration-tests/src/test/resources/version-1");
    private static final String MONITOR = "/api/monitors/annuities";

    private final ApiClient api = new ApiClient(Loopback.freePort());

    @Test
    void everyRouteAnswersAsItDidAndTheMonitorRunsAgain(@TempDir Path data) throws Exception {
        JvmProcess.tar("-xJf", RECORDED.resolve("data.tar.xz"), "-C", data);
        JsonNode recorded = ApiClient.json(Files.readString(RECORDED.resolve("routes.json")));

        try (JvmProcess server = JvmProcess.ballast("serve", "--port", api.port(), "--data", data)) {
            server.awaitReady(api);
            JvmProcess.eventually().until(() -> api.get(MONITOR).statusCode() == 200);
            for (Map.Entry<String, JsonNode> route : recorded.get("json").properties()) {
                assertKeeps(route.getKey(), get(route.getKey()), route.getValue());
            }
            for (Map.Entry<String, JsonNode> route : recorded.get("sha256").properties()) {
                assertThat(sha256(route.getKey()))
                        .as(route.getKey())
                        .isEqualTo(route.getValue().asText());
            }

            // An empty update runs the stored study with its stored table.
            assertThat(api.send(
                                    "POST",
                                    MONITOR + "/updates",
                                    BodyPublishers.ofString("{}"),
                                    "Content-Type",
                                    "application/json")
                            .statusCode())
                    .isEqualTo(202);
            JvmProcess.eventually()
                    .until(() -> get(MONITOR).at("/last_run/number").asInt() == 2);
            JsonNode monitor = get(MONITOR);
            assertThat(monitor.at("/last_run/state").asText())
                    .as(monitor.toString())
                    .isEqualTo("done");
            assertThat(monitor.at("/alerts/0/run").asInt()).isEqualTo(1);
        }
    }

    /** That release was killed in the middle of a search, on a scenario file that is stored in pieces. */
    @Test
    void anUnfinishedStudyIsTakenUpAndKeepsItsDocuments(@TempDir Path data) throws Exception {
        JvmProcess.tar("-xJf", RECORDED.resolve("unfinished.tar.xz"), "-C", data);
        int port = Loopback.freePort();
        TestBroker broker = new TestBroker(Loopback.HOST + ":" + port, null);
        // The old documents are then all due to be checked, and no new one is.
        Map<String, String> environment =
                Map.of("JDK_JAVA_OPTIONS", "-Dballast.broker.port=" + port, "BALLAST_CLEANUP_ORPHANS_AFTER", "5m");
        try (JvmProcess server =
                JvmProcess.ballastWith(environment, "serve", "--port", api.port(), "--data", data.resolve("data"))) {
            server.awaitReady(api);
            String id = get(ApiClient.STUDIES).at("/0/id").asText();
            assertThat(api.result(id))
                    .isEqualTo(SampleStudies.localResult(
                            StudyReader.read(data.resolve("study.yaml")).bundle()));
            long submitted =
                    Instant.parse(api.status(id).get("submitted").asText()).toEpochMilli();
            List<ConsumerRecord<String, byte[]>> old = broker.read(Topic.DOCUMENTS, id).stream()
                    .filter(record -> record.timestamp() <= submitted)
                    .toList();
            assertThat(old).hasSizeGreaterThan(5);
            JvmProcess.eventually()
                    .until(() -> broker
                            .admin(admin -> admin.listConsumerGroupOffsets("ballast-cleanup")
                                    .partitionsToOffsetAndMetadata())
                            .values()
                            .stream()
                            .anyMatch(checked -> checked.offset() >= old.size()));
            assertThat(broker.liveKeys(Topic.DOCUMENTS, id))
                    .containsAll(old.stream().map(ConsumerRecord::key).toList());
        }
    }

    /** Keys may be added, and nothing else may change. */
    private static void assertKeeps(String path, JsonNode now, JsonNode then) {
        if (then.isObject()) {
            then.properties()
                    .forEach(field ->
                            assertKeeps(path + "." + field.getKey(), now.path(field.getKey()), field.getValue()));
        } else if (then.isArray()) {
            assertThat(now.isArray() ? now.size() : -1).as(path).isEqualTo(then.size());
            for (int i = 0; i < then.size(); i++) {
                assertKeeps(path + "." + i, now.get(i), then.get(i));
            }
        } else {
            assertThat(now).as(path).isEqualTo(then);
        }
    }

    private JsonNode get(String route) throws Exception {
        return ApiClient.json(api.get(route).body());
    }

    private String sha256(String route) throws Exception {
        try (InputStream body = URI.create(api.url() + route).toURL().openStream()) {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(body.readAllBytes()));
        }
    }
}
