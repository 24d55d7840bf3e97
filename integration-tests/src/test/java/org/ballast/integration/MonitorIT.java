package org.ballast.integration;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.ballast.cli.Ballast;
import org.ballast.formats.output.Json;
import org.ballast.messaging.Topic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(ServiceCluster.Shared.class)
class MonitorIT {
    private static final String MONITORS = "/api/monitors/";
    private static final String UPDATES_HANDLED = "ballast_messages_handled_total{topic=\"ballast.monitor-updates\"}";
    private static final Path EXAMPLE = JvmProcess.HOME.resolve("examples/monitor");

    private final ServiceCluster cluster;
    private ApiClient api;

    @TempDir
    private Path folder;

    MonitorIT(ServiceCluster cluster) {
        this.cluster = cluster;
        api = cluster.reporter.api;
    }

    /** What {@code ballast monitor} prints, once it has ended with this status. */
    private String command(int status, Object... arguments) {
        return command(api, status, arguments);
    }

    private static String command(ApiClient server, int status, Object... arguments) {
        StringWriter text = new StringWriter();
        PrintWriter out = new PrintWriter(text);
        String[] line = Stream.of(Stream.of("monitor"), Arrays.stream(arguments), Stream.of("--server", server.url()))
                .flatMap(Function.identity())
                .map(Object::toString)
                .toArray(String[]::new);
        assertThat(Ballast.run(out, out, line)).as(text::toString).isEqualTo(status);
        return text.toString();
    }

    /** The example's fund, with less to work out. */
    private void create(String name, String more) throws Exception {
        Files.writeString(
                folder.resolve("study.yaml"),
                Files.readString(EXAMPLE.resolve("study.yaml"))
                        .replace("count: 4000", "count: 500")
                        .replace("method: auto", "method: grid, step: 50%"));
        String text = "name: " + name + "\nstudy: study.yaml\nlimits: {ruin: 50%, drift: 1000}\n" + more;
        command(0, "create", Files.writeString(folder.resolve("m.yaml"), text));
    }

    private static HttpResponse<String> update(ApiClient api, String name, String json) throws Exception {
        return api.send(
                "POST",
                MONITORS + name + "/updates",
                BodyPublishers.ofString(json),
                "Content-Type",
                "application/json");
    }

    private JsonNode get(String path) throws Exception {
        HttpResponse<String> response = api.get(MONITORS + path);
        assertThat(response.statusCode()).as(response.body()).isEqualTo(200);
        return ApiClient.json(response.body());
    }

    private JsonNode awaitRevision(String name, int revision) throws Exception {
        JvmProcess.eventually()
                .until(() -> get(name).at("/last_run/cause/revision").asInt() >= revision);
        return get(name);
    }

    private void publish(String key, String json) throws Exception {
        cluster.broker.write(new ProducerRecord<>(Topic.MONITOR_UPDATES.kafkaName(), key, json.getBytes(UTF_8)));
    }

    /** Waits for so many different records that hold some text. */
    private List<String> awaitRecords(Topic topic, String text, int count) {
        List<String> values = new ArrayList<>();
        Map<String, Object> settings =
                Map.of("bootstrap.servers", cluster.broker.address(), "auto.offset.reset", "earliest");
        try (var consumer = new KafkaConsumer<>(settings, new StringDeserializer(), new StringDeserializer())) {
            consumer.assign(consumer.partitionsFor(topic.kafkaName()).stream()
                    .map(each -> new TopicPartition(each.topic(), each.partition()))
                    .toList());
            JvmProcess.eventually().pollInSameThread().until(() -> {
                for (ConsumerRecord<String, String> record : consumer.poll(Duration.ofMillis(100))) {
                    if (record.value().contains(text) && !values.contains(record.value())) {
                        values.add(record.value());
                    }
                }
                return values.size() >= count;
            });
        }
        return values;
    }

    private static List<String> turns(List<String> alerts) {
        return alerts.stream()
                .map(alert -> Json.read(alert.getBytes(UTF_8)))
                .map(alert ->
                        alert.get("kind").asText() + " " + alert.get("state").asText())
                .filter(turn -> turn.startsWith("ruin"))
                .toList();
    }

