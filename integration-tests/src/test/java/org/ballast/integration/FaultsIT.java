package org.ballast.integration;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.dataformat.cbor.databind.CBORMapper;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.ballast.messaging.Topic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Each test injects its fault between a study's first finished round and its last, and holds its result to the local
 * run's.
 */
@ExtendWith(ServiceCluster.Shared.class)
class FaultsIT {
    private static final String EXPECTED = SampleStudies.localResult(SampleStudies.MANY_ROUNDS);
    private static final CBORMapper CBOR = new CBORMapper();

    private final ServiceCluster cluster;
    private final ApiClient api;

    FaultsIT(ServiceCluster cluster) {
        this.cluster = cluster;
        api = cluster.reporter.api;
    }

    private String begin() throws Exception {
        ApiClient optimizer = cluster.optimizer.api;
        double before = optimizer.metric("ballast_round_seconds_count");
        String id = api.submit(SampleStudies.MANY_ROUNDS);
        JvmProcess.eventually().until(() -> optimizer.metric("ballast_round_seconds_count") > before);
        return id;
    }

    private void assertSameResult(String id, long faultTime) throws Exception {
        assertThat(api.result(id)).isEqualTo(EXPECTED);
        assertThat(cluster.broker.times(Topic.ROUNDS, id))
                .as("rounds finished after the fault")
                .anyMatch(time -> time > faultTime);
    }

    private void assertSameResultWithNoRoundRepeated(String id, long faultTime) throws Exception {
        assertSameResult(id, faultTime);
        Map<Integer, Long> finished = new HashMap<>();
        for (ConsumerRecord<String, byte[]> round : cluster.broker.read(Topic.ROUNDS, id)) {
            finished.putIfAbsent(roundOf(round), round.timestamp());
        }
        for (ConsumerRecord<String, byte[]> work : cluster.broker.read(Topic.WORK, id)) {
            assertThat(work.timestamp())
                    .as("work sent for finished round %d", roundOf(work))
                    .isLessThanOrEqualTo(finished.getOrDefault(roundOf(work), Long.MAX_VALUE));
        }
    }

    private static int roundOf(ConsumerRecord<String, byte[]> record) throws IOException {
        return CBOR.readTree(record.value()).requiredAt("/round/number").asInt();
    }

    private static long kill(ServiceProcess service) {
        service.kill();
        return System.currentTimeMillis();
    }

    @Test
    void aProjectorIsKilledAndLaterAnotherJoins() throws Exception {
        ServiceProcess service = cluster.projectors.get(0);
        String id = begin();
        assertSameResultWithNoRoundRepeated(id, kill(service));

        // Studies run back to back until the newcomer has a share, so its rebalance falls among them.
        service.start();
        do {
            assertSameResultWithNoRoundRepeated(api.submit(SampleStudies.MANY_ROUNDS), 0);
            service.awaitReady();
        } while (service.api.metric("ballast_items_projected_total") == 0);
    }

    @Test
    void theOptimizerIsKilled() throws Exception {
        String id = begin();
        long faultTime = kill(cluster.optimizer);
        cluster.optimizer.start();

        assertSameResultWithNoRoundRepeated(id, faultTime);
        assertThat(cluster.optimizer.api.metric("ballast_rounds_replayed_total"))
                .isPositive();
        assertThat(cluster.optimizer.jvm().output()).contains(id + " Searching");
    }

    @Test
    void theGeneratorIsKilledWhileItHasBlocksToWrite() throws Exception {
        String study = SampleStudies.fund(100_000, "50%");
        double before = cluster.generator.api.metric("ballast_blocks_generated_total");
        String id = api.submit(study);
        JvmProcess.eventually().until(() -> cluster.generator.api.metric("ballast_blocks_generated_total") > before);
        long faultTime = kill(cluster.generator);
        cluster.generator.start();

        assertThat(api.result(id)).isEqualTo(SampleStudies.localResult(study));
        assertThat(cluster.broker.times(Topic.BLOCKS_READY, id)).anyMatch(time -> time > faultTime);
    }

    @Test
    void theReporterIsKilledAndItsDiskWiped() throws Exception {
        String earlier = api.submit(SampleStudies.SMALL);
        String earlierResult = api.result(earlier);
        String id = begin();
        long faultTime = kill(cluster.reporter);
        cluster.reporter.wipe();
        cluster.reporter.up();

        assertSameResultWithNoRoundRepeated(id, faultTime);
        assertThat(api.result(earlier)).isEqualTo(earlierResult);
    }

    @Test
    void theBrokerIsKilledAndNoServiceIsReadyUntilItIsBack() throws Exception {
        String id = begin();
        cluster.broker.host().kill();
        long faultTime = System.currentTimeMillis();
        try {
            cluster.services().parallelStream()
                    .forEach(service -> JvmProcess.eventually().untilAsserted(() -> {
                        assertThat(service.api.get("/q/health/ready").statusCode())
                                .isEqualTo(503);
                        assertThat(service.api.get("/q/health/live").statusCode())
                                .isEqualTo(200);
                    }));
        } finally {
            cluster.broker.host().start();
        }
        cluster.services().forEach(ServiceProcess::awaitReady);

        // A round whose record was on its way when the broker died may be done again.
        assertSameResult(id, faultTime);
    }

    @Test
    void everyMessageIsDeliveredTwice() throws Exception {
        // With no reporter the study cannot end, so none of the repeats is dropped for that reason.
        String id = begin();
        cluster.reporter.stop();
        for (Topic topic :
                List.of(Topic.STATISTICS, Topic.WORK, Topic.BLOCKS_READY, Topic.SCENARIO_REQUESTS, Topic.STUDIES)) {
            cluster.broker.repeat(cluster.broker.read(topic, id));
        }
        JvmProcess.eventually()
                .until(() -> !cluster.broker.read(Topic.RESULTS, id).isEmpty());
        cluster.broker.repeat(cluster.broker.read(Topic.RESULTS, id));
        cluster.reporter.up();

        assertThat(api.result(id)).isEqualTo(EXPECTED);
        assertThat(ApiClient.json(api.get(ApiClient.STUDIES).body()).findValuesAsText("id"))
                .containsOnlyOnce(id);
    }
}
