package org.ballast.integration;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.ballast.integration.ApiClient.MULTIPART;
import static org.ballast.integration.ApiClient.parts;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.ballast.messaging.Topic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(ServiceCluster.Shared.class)
class RoutesIT {

    private final ServiceCluster cluster;
    private final ApiClient api;

    RoutesIT(ServiceCluster cluster) {
        this.cluster = cluster;
        api = cluster.reporter.api;
    }

    private static String type(HttpResponse<String> response) {
        return response.headers().firstValue("Content-Type").orElse("");
    }

    private static JsonNode problem(HttpResponse<String> response, int status, String detail) throws IOException {
        assertThat(response.statusCode()).as(response.body()).isEqualTo(status);
        assertThat(type(response)).startsWith("application/problem+json");
        JsonNode problem = ApiClient.json(response.body());
        assertThat(problem.get("status").asInt()).isEqualTo(status);
        assertThat(problem.get("title").asText()).isNotBlank();
        assertThat(problem.get("detail").asText()).contains(detail);
        return problem;
    }

    @Test
    void aStudyIsAcceptedListedFollowedAndServed() throws Exception {
        String study = SampleStudies.SMALL.replace("name: fund", "name: \"Société <b>: 保険\"");
        HttpResponse<String> accepted = api.post("application/yaml", study);
        String id = ApiClient.json(accepted.body()).get("id").asText();

        assertThat(accepted.statusCode()).isEqualTo(201);
        assertThat(accepted.headers().firstValue("Location").orElseThrow()).endsWith(ApiClient.STUDIES + "/" + id);
        assertThat(api.result(id)).isEqualTo(SampleStudies.localResult(study));
        JsonNode newest = ApiClient.json(api.get(ApiClient.STUDIES).body()).get(0);
        assertThat(newest).isEqualTo(ApiClient.json(api.get(id, "").body()));
        assertThat(newest.get("name").asText()).isEqualTo("Société <b>: 保険");
        assertThat(newest.get("files")).map(JsonNode::asText).contains("result.json", "cashflows.csv");
        assertThat(type(api.get(id, "/report"))).startsWith("text/html");
        assertThat(type(api.get(id, "/files/cashflows.csv"))).startsWith("text/csv");
        problem(api.get(id, "/files/other.csv"), 404, "it has result.json");
        problem(api.send("POST", ApiClient.STUDIES + "/" + id + "/cancel"), 409, "too late");
    }

    @Test
    void aStudyMayBeJson() throws Exception {
        String json = new YAMLMapper().readTree(SampleStudies.SMALL).toString();
        String id = ApiClient.json(api.post("application/json", json).body())
                .get("id")
                .asText();
        assertThat(api.result(id)).isEqualTo(SampleStudies.localResult(SampleStudies.SMALL));
    }

    @Test
    void tablesComeFromTheRequestAndNeverFromTheServersDisk(@TempDir Path directory) throws Exception {
        Path onDisk = Files.writeString(directory.resolve("rates.xml"), SampleStudies.table(0.00005));
        String study = SampleStudies.SMALL.replace(
                "{model: asset_fund, amount: 1}",
                "{model: life_office, products: [{type: endowment, term: 20, age: 50, sum_assured: 1, mortality: {file: '"
                        + onDisk + "'}}]}");
        problem(api.post("application/yaml", study), 422, "rates.xml");

        String largerThanARecord = SampleStudies.table(0.00005) + " ".repeat(2_000_000);
        HttpResponse<String> accepted =
                api.post(MULTIPART, parts("name=study", study, "name=file; filename=rates.xml", largerThanARecord));
        assertThat(accepted.statusCode()).as(accepted.body()).isEqualTo(201);
        assertThat(api.result(ApiClient.json(accepted.body()).get("id").asText()))
                .contains("rates.xml");
    }

    @Test
    void aBadStudyIsRefusedWithItsLines() throws Exception {
        JsonNode faults = problem(
                        api.post("application/yaml", SampleStudies.SMALL.replace("count", "cuont")), 422, "cuont")
                .get("faults");
        assertThat(faults).anySatisfy(fault -> {
            assertThat(fault.get("line").asInt()).isEqualTo(3);
            assertThat(fault.get("message").asText()).contains("cuont", "count");
        });
    }