    @Test
    void theExampleIsStartedFedAndDeletedFromTheCommandLine() throws Exception {
        assertThat(command(0, "create", EXAMPLE.resolve("monitor.yaml")))
                .contains("annuities, run 1: done", "Optimum")
                .doesNotContain("ALERT");
        JsonNode first = get("annuities");
        assertThat(command(2, "create", EXAMPLE.resolve("monitor.yaml"))).contains("already a monitor annuities");
        assertThat(command(2, "update", "annuities", "--set", "economy.start.consols_yeild=4%"))
                .contains("did you mean 'consols_yield'");

        assertThat(command(0, "update", "annuities", "--from", EXAMPLE.resolve("market-fall.yaml")))
                .contains("run 2: done", "liabilities.initial_assets from", "probability of ruin");
        assertThat(command(0, "list")).containsPattern("annuities .*ruin raised");
        String ruinAlert = "ballast_monitor_alert{kind=\"ruin\",monitor=\"annuities\"";
        assertThat(api.metric(ruinAlert)).isEqualTo(1);
        double ruin = get("annuities/result").at("/held/ruin").asDouble();
        assertThat(api.metric("ballast_monitor_ruin{monitor=\"annuities\"")).isEqualTo(ruin);

        // The same inputs meet the same random numbers.
        command(
                0,
                "update",
                "annuities",
                "--set",
                "liabilities.initial_assets=22000",
                "--set",
                "economy.start={consols_yield: 8.5%}");
        assertThat(get("annuities").get("reading")).isEqualTo(first.get("reading"));
        assertThat(api.metric(ruinAlert)).isZero();
        assertThat(command(0, "show", "annuities")).contains("ruin raised", "ruin cleared");
        assertThat(turns(awaitRecords(Topic.ALERTS, "\"annuities\",\"kind\":\"ruin\"", 2)))
                .containsExactly("ruin raised", "ruin cleared");

        command(0, "delete", "annuities");
        assertThat(command(2, "show", "annuities")).contains("no monitor annuities");
        assertThat(api.get(first.get("study").asText(), "").statusCode()).isEqualTo(404);
        JvmProcess.eventually().until(() -> !api.get("/q/metrics").body().contains("monitor=\"annuities\""));
    }

    @Test
    void aFreshCurveIsTakenInAndItsMoveIsKept() throws Exception {
        String curve = "date,1,30\n2031-%s,%s,4%%\n";
        Files.writeString(folder.resolve("june.csv"), curve.formatted("06-30", "3%"));
        Files.writeString(folder.resolve("study.yaml"), """
            economy:
              model: market
              nominal_curve: {file: june.csv, date: 2031-06-30}
              assets: {cash: {type: cash}, bonds: {type: bond, term: 10}}
            scenarios: {count: 200, years: 1}
            liabilities: {model: asset_fund, amount: 1}
            held: {cash: 100%}
            objectives: [{name: richest, criterion: mean}]
            search: {method: grid, step: 50%}
            """);
        command(0, "create", Files.writeString(folder.resolve("m.yaml"), "name: curved\nstudy: study.yaml\n"));

        Path july = Files.writeString(folder.resolve("july.csv"), curve.formatted("07-31", "3.25%"));
        String rise = "The nominal curve, from 2031-06-30 to 2031-07-31, rose: +25 bp at 1 year";
        assertThat(command(0, "update", "curved", "--curve", july)).contains(rise);
        assertThat(get("curved/result").at("/held/nominal/mean").asDouble()).isCloseTo(1.0325, within(1e-12));

        Files.writeString(july, curve.formatted("07-31", ""));
        assertThat(command(2, "update", "curved", "--curve", july)).contains("july.csv", "cell B2", "gap");

        ObjectNode august = Json.object().put("nominal_curve", "august.csv");
        august.withObjectProperty("files").put("august.csv", curve.formatted("08-29", "2%"));
        publish("curved", august.toString());
        JsonNode move = awaitRevision("curved", 2).at("/last_run/cause/curves/0");
        assertThat(move.get("to_date").asText()).isEqualTo("2031-08-29");
        assertThat(move.at("/spots/0/to").asDouble()).isCloseTo(0.02, within(1e-12));
        JvmProcess.eventually()
                .untilAsserted(() ->
                        assertThat(command(0, "show", "curved")).contains("Run 2: " + rise, "fell: -125 bp at 1 year"));
        command(0, "delete", "curved");
    }

