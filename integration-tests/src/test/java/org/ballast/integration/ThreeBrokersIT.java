package org.ballast.integration;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.ballast.messaging.Topic;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;

/** Separate services on three brokers. The tests share them, and those that leave a mark come later. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ThreeBrokersIT {
    private static final String ORPHAN = UUID.randomUUID().toString();

    private final BrokerQuorum quorum =
            new BrokerQuorum(3, "log.cleaner.backoff.ms=1000", "log.retention.check.interval.ms=300000");
    private final TestBroker broker = quorum.broker;
    private final Path projectorsHosts = quorum.directory.resolve("projectors-hosts");
    private final MockWebhook webhook = new MockWebhook();
    private final SampleMonitor monitor = new SampleMonitor("watched");
    private final ServiceProcess reporter = service("reporter", webhook.setting(), "ballast.cleanup.forget-after=3s");
    private final ServiceProcess generator = service(
            "scenario-generator",
            "kafka.session.timeout.ms=12345",
            "kafka.acks=0",
            "quarkus.log.category.\"org.apache.kafka.common.config\".level=INFO",
            "quarkus.log.category.\"org.apache.kafka.clients\".level=INFO");
    private final List<ServiceProcess> optimizers = Stream.generate(
                    () -> service("optimizer", "ballast.optimizer.resend-after=10s"))
            .limit(2)
            .toList();
    private final List<ServiceProcess> projectors = Stream.generate(
                    () -> service("projector", "ballast.cores=8", "jdk.net.hosts.file=" + projectorsHosts))
            .limit(2)
            .toList();
    private final List<ServiceProcess> services = Stream.of(List.of(reporter, generator), optimizers, projectors)
            .flatMap(List::stream)
            .toList();
    private final ApiClient api = reporter.api;

    ThreeBrokersIT() throws IOException {}

    private ServiceProcess service(String module, String... settings) {
        return quorum.service(
                module,
                Stream.concat(
                                Stream.of("ballast.topics.partitions=2", "ballast.topics.compact-after=2s"),
                                Stream.of(settings))
                        .toArray(String[]::new));
    }

    /** The services start while no broker's name resolves, on topics of which two were made by hand. */
    @BeforeAll
    void start() throws Exception {
        broker.admin(admin -> admin.createTopics(List.of(
                        new NewTopic(Topic.DOCUMENTS.kafkaName(), 2, (short) 3),
                        new NewTopic(Topic.WORK.kafkaName(), 2, (short) 3)
                                .configs(Map.of("retention.ms", "7200000", "max.message.bytes", "1000"))))
                .all());
        long longAgo = Instant.now().minus(Duration.ofDays(2)).toEpochMilli();
        broker.write(new ProducerRecord<>(Topic.DOCUMENTS.kafkaName(), 0, longAgo, ORPHAN + "/piece#0", new byte[100]));
        quorum.resolve(quorum.hosts, node -> false);
        quorum.resolve(projectorsHosts, node -> true);
        for (ServiceProcess service : services) {
            service.start();
        }
        for (ServiceProcess service : List.of(reporter, generator, optimizers.get(0))) {
            service.jvm().awaitOutput("Waiting for Kafka", "resolves");
        }
        quorum.resolve(quorum.hosts, node -> true);
        services.forEach(ServiceProcess::awaitReady);
        JvmProcess.eventually()
                .ignoreExceptions()
                .until(() -> broker.isShared("ballast-optimizer", 2) && broker.isShared("ballast-projector", 2));
    }

    @AfterAll
    void stop() {
        services.forEach(ServiceProcess::kill);
        quorum.close();
        webhook.close();
    }

    @Test
    @Order(1)
    void topicsThatExistedAreCorrectedAndTheOperatorsOwnValueStays() throws Exception {
        JvmProcess.eventually().untilAsserted(() -> {
            assertThat(broker.setting(Topic.DOCUMENTS, "cleanup.policy")).isEqualTo("compact");
            assertThat(broker.setting(Topic.WORK, "max.message.bytes")).isEqualTo("1048588");
        });
        assertThat(broker.setting(Topic.WORK, "retention.ms")).isEqualTo("7200000");
        reporter.jvm().awaitOutput("applies retention every 300 s", "log.retention.check.interval.ms");
    }

    @Test
    @Order(1)
    void aKafkaSettingReachesTheChannelsOrIsSaidToBeIgnored() throws Exception {
        assertThat(generator.jvm().output())
                .contains("session.timeout.ms = 12345", "kafka.acks is ignored", "acks = -1")
                .doesNotContain("session.timeout.ms = 10000");
    }

    /** The projectors have read nothing yet, so their threads need new clients. */
    @Test
    @Order(2)
    void aNameThatDoesNotResolveOnlyDelaysAStudy() throws Exception {
        quorum.resolve(projectorsHosts, node -> false);
        List<String> ids = List.of(
                api.submit(SampleStudies.SMALL), api.submit(SampleStudies.SMALL), api.submit(SampleStudies.SMALL));
        try {
            JvmProcess.eventually()
                    .untilAsserted(() -> assertThat(projectors)
                            .anySatisfy(projector ->
                                    assertThat(projector.jvm().output()).contains("trying again")));
        } finally {
            quorum.resolve(projectorsHosts, node -> true);
        }
        assertDoneAsLocally(ids);
    }

    private void assertDoneAsLocally(List<String> ids) throws Exception {
        String expected = SampleStudies.localResult(SampleStudies.SMALL);
        for (String id : ids) {
            assertThat(api.result(id)).isEqualTo(expected);
        }
    }

    @Test
    @Order(3)
    void scenariosCrossTheBrokersOnceHoweverManyRoundsUseThem() throws Exception {
        String study = SampleStudies.MANY_ROUNDS.replace("count: 3000, years: 10", "count: 6000, years: 20");
        Traffic before = quorum.traffic();
        String id = api.submit(study);
        assertThat(api.result(id)).isEqualTo(SampleStudies.localResult(study));
        Traffic traffic = quorum.traffic().since(before);
        double size = SampleStudies.scenarioBytes(study);
        assertThat(broker.read(Topic.ROUNDS, id)).hasSizeGreaterThan(10);
        assertThat(traffic.in(Topic.SCENARIOS) / size).isBetween(1.0, 1.5);
        assertThat(traffic.out(Topic.SCENARIOS) / size).isBetween(1.0, 1.5);
    }

    @Test
    @Order(4)
    void aDeletedStudyLeavesEveryDiskThoughNothingElseIsWritten() throws Exception {
        String name = "secret-" + UUID.randomUUID();
        String id = api.submit(SampleStudies.SMALL.replace("name: fund", "name: " + name));
        api.result(id);
        assertThat(filesThatHold(name)).hasSizeGreaterThan(2);
        assertThat(api.send("DELETE", ApiClient.STUDIES + "/" + id).statusCode())
                .isEqualTo(204);
        JvmProcess.eventually()
                .pollInterval(Duration.ofSeconds(1))
                .ignoreExceptions()
                .untilAsserted(() -> assertThat(filesThatHold(name)).isEmpty());
        JvmProcess.eventually()
                .pollInterval(Duration.ofSeconds(1))
                .until(() -> broker.liveKeys(Topic.CONTROL, id).isEmpty());
        assertThat(api.get(id, "").statusCode()).isEqualTo(404);
    }

    private List<Path> filesThatHold(String text) {
        List<Path> found = new ArrayList<>();
        // Kafka deletes files while they are listed.
        JvmProcess.eventually().ignoreExceptions().untilAsserted(() -> {
            found.clear();
            try (Stream<Path> files = Files.walk(quorum.directory)) {
                for (Path file : files.filter(
                                each -> each.toString().matches(".*/ballast\\.(studies|documents)-\\d+/\\d+\\.log.*"))
                        .toList()) {
                    if (Files.readString(file, ISO_8859_1).contains(text)) {
                        found.add(file);
                    }
                }
            }
        });
        return found;
    }

    @Test
    @Order(4)
    void thePieceOfAnInterruptedUploadIsErased() {
        JvmProcess.eventually()
                .until(() -> broker.liveKeys(Topic.DOCUMENTS, ORPHAN).isEmpty());
    }

    @Test
    @Order(5)
    void anAbortedUpdateIsNotApplied() throws Exception {
        monitor.create(api);
        broker.transact(monitor.update(0, SampleMonitor.POOR), false);
        broker.transact(monitor.update(0, SampleMonitor.RICH + 1), true);
        JvmProcess.eventually()
                .until(() -> api.get(monitor.route() + "/result")
                        .body()
                        .contains("\"initial_assets\": " + (SampleMonitor.RICH + 1)));
        assertThat(monitor.status(api).get("revision").asInt()).isEqualTo(1);
    }

    @Test
    @Order(6)
    void studiesAndMonitorsCarryOnWhenTopicsGainUnequalPartitions() throws Exception {
        List<String> ids = new ArrayList<>();
        generator.jvm().pause();
        try {
            for (int i = 0; i < 4; i++) {
                ids.add(api.submit(SampleStudies.SMALL));
            }
            for (Topic topic : Topic.values()) {
                broker.raisePartitions(
                        topic, topic == Topic.STUDIES ? 6 : 2 + topic.name().length() % 3);
            }
        } finally {
            generator.jvm().resume();
        }
        assertDoneAsLocally(ids);
        String late = JvmProcess.eventually()
                .until(
                        () -> api.submit(SampleStudies.SMALL),
                        id -> broker.read(Topic.STUDIES, id).get(0).partition() >= 2);
        assertDoneAsLocally(List.of(late));
        broker.raisePartitions(Topic.MONITOR_UPDATES, 5);
        broker.write(monitor.update(4, SampleMonitor.RICH));
        monitor.awaitRevision(api, 2);
    }

    @Test
    @Order(7)
    void anAlertThatTheWebhookTurnedAwayOutlivesTheReporter() throws Exception {
        webhook.status = 503;
        broker.write(monitor.update(0, SampleMonitor.POOR));
        reporter.jvm().awaitOutput("The webhook answered 503 to the alert of monitor 'watched'");
        String studies = api.get(ApiClient.STUDIES).body();
        reporter.stop();
        webhook.status = 204;
        reporter.up();
        JvmProcess.eventually()
                .untilAsserted(() -> assertThat(webhook.ruinStates("watched")).containsExactly("raised"));
        assertThat(ApiClient.json(api.get(ApiClient.STUDIES).body()).findValuesAsText("id"))
                .isEqualTo(ApiClient.json(studies).findValuesAsText("id"));
        webhook.status = 422;
        broker.write(monitor.update(0, SampleMonitor.RICH));
        reporter.jvm().awaitOutput("The webhook answered 422", "dead letter");
    }

    @Test
    @Order(8)
    void noServiceIsReadyWithTwoBrokersDead() {
        quorum.nodes.subList(0, 2).forEach(BrokerHost::kill);
        services.parallelStream()
                .forEach(service -> JvmProcess.eventually().untilAsserted(() -> {
                    assertThat(service.api.get("/q/health/ready").body()).contains("DOWN", "reason");
                    assertThat(service.api.get("/q/health/live").statusCode()).isEqualTo(200);
                }));
        JvmProcess.eventually().until(() -> api.metric("ballast_broker_up") == 0);
    }
}