    @Test
    void everyErrorIsAProblemDocument() throws Exception {
        problem(api.get("/nowhere"), 404, "nothing at this address");
        for (String route : List.of("", "/events", "/result", "/report", "/files/result.json")) {
            problem(api.get("unknown", route), 404, "no study unknown");
        }
        problem(api.send("POST", ApiClient.STUDIES + "/unknown/cancel"), 404, "no study unknown");
        problem(api.send("PUT", ApiClient.STUDIES), 405, "method");
        problem(api.post("image/png", SampleStudies.SMALL), 415, "application/yaml");
        problem(api.post(";;", SampleStudies.SMALL), 415, "application/yaml");
        problem(api.post("application/yaml", ""), 422, "study.yaml");
        problem(api.post(MULTIPART, "no parts"), 400, "could not be read");
        problem(api.post(MULTIPART, parts("name=file; filename=a", "")), 400, "one part named study");
        problem(api.post(MULTIPART, parts("name=study", "a", "name=file", "b")), 400, "filename");
        problem(
                api.post(
                        MULTIPART,
                        parts("name=study", "a", "name=file; filename=t", "b", "name=file; filename=t", "c")),
                400,
                "two file parts");
        problem(api.post(MULTIPART, parts("name=study\r\nContent-Type: text/plain; charset=none", "a")), 415, "UTF-8");
        String[] tooMany = Collections.nCopies(2 * 1001, "name=file").toArray(String[]::new);
        problem(api.post(MULTIPART, parts(tooMany)), 413, "too many parts");
    }

    @Test
    void anAddressOrHostThatDoesNotParseGetsAProblemDocumentToo() throws Exception {
        for (String address : List.of("/api/studies/{id}", "/api/studies/50%", "/pages/%zz", "/q/health?a=|")) {
            assertThat(api.getRaw("localhost", address))
                    .startsWith("HTTP/1.1 400")
                    .contains("application/problem+json", "not a URI");
        }
        assertThat(api.getRaw("no host", ApiClient.STUDIES))
                .startsWith("HTTP/1.1 400")
                .contains("application/problem+json", "Host header");
    }

    @Test
    void aStudyThatIsTooLargeIsRefusedHoweverItComes() throws Exception {
        String half = "#".repeat(ServiceCluster.MAX_STUDY_BYTES / 2 + 1);
        String limit = ServiceCluster.MAX_STUDY_BYTES + " bytes";
        problem(api.post("application/yaml", half.repeat(4)), 413, limit);
        problem(api.post(MULTIPART, parts("name=study", half, "name=file; filename=t", half)), 413, limit);
        problem(postUndeclared("application/yaml", half.repeat(2)), 413, limit);
        // It has no study part, so a reporter that stored it all first would answer 400.
        problem(postUndeclared(MULTIPART, parts("name=file; filename=t", half.repeat(8))), 413, limit);
        api.result(ApiClient.id(postUndeclared(MULTIPART, parts("name=study", SampleStudies.SMALL))));
    }