    @Test
    void updatesOnTheTopicAreTakenInAndBadOnesSetAside() throws Exception {
        create("fed", "");
        publish("fed", "{\"format\": 1, \"set\": {\"liabilities.initial_assets\": 30000}}");
        publish("fed", "not even json: [");
        publish("nobody", "{\"note\": \"not even json, as far as anyone knows\"}");
        publish("fed", "{\"set\": {\"liabilities.initial_assets\": \"not even json\"}}");
        awaitRecords(Topic.DEAD_LETTERS, "not even json", 3);
        JvmProcess.eventually()
                .until(() -> get("fed").at("/refused/reason").asText().contains("is not a number"));
        assertThat(awaitRevision("fed", 1).get("revision").asInt()).isEqualTo(1);

        // This one is valid, and fails only when it is run.
        String explosive = "economy.parameters={QA: 0.99, QSD: 1}";
        assertThat(command(2, "update", "fed", "--set", explosive, "--set", "scenarios.years=100"))
                .contains("failed", "Refused");
        command(0, "update", "fed");
        assertThat(get("fed").at("/last_run/cause/changes")).isEmpty();
        assertThat(get("fed/result").at("/study/liabilities/initial_assets").asInt())
                .isEqualTo(30_000);
        command(0, "delete", "fed");
    }

    @Test
    void aScheduleRunsItAgainAndARunCanBeCancelled() throws Exception {
        create("timed", "every: 1s");
        JvmProcess.eventually().until(() -> get("timed/runs").size() >= 2);
        assertThat(get("timed/runs?limit=1").findValuesAsText("updates")).containsExactly("0");

        update(api, "timed", """
                {"set": {"monitor.every": null, "scenarios.count": 1000000, "search.step": "2%"}}""");
        JvmProcess.eventually()
                .until(() -> get("timed").at("/running/cause/revision").asInt() == 1);
        assertThat(api.send("POST", MONITORS + "timed/cancel").statusCode()).isEqualTo(200);
        assertThat(awaitRevision("timed", 1).at("/last_run/state").asText()).isEqualTo("cancelled");
        assertThat(api.send("POST", MONITORS + "timed/cancel").statusCode()).isEqualTo(409);
        command(0, "delete", "timed");
    }

    @Test
    void twoReportersNeitherLoseNorRepeatAnUpdateAndOneCarriesOnAfterTheOther() throws Exception {
        MockWebhook webhook = new MockWebhook();
        ServiceProcess second = new ServiceProcess(
                "reporter",
                cluster.broker,
                webhook.setting(),
                "ballast.monitors.kept-studies=1",
                "ballast.monitors.most=1");
        try {
            second.start();
            create("shared", "");
            second.awaitReady();
            assertIsFull(second.api);
            raceUpdates(List.of(api, second.api), 8);
            JsonNode settled = awaitRevision("shared", 8);
            assertThat(settled.get("revision").asInt()).isEqualTo(8);
            assertThat(get("shared/result")
                            .at("/study/liabilities/fixed")
                            .valueStream()
                            .limit(8)
                            .map(JsonNode::asInt))
                    .containsExactly(2001, 2002, 2003, 2004, 2005, 2006, 2007, 2008);

            assertThat(update(api, "shared", "{\"set\": {\"liabilities.initial_assets\": 5000}}")
                            .statusCode())
                    .isEqualTo(202);
            cluster.reporter.kill();
            api = second.api;
            awaitRevision("shared", 9);
            command(0, "update", "shared", "--set", "liabilities.initial_assets=22000");
            JvmProcess.eventually().until(() -> webhook.ruinStates("shared").contains("cleared"));
            JvmProcess.eventually()
                    .until(() -> api.get(settled.get("study").asText(), "").statusCode() == 404);

            publish("shared", "{\"note\": \"first\"}");
            publish("shared", "unreadable: [");
            publish("shared", "{\"note\": \"last\"}");
            awaitRevision("shared", 12);
            JsonNode runs = get("shared/runs");
            second.stop();
            JvmProcess.eventually().ignoreExceptions().untilAsserted(() -> cluster.broker.rewind("ballast-monitors"));
            api = cluster.allRunning().reporter.api;
            // The three records come again, and neither the good ones nor the bad one leave a mark.
            JvmProcess.eventually().until(() -> api.metric(UPDATES_HANDLED) >= 2);
            assertThat(get("shared").get("revision").asInt()).isEqualTo(12);
            assertThat(get("shared").has("refused")).isFalse();
            assertThat(get("shared/runs")).isEqualTo(runs);
            assertThat(runs.findValues("number").stream().map(JsonNode::asInt))
                    .containsExactlyElementsOf(IntStream.range(0, runs.size())
                            .mapToObj(i -> runs.size() - i)
                            .toList());
            command(0, "delete", "shared");
        } finally {
            second.kill();
            webhook.close();
        }
    }

