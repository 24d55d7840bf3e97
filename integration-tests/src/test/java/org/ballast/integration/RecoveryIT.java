package org.ballast.integration;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.ballast.messaging.Topic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Each test holds a study at a known point by stopping the service that it needs next, so none depends on timing. */
@ExtendWith(ServiceCluster.Shared.class)
class RecoveryIT {
    private static final String SEARCHED = "ballast_messages_handled_total{topic=\"ballast.studies\"}";
    private static final String WORK_SENT = "ballast_records_sent_total{topic=\"ballast.work\"}";
    private static final String ROUNDS = "ballast_round_seconds_count";

    private final ServiceCluster cluster;
    private final ApiClient api;
    private final ApiClient optimizer;

    RecoveryIT(ServiceCluster cluster) {
        this.cluster = cluster;
        api = cluster.reporter.api;
        optimizer = cluster.optimizer.api;
    }

    @Test
    void aMalformedRecordIsSetAsideAndFailsOnlyItsStudy() throws Exception {
        for (Topic topic :
                List.of(Topic.STUDIES, Topic.SCENARIO_REQUESTS, Topic.WORK, Topic.STATISTICS, Topic.RESULTS)) {
            String id = api.submit(SampleStudies.ENDLESS);
            cluster.broker.write(new ProducerRecord<>(topic.kafkaName(), "no study", new byte[1]));
            // The optimizer reads one partition of its replies.
            Integer partition = topic != Topic.STATISTICS
                    ? null
                    : JvmProcess.eventually()
                            .until(() -> cluster.broker.read(topic, id), replies -> !replies.isEmpty())
                            .get(0)
                            .partition();
            cluster.broker.write(new ProducerRecord<>(topic.kafkaName(), partition, id, "nonsense".getBytes(UTF_8)));

            JsonNode failure = api.outcome(id).get("failure");
            assertThat(failure.get("reason").asText()).contains(topic.kafkaName(), "format version");
            assertThat(failure.get("bad_input").asBoolean()).isFalse();
            assertThat(cluster.broker.read(Topic.DEAD_LETTERS, id))
                    .singleElement()
                    .satisfies(letter -> {
                        assertThat(letter.value()).asString(UTF_8).isEqualTo("nonsense");
                        assertThat(letter.headers()
                                        .lastHeader("dead-letter-topic")
                                        .value())
                                .asString(UTF_8)
                                .isEqualTo(topic.kafkaName());
                    });
        }
        assertThat(api.result(api.submit(SampleStudies.SMALL)))
                .isEqualTo(SampleStudies.localResult(SampleStudies.SMALL));
    }

    @Test
    void blocksThatHaveLeftTheLogAreMadeByTheirProjector() throws Exception {
        cluster.projectors.forEach(ServiceProcess::stop);
        double sent = optimizer.metric(WORK_SENT);

        String id = api.submit(SampleStudies.SMALL);
        JvmProcess.eventually().until(() -> optimizer.metric(WORK_SENT) > sent);

        cluster.broker.expire(Topic.SCENARIOS);
        cluster.allRunning();

        assertThat(api.result(id)).isEqualTo(SampleStudies.localResult(SampleStudies.SMALL));
        assertThat(cluster.projectors)
                .anySatisfy(projector ->
                        assertThat(projector.api.metric("ballast_blocks_gone")).isPositive());
    }

    @Test
    void workThatIsLostOrIsOfAnotherBuildIsSentAgain() throws Exception {
        cluster.projectors.forEach(ServiceProcess::stop);
        double stalls = optimizer.metric("ballast_stalls_total");
        String id = api.submit(SampleStudies.SMALL);
        JvmProcess.eventually().until(() -> !cluster.broker.read(Topic.WORK, id).isEmpty());
        ConsumerRecord<String, byte[]> work =
                cluster.broker.read(Topic.WORK, id).get(0);

        cluster.broker.expire(Topic.WORK);
        // Were it opened, it would fail its study.
        cluster.broker.write(ofAnotherBuild(work, id, new byte[1]));
        JvmProcess.eventually().until(() -> optimizer.metric("ballast_searches_stalled") == 1);
        cluster.allRunning();

        assertThat(api.result(id)).isEqualTo(SampleStudies.localResult(SampleStudies.SMALL));
        assertThat(optimizer.metric("ballast_stalls_total")).isGreaterThan(stalls);
        assertThat(optimizer.metric("ballast_searches_stalled")).isZero();
        JvmProcess.eventually()
                .untilAsserted(() -> assertThat(cluster.projectors)
                        .anySatisfy(projector -> assertThat(projector.jvm().output())
                                .contains(id + " Dropped a message from build 0.0.1/64")));
    }

    @Test
    void aConclusionOfAnotherBuildIsNotReported() throws Exception {
        String done = api.submit(SampleStudies.SMALL);
        api.result(done);
        ConsumerRecord<String, byte[]> conclusion =
                cluster.broker.read(Topic.RESULTS, done).get(0);
        String id = api.submit(SampleStudies.ENDLESS);

        cluster.broker.write(ofAnotherBuild(conclusion, id, conclusion.value()));

        assertThat(api.outcome(id).at("/failure/reason").asText()).contains("build 0.0.1/64", "submit it again");
    }

    private static ProducerRecord<String, byte[]> ofAnotherBuild(
            ConsumerRecord<String, byte[]> like, String study, byte[] value) {
        ProducerRecord<String, byte[]> record = new ProducerRecord<>(like.topic(), null, study, value, like.headers());
        record.headers().add("ballast-build", "0.0.1/64".getBytes(UTF_8));
        return record;
    }

    @Test
    void aStudyOutlivesItsOptimizerAndItsFinishedRoundsAreNotProjectedAgain() throws Exception {
        cluster.generator.stop();
        String id = api.submit(SampleStudies.SMALL);
        api.awaitRunning(id);
        // With no reporter the study cannot end, so it can be searched a second time.
        cluster.reporter.stop();
        cluster.optimizer.kill();
        cluster.generator.start();
        cluster.optimizer.start();
        cluster.optimizer.awaitReady();
        JvmProcess.eventually().until(() -> optimizer.metric(SEARCHED) == 1);
        double rounds = optimizer.metric(ROUNDS);

        cluster.broker.repeat(cluster.broker.read(Topic.STUDIES, id));
        JvmProcess.eventually().until(() -> optimizer.metric(SEARCHED) == 2);

        assertThat(optimizer.metric(ROUNDS)).isPositive().isEqualTo(rounds);
        assertThat(optimizer.metric("ballast_rounds_replayed_total")).isEqualTo(rounds);
        cluster.allRunning();
        assertThat(api.result(id)).isEqualTo(SampleStudies.localResult(SampleStudies.SMALL));
    }
}
