package org.ballast.integration;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.ballast.messaging.Topic;
import org.junit.jupiter.api.Test;

/**
 * Injects faults, in an order that a seed decides, into a cluster that always has studies running. Run by {@code
 * deploy/soak}.
 */
class FaultSoak {
    private static final int RUNNING_STUDIES = 3;
    private static final List<Topic> CONSUMED = List.of(
            Topic.STUDIES, Topic.SCENARIO_REQUESTS, Topic.BLOCKS_READY, Topic.WORK, Topic.STATISTICS, Topic.RESULTS);

    private enum Fault {
        KILL_PROJECTOR,
        KILL_OPTIMIZER,
        KILL_GENERATOR,
        KILL_AND_WIPE_REPORTER,
        KILL_BROKER,
        STOP_A_SERVICE,
        REPEAT_MESSAGES,
        MALFORMED_RECORD,
        EXPIRE_SCENARIOS,
        LOSE_WORK
    }

    private final Random random = new Random(Long.getLong("soak.seed", 1));
    /** The text of each study that was accepted, by id. */
    private final Map<String, String> accepted = new LinkedHashMap<>();

    private ServiceCluster cluster;
    private List<ServiceProcess> optimizers;
    private List<ServiceProcess> reporters;

    @Test
    void noStudyIsLostAndNoResultChanges() throws Exception {
        Map<Fault, Integer> injected = new EnumMap<>(Fault.class);
        try (ServiceCluster allRunning = new ServiceCluster();
                ServiceProcess optimizer = allRunning.newOptimizer();
                ServiceProcess reporter = new ServiceProcess("reporter", allRunning.broker)) {
            cluster = allRunning.allRunning();
            optimizers = List.of(cluster.optimizer, optimizer.up());
            reporters = List.of(cluster.reporter, reporter.up());
            for (int number = 1; number <= Integer.getInteger("soak.faults", 100); number++) {
                List<String> running = topUp(pick(reporters).api);
                Thread.sleep(random.nextInt(2000));
                Fault fault = pick(List.of(Fault.values()));
                System.out.printf("Fault %d: %s, after %d studies%n", number, fault, accepted.size());
                inject(fault, running);
                injected.merge(fault, 1, Integer::sum);
            }
            for (Map.Entry<String, String> study : accepted.entrySet()) {
                String expected = SampleStudies.localResult(study.getValue());
                for (ServiceProcess each : reporters) {
                    assertThat(each.api.result(study.getKey()))
                            .as(study.getKey())
                            .isEqualTo(expected);
                }
            }
            assertThat(ApiClient.json(reporter.api.get(ApiClient.STUDIES).body()))
                    .hasSameSizeAs(accepted.keySet());
        }
        System.out.printf("All %d studies have the results of local runs, after %s%n", accepted.size(), injected);
    }

    /** Returns the running studies. A submission that a fault cuts off is repeated, with the same key. */
    private List<String> topUp(ApiClient api) throws Exception {
        List<String> running = new ArrayList<>();
        for (JsonNode status : ApiClient.json(api.get(ApiClient.STUDIES).body())) {
            assertThat(status.has("failure")).as(status.toString()).isFalse();
            if (Set.of("queued", "running").contains(status.get("state").asText())) {
                running.add(status.get("id").asText());
            }
        }
        while (running.size() < RUNNING_STUDIES) {
            int number = accepted.size();
            String study = (number % 3 == 0 ? SampleStudies.MANY_ROUNDS : SampleStudies.fund(6000, "20%"))
                    .replace("seed: 1", "seed: " + number);
            String id = ApiClient.id(JvmProcess.eventually()
                    .ignoreExceptions()
                    .until(() -> api.postWithKey("soak-" + number, study), answer -> answer.statusCode() != 503));
            accepted.put(id, study);
            running.add(id);
        }
        return running;
    }

    private void inject(Fault fault, List<String> running) throws Exception {
        TestBroker broker = cluster.broker;
        switch (fault) {
            case KILL_PROJECTOR -> crash(pick(cluster.projectors));
            case KILL_OPTIMIZER -> crash(pick(optimizers));
            case KILL_GENERATOR -> crash(cluster.generator);
            case KILL_AND_WIPE_REPORTER -> {
                ServiceProcess reporter = pick(reporters);
                reporter.kill();
                reporter.wipe();
                reporter.up();
            }
            case KILL_BROKER -> {
                broker.host().kill();
                broker.host().start();
            }
            case STOP_A_SERVICE -> {
                ServiceProcess service = pick(cluster.services());
                service.stop();
                service.up();
            }
            case REPEAT_MESSAGES -> {
                Topic topic = pick(CONSUMED);
                for (String study : running) {
                    broker.repeat(broker.read(topic, study));
                }
            }
            case MALFORMED_RECORD ->
                broker.write(new ProducerRecord<>(pick(CONSUMED).kafkaName(), "no study", new byte[1]));
            case EXPIRE_SCENARIOS -> broker.expire(Topic.SCENARIOS);
            case LOSE_WORK -> broker.expire(Topic.WORK);
        }
    }

    private static void crash(ServiceProcess service) throws Exception {
        service.kill();
        service.up();
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
