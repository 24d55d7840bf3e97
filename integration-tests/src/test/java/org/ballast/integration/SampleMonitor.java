package org.ballast.integration;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Files;
import java.util.Map;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.ballast.formats.InputFile;
import org.ballast.formats.StudyBundle;
import org.ballast.formats.monitor.LoadedMonitor;
import org.ballast.formats.monitor.MonitorUpdate;
import org.ballast.messaging.Topic;

/** A monitor that is quick to run, whose ruin alert stands while its fund is poor. It starts rich. */
record SampleMonitor(String name) {
    static final int RICH = 30_000;
    static final int POOR = 5000;

    String route() {
        return "/api/monitors/" + name;
    }

    private static String study() throws IOException {
        return Files.readString(JvmProcess.HOME.resolve("examples/monitor/study.yaml"))
                .replace("count: 4000", "count: 300")
                .replace("initial_assets: 22000", "initial_assets: " + RICH)
                .replace("method: auto", "method: grid, step: 50%");
    }

    private String file() {
        return "name: " + name + "\nstudy: study.yaml\nlimits: {ruin: 50%, drift: 1000}\n";
    }

    void create(ApiClient api) throws Exception {
        String body =
                ApiClient.parts("name=study; filename=study.yaml", study(), "name=file; filename=monitor.yaml", file());
        ApiClient.id(
                api.send("POST", "/api/monitors", BodyPublishers.ofString(body), "Content-Type", ApiClient.MULTIPART));
    }

    private static byte[] change(int assets) {
        return ("{\"set\": {\"liabilities.initial_assets\": " + assets + "}}").getBytes(UTF_8);
    }

    ProducerRecord<String, byte[]> update(int partition, int assets) {
        return new ProducerRecord<>(Topic.MONITOR_UPDATES.kafkaName(), partition, name, change(assets));
    }

    JsonNode status(ApiClient api) throws Exception {
        return ApiClient.json(api.get(route()).body());
    }

    /** Its status, once a run has taken in so many updates. */
    JsonNode awaitRevision(ApiClient api, int revision) {
        return JvmProcess.eventually()
                .ignoreExceptions()
                .until(
                        () -> status(api),
                        status -> status.at("/last_run/cause/revision").asInt(-1) >= revision);
    }

    /** The result.json of a run on these assets, worked out in this process. */
    String localResult(long run, int assets) throws IOException {
        StudyBundle bundle =
                new StudyBundle("study.yaml", study().getBytes(UTF_8), Map.of("monitor.yaml", file().getBytes(UTF_8)));
        return SampleStudies.localResult(LoadedMonitor.create(bundle)
                .with(MonitorUpdate.read(new InputFile("update", change(assets))))
                .run(run));
    }
}