    private HttpResponse<String> postUndeclared(String type, String body) throws Exception {
        BodyPublisher stream = BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(body.getBytes(UTF_8)));
        return api.send("POST", ApiClient.STUDIES, stream, "Content-Type", type);
    }

    @Test
    void anUnusableStudyFailsAsBadInput(@TempDir Path directory) throws Exception {
        Path study = Files.writeString(directory.resolve("study.yaml"), SampleStudies.EXPLOSIVE);
        try (JvmProcess cli = JvmProcess.ballast("run", study, "--server", api.url(), "--out", directory)) {
            assertThat(cli.exitStatus()).as(cli.output()).isEqualTo(2);
            assertThat(cli.output()).contains("the economy explodes");
        }
        JsonNode status = ApiClient.json(api.get(ApiClient.STUDIES).body()).get(0);
        assertThat(status.at("/failure/bad_input").asBoolean()).isTrue();
        assertThat(cluster.broker.read(Topic.DEAD_LETTERS, status.get("id").asText()))
                .isEmpty();
    }

    @Test
    void largeStudiesQueueInOrderAndHoldUpNeitherASmallOneNorAMonitor() throws Exception {
        List<String> large = new ArrayList<>();
        SampleMonitor monitor = new SampleMonitor("beside");
        try {
            for (int i = 0; i < 4; i++) {
                large.add(api.submit(SampleStudies.ENDLESS));
                if (i < 2) {
                    api.awaitRunning(large.get(i));
                }
            }
            assertThat(api.result(api.submit(SampleStudies.SMALL)))
                    .isEqualTo(SampleStudies.localResult(SampleStudies.SMALL));
            monitor.create(api);
            monitor.awaitRevision(api, 0);
            assertThat(api.status(large.get(2)).path("place").asInt()).isEqualTo(1);
            assertThat(api.status(large.get(3)).path("place").asInt()).isEqualTo(2);
            api.cancel(large.get(0));
            api.awaitRunning(large.get(2));
            assertThat(api.status(large.get(3)).path("place").asInt()).isEqualTo(1);
        } finally {
            for (String id : large) {
                api.cancel(id);
            }
            api.send("DELETE", monitor.route());
        }
    }

    @Test
    void aMonitorsLatestStudyCannotBeDeletedAndNoOtherSiteMayFrameAPageOrItsReport() throws Exception {
        SampleMonitor monitor = new SampleMonitor("kept");
        monitor.create(api);
        String study = ApiClient.STUDIES + "/"
                + monitor.awaitRevision(api, 0).get("study").asText();
        problem(api.send("DELETE", study), 409, "the monitor kept");
        for (String page : List.of(
                "/", "/index.html", study + "/report", study + "/files/report.html", monitor.route() + "/report")) {
            HttpResponse<String> response = api.get(page);
            assertThat(response.statusCode()).as(page).isEqualTo(200);
            assertThat(response.headers().firstValue("X-Frame-Options"))
                    .as(page)
                    .contains("DENY");
            String policy = String.join(", ", response.headers().allValues("Content-Security-Policy"));
            assertThat(policy).as(page).contains("frame-ancestors 'none'");
            assertThat(policy.contains("sandbox allow-scripts") && policy.contains("default-src 'none'"))
                    .as(page)
                    .isEqualTo(page.contains("report"));
        }
        api.send("DELETE", monitor.route());
    }

    @Test
    void aStudyOfOneLongValueIsRefusedBriefly() throws Exception {
        String study = SampleStudies.SMALL.replace("name: fund", "name: " + "a".repeat(3_900_000));
        assertThat(problem(api.post("application/yaml", study), 422, "limit of 1,000 characters")
                        .toString())
                .hasSizeLessThan(1000);
    }

    @Test
    void cancellingStopsTheSearch() throws Exception {
        String id = api.submit(SampleStudies.ENDLESS);
        api.awaitRunning(id);
        problem(api.get(id, "/result"), 409, "running");

        for (int time = 0; time < 2; time++) {
            assertThat(api.send("POST", ApiClient.STUDIES + "/" + id + "/cancel")
                            .statusCode())
                    .isEqualTo(200);
        }
        assertThat(api.outcome(id).get("state").asText()).isEqualTo("cancelled");
        JvmProcess.eventually().until(() -> cluster.optimizer.api.metric("ballast_searches") == 0);
    }

    @Test
    void deletingErasesEveryKeptRecord() throws Exception {
        String id = api.submit(SampleStudies.SMALL + "# padding\n".repeat(100_000));
        api.result(id);

        assertThat(api.send("DELETE", ApiClient.STUDIES + "/" + id).statusCode())
                .isEqualTo(204);

        problem(api.get(id, "/result"), 404, id);
        problem(api.send("DELETE", ApiClient.STUDIES + "/" + id), 404, id);
        assertThat(api.get(ApiClient.STUDIES).body()).doesNotContain(id);
        for (Topic topic : List.of(Topic.STUDIES, Topic.DOCUMENTS)) {
            assertThat(cluster.broker.read(topic, id)).isNotEmpty();
            assertThat(cluster.broker.liveKeys(topic, id)).isEmpty();
        }
    }

    @Test
    void everyServiceHasHealthAndMetrics() throws Exception {
        for (ServiceProcess service : cluster.services()) {
            assertThat(service.api.get("/q/health/live").statusCode()).isEqualTo(200);
            assertThat(service.api.get("/q/health/ready").body()).contains("Kafka connection");
            assertThat(service.api.get("/q/metrics").body()).contains("\nballast_");
        }
        assertThat(api.get("/q/openapi").body())
                .contains("/api/studies/{id}/files/{name}", "multipart/form-data", "bad_input");
    }
}