    /** For a reporter that has all the monitors that it keeps. */
    private void assertIsFull(ApiClient reporter) throws Exception {
        Path another = Files.writeString(folder.resolve("another.yaml"), "name: another\nstudy: study.yaml\n");
        assertThat(command(reporter, 1, "create", another)).contains("at most 1 monitors", "ballast.monitors.most");
        assertThat(reporter.get(MONITORS + "another").statusCode()).isEqualTo(404);
    }

    /** Sends them all at once, each changing another payment. */
    private static void raceUpdates(List<ApiClient> reporters, int count) throws Exception {
        ExecutorService threads = Executors.newFixedThreadPool(count);
        try {
            List<Future<HttpResponse<String>>> answers = IntStream.range(0, count)
                    .mapToObj(i -> threads.submit(() -> update(
                            reporters.get(i % reporters.size()),
                            "shared",
                            "{\"set\": {\"liabilities.fixed[" + i + "]\": " + (2001 + i) + "}}")))
                    .toList();
            for (Future<HttpResponse<String>> answer : answers) {
                assertThat(answer.get().statusCode()).as(answer.get().body()).isEqualTo(202);
            }
        } finally {
            threads.shutdownNow();
        }
    }

    @Test
    void theExamplesInOpenApiAreAccepted() throws Exception {
        JsonNode document = ApiClient.json(api.get("/q/openapi?format=json").body());
        assertThat(document.at("/components/schemas").fieldNames())
                .toIterable()
                .contains("Watch", "Change", "Reading", "Run", "StudyStatus", "MonitorStatus");
        assertThat(document.findValuesAsText("$ref"))
                .allMatch(reference -> document.at(reference.substring(1)).isObject());
        create("documented", "");
        for (String route : List.of(ApiClient.STUDIES, MONITORS + "{id}/updates")) {
            for (String type : List.of("application/json", "application/yaml")) {
                JsonNode example = document.get("paths")
                        .get(route)
                        .at("/post/requestBody/content")
                        .get(type)
                        .get("example");
                HttpResponse<String> answer = api.send(
                        "POST",
                        route.replace("{id}", "documented"),
                        BodyPublishers.ofString(example.isTextual() ? example.asText() : example.toString()),
                        "Content-Type",
                        type);
                assertThat(answer.statusCode()).as(answer.body()).isIn(201, 202);
                assertThat(Json.keys(document.get("paths").get(route).at("/post/responses")))
                        .contains(Integer.toString(answer.statusCode()));
            }
        }
        command(0, "delete", "documented");
        for (String name : List.of("StudyStatus", "MonitorStatus", "Run")) {
            JsonNode schema = document.at("/components/schemas/" + name);
            assertThat(Json.keys(schema.at("/examples/0")))
                    .isNotEmpty()
                    .isSubsetOf(Json.keys(schema.get("properties")));
        }
    }
}
