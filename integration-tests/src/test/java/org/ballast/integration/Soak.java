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

/** Injects faults, in an order that a seed decides, into a cluster that always has studies in hand. Run by {@code deploy/soak}. */
class Soak {
    private static final int IN_HAND = 3;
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

    private Cluster cluster;
    private List<Service> optimizers;
    private List<Service> reporters;

    @Test
    void noStudyIsLostAndNoResultChanges() throws Exception {
        Map<Fault, Integer> injected = new EnumMap<>(Fault.class);
        try (Cluster whole = new Cluster();
                Service optimizer = whole.newOptimizer();
                Service reporter = new Service("reporter", whole.broker)) {
            cluster = whole.whole();
            optimizers = List.of(cluster.optimizer, optimizer.up());
            reporters = List.of(cluster.reporter, reporter.up());
            for (int number = 1; number <= Integer.getInteger("soak.faults", 100); number++) {
                List<String> inHand = topUp(pick(reporters).api);
                Thread.sleep(random.nextInt(2000));
                Fault fault = pick(List.of(Fault.values()));
                System.out.printf("Fault %d: %s, after %d studies%n", number, fault, accepted.size());
                inject(fault, inHand);
                injected.merge(fault, 1, Integer::sum);
            }
            for (Map.Entry<String, String> study : accepted.entrySet()) {
                String expected = Samples.localResult(study.getValue());
                for (Service each : reporters) {
                    assertThat(each.api.result(study.getKey()))
                            .as(study.getKey())
                            .isEqualTo(expected);
                }
            }
            assertThat(Api.json(reporter.api.get(Api.STUDIES).body())).hasSameSizeAs(accepted.keySet());
        }
        System.out.printf("All %d studies have the results of local runs, after %s%n", accepted.size(), injected);
    }

    /** Returns the studies in hand. A submission that a fault cuts off is repeated, with the same key. */
    private List<String> topUp(Api api) throws Exception {
        List<String> inHand = new ArrayList<>();
        for (JsonNode status : Api.json(api.get(Api.STUDIES).body())) {
            assertThat(status.has("failure")).as(status.toString()).isFalse();
            if (Set.of("queued", "running").contains(status.get("state").asText())) {
                inHand.add(status.get("id").asText());
            }
        }
        while (inHand.size() < IN_HAND) {
            int number = accepted.size();
            String study = (number % 3 == 0 ? Samples.MANY_ROUNDS : Samples.fund(6000, "20%"))
                    .replace("seed: 1", "seed: " + number);
            String id = Api.id(Jvm.eventually()
                    .ignoreExceptions()
                    .until(() -> api.postWithKey("soak-" + number, study), answer -> answer.statusCode() != 503));
            accepted.put(id, study);
            inHand.add(id);
        }
        return inHand;
    }

    private void inject(Fault fault, List<String> inHand) throws Exception {
        Broker broker = cluster.broker;
        switch (fault) {
            case KILL_PROJECTOR -> crash(pick(cluster.projectors));
            case KILL_OPTIMIZER -> crash(pick(optimizers));
            case KILL_GENERATOR -> crash(cluster.generator);
            case KILL_AND_WIPE_REPORTER -> {
                Service reporter = pick(reporters);
                reporter.kill();
                reporter.wipe();
                reporter.up();
            }
            case KILL_BROKER -> {
                broker.host().kill();
                broker.host().start();
            }
            case STOP_A_SERVICE -> {
                Service service = pick(cluster.services());
                service.stop();
                service.up();
            }
            case REPEAT_MESSAGES -> {
                Topic topic = pick(CONSUMED);
                for (String study : inHand) {
                    broker.repeat(broker.read(topic, study));
                }
            }
            case MALFORMED_RECORD ->
                broker.write(new ProducerRecord<>(pick(CONSUMED).kafkaName(), "no study", new byte[1]));
            case EXPIRE_SCENARIOS -> broker.expire(Topic.SCENARIOS);
            case LOSE_WORK -> broker.expire(Topic.WORK);
        }
    }

    private static void crash(Service victim) throws Exception {
        victim.kill();
        victim.up();
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
