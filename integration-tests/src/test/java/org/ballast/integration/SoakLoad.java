package org.ballast.integration;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.ballast.messaging.log.DaemonThreads;

/** Keeps studies running and monitors fed through any fault, as patient clients would, and then checks every outcome. */
final class SoakLoad {
    private static final int RUNNING_STUDIES = 2;
    private static final Duration UPDATE_INTERVAL = Duration.ofSeconds(10);

    private final List<SampleMonitor> monitors = List.of(new SampleMonitor("first"), new SampleMonitor("second"));
    private final List<ApiClient> reporters;
    private final TestBroker broker;
    /** The text of each study that was accepted, by id. */
    private final Map<String, String> accepted = new ConcurrentHashMap<>();

    private final Set<String> done = ConcurrentHashMap.newKeySet();
    private final ExecutorService threads = Executors.newCachedThreadPool(DaemonThreads.named("soak-load"));
    private final List<Future<Integer>> clients = new ArrayList<>();
    private volatile boolean stopping;

    SoakLoad(List<ApiClient> reporters, TestBroker broker) {
        this.reporters = reporters;
        this.broker = broker;
    }

    void start() throws Exception {
        for (SampleMonitor monitor : monitors) {
            monitor.create(reporters.get(0));
            monitor.awaitRevision(reporters.get(0), 0);
        }
        clients.add(threads.submit(this::sendUpdates));
        clients.add(threads.submit(this::submitStudies));
    }

    /** The studies that have not been seen to end. */
    List<String> running() {
        return accepted.keySet().stream().filter(id -> !done.contains(id)).toList();
    }

    /** Returns once each study that is running now has ended well. */
    void awaitRunning() throws Exception {
        List<String> running = JvmProcess.eventually().until(this::running, ids -> !ids.isEmpty() || hasFailed());
        JvmProcess.eventually().alias("the end of " + running).until(() -> done.containsAll(running) || hasFailed());
        for (Future<Integer> client : clients) {
            if (client.isDone()) {
                client.get();
            }
        }
    }

    private boolean hasFailed() {
        return clients.stream().anyMatch(Future::isDone);
    }

    /** A submission that a fault cuts off is repeated with the same key, at the other reporter. */
    private int submitStudies() throws InterruptedException {
        for (int turn = 0; !stopping || !running().isEmpty(); turn++) {
            ApiClient api = reporters.get(turn % reporters.size());
            try {
                for (String id : running()) {
                    HttpResponse<String> status = api.get(id, "");
                    assertThat(status.statusCode()).as(id + status.body()).isIn(200, 503);
                    assertThat(status.body()).doesNotContain("\"failure\"", "\"cancelled\"");
                    if (ApiClient.json(status.body()).path("state").asText().equals("done")) {
                        done.add(id);
                    }
                }
                if (!stopping && running().size() < RUNNING_STUDIES) {
                    int number = accepted.size();
                    String study = (number % 2 == 0 ? SampleStudies.MANY_ROUNDS : SampleStudies.fund(6000, "20%"))
                            .replace("seed: 1", "seed: " + number);
                    HttpResponse<String> answer = api.postWithKey("soak-" + number, study);
                    if (answer.statusCode() != 503) {
                        accepted.put(ApiClient.id(answer), study);
                    }
                }
            } catch (Exception unreachable) {
                // The other reporter is asked next.
            }
            Thread.sleep(1000);
        }
        return accepted.size();
    }

    /** Each update turns a monitor's ruin alert on or off. Returns how many each monitor was sent. */
    private int sendUpdates() throws Exception {
        int revision = 0;
        // One producer that never gives up, so that each update is in the log exactly once.
        Map<String, Object> settings = Map.of(
                "bootstrap.servers",
                broker.address(),
                "delivery.timeout.ms",
                Integer.MAX_VALUE,
                "max.block.ms",
                Integer.MAX_VALUE);
        try (var producer = new KafkaProducer<>(settings, new StringSerializer(), new ByteArraySerializer())) {
            while (!stopping) {
                revision++;
                for (int i = 0; i < monitors.size(); i++) {
                    producer.send(monitors.get(i).update(i, assets(revision))).get();
                    Thread.sleep(UPDATE_INTERVAL.toMillis() / monitors.size());
                }
            }
        }
        return revision;
    }

    private static int assets(int revision) {
        return revision + (revision % 2 == 0 ? SampleMonitor.RICH : SampleMonitor.POOR);
    }

    /** Stops adding work, and returns once all has ended. */
    void finish() throws Exception {
        stopping = true;
        int updates = clients.get(0).get();
        JvmProcess.eventually().until(clients.get(1)::isDone);
        clients.get(1).get();
        monitors.forEach(monitor -> monitor.awaitRevision(reporters.get(0), updates));
    }

    /** Returns a summary, if no study, update or alert was lost and every result is that of a local run. */
    String verify(MockWebhook webhook) throws Exception {
        for (Map.Entry<String, String> study : accepted.entrySet()) {
            String expected = SampleStudies.localResult(study.getValue());
            for (ApiClient api : reporters) {
                assertThat(api.result(study.getKey())).as(study.getKey()).isEqualTo(expected);
            }
        }
        ApiClient api = reporters.get(0);
        int updates = clients.get(0).get();
        int runs = 0;
        List<String> alerts = new ArrayList<>();
        for (SampleMonitor monitor : monitors) {
            assertThat(monitor.status(api).get("revision").asInt()).isEqualTo(updates);
            JsonNode history = ApiClient.json(
                    api.get(monitor.route() + "/runs?limit=100000").body());
            assertThat(history).hasSize(history.at("/0/number").asInt());
            for (JsonNode run : history) {
                assertThat(run.get("state").asText()).as(run.toString()).isEqualTo("done");
                assertThat(api.result(run.get("study").asText()))
                        .isEqualTo(monitor.localResult(
                                run.get("number").asLong(),
                                assets(run.at("/cause/revision").asInt())));
                alerts.addAll(run.get("alerts").findValuesAsText("id"));
                runs++;
            }
        }
        assertThat(alerts).isNotEmpty();
        JvmProcess.eventually()
                .untilAsserted(() -> assertThat(webhook.taken)
                        .map(alert -> alert.get("id").asText())
                        .hasSameElementsAs(alerts));
        return "%d studies and %d runs of monitors have the local results; all %d updates were applied once; all %d alerts arrived, in %d posts"
                .formatted(accepted.size(), runs, updates * monitors.size(), alerts.size(), webhook.taken.size());
    }
}
