package org.ballast.integration;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.Reader;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ballast.standalone.Loopback;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A real Prometheus scrapes the services, and answers every query that is shipped. Run by {@code deploy/check}. */
class PrometheusCheck {
    private static final Pattern SELECTOR = Pattern.compile("\\b(ballast|jvm|process)_\\w+(\\{[^}]*})?");

    private final ApiClient prometheus = new ApiClient(Loopback.freePort());

    @TempDir
    private Path directory;

    @Test
    void everyQueryIsValidAndNamesSeriesThatExist() throws Exception {
        try (ComposeStack compose = new ComposeStack()) {
            ApiClient reporter = compose.up().as(ComposeStack.WRITE_TOKEN);
            reporter.result(reporter.submit(SampleStudies.SMALL));
            try (JvmProcess cli = JvmProcess.ballastWith(
                    Map.of("BALLAST_TOKEN", ComposeStack.WRITE_TOKEN),
                    "monitor",
                    "create",
                    JvmProcess.HOME.resolve("examples/monitor/monitor.yaml"),
                    "--server",
                    reporter.url())) {
                assertThat(cli.exitStatus()).as(cli.output()).isZero();
            }
            Process server = new ProcessBuilder(
                            "prometheus",
                            "--config.file=" + configuration(compose),
                            "--storage.tsdb.path=" + directory.resolve("data"),
                            "--web.listen-address=" + Loopback.HOST + ":" + prometheus.port())
                    .redirectErrorStream(true)
                    .redirectOutput(JvmProcess.SCRATCH.resolve("prometheus.log").toFile())
                    .start();
            try {
                JvmProcess.eventually()
                        .ignoreExceptions()
                        .untilAsserted(() -> assertThat(query("up == 1")).hasSize(4));
                for (String panel : dashboardQueries()) {
                    assertSeriesExist(panel);
                    JvmProcess.eventually()
                            .untilAsserted(
                                    () -> assertThat(query(panel)).as(panel).isNotEmpty());
                }
                List<String> rules =
                        ApiClient.json(prometheus.get("/api/v1/rules").body()).findValuesAsText("query");
                assertThat(rules)
                        .hasSameSizeAs(ComposeStack.yaml("deploy/prometheus/alerts.yml")
                                .findValues("expr"));
                for (String rule : rules) {
                    assertSeriesExist(rule);
                    query(rule);
                }
            } finally {
                server.destroyForcibly().waitFor();
            }
        }
    }

    /** The shipped one, with addresses in place of names, and scraping more often. */
    private Path configuration(ComposeStack compose) throws IOException {
        ObjectNode shipped = (ObjectNode) ComposeStack.yaml("deploy/prometheus/prometheus.yml");
        shipped.withObject("/global").put("scrape_interval", "2s");
        for (JsonNode job : shipped.get("scrape_configs")) {
            JsonNode lookUp = ((ObjectNode) job).remove("dns_sd_configs").get(0);
            String service = lookUp.at("/names/0").asText();
            assertThat(lookUp.get("port").asText()).as(service).isEqualTo(defaultPort(service));
            ((ObjectNode) job)
                    .putArray("static_configs")
                    .addObject()
                    .putArray("targets")
                    .add(Loopback.HOST + ":" + compose.services.get(service).api.port());
            if (job.get("authorization") instanceof ObjectNode authorization) {
                authorization.put(
                        "credentials_file",
                        Files.writeString(
                                        directory.resolve("token"),
                                        ComposeStack.environment("prometheus").get("BALLAST_READ_TOKEN"))
                                .toString());
            }
        }
        Files.copy(JvmProcess.HOME.resolve("deploy/prometheus/alerts.yml"), directory.resolve("alerts.yml"));
        return Files.writeString(directory.resolve("prometheus.yml"), shipped.toString());
    }

    private static String defaultPort(String service) throws IOException {
        Properties settings = new Properties();
        try (Reader in = Files.newBufferedReader(
                JvmProcess.HOME.resolve(service + "/src/main/resources/application.properties"))) {
            settings.load(in);
        }
        return settings.getProperty("quarkus.http.port");
    }

    private static List<String> dashboardQueries() throws IOException {
        List<String> queries = new ArrayList<>();
        try (Stream<Path> dashboards = Files.list(JvmProcess.HOME.resolve("deploy/grafana/dashboards"))) {
            for (Path dashboard : dashboards.toList()) {
                queries.addAll(ApiClient.json(Files.readString(dashboard)).findValuesAsText("expr"));
            }
        }
        assertThat(queries).isNotEmpty();
        return queries;
    }

    private void assertSeriesExist(String expression) {
        List<String> selectors =
                SELECTOR.matcher(expression).results().map(MatchResult::group).toList();
        assertThat(selectors).as(expression).isNotEmpty();
        selectors.forEach(selector -> JvmProcess.eventually()
                .untilAsserted(() -> assertThat(query(selector)).as(selector).isNotEmpty()));
    }

    private JsonNode query(String expression) throws Exception {
        JsonNode answer = ApiClient.json(prometheus
                .get("/api/v1/query?query=" + URLEncoder.encode(expression, UTF_8))
                .body());
        assertThat(answer.path("status").asText())
                .as("%s gave %s", expression, answer)
                .isEqualTo("success");
        return answer.at("/data/result");
    }
}
