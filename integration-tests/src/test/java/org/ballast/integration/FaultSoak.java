package org.ballast.integration;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.awaitility.core.ThrowingRunnable;
import org.ballast.messaging.Topic;
import org.ballast.messaging.log.DaemonThreads;
import org.junit.jupiter.api.Test;

/**
 * Injects faults, in an order that a seed decides, into separate services on three brokers. They come in bursts, in
 * which they overlap; after each, the studies that were running must end. Run by {@code deploy/soak}.
 */
class FaultSoak {
    private static final int BURST = Integer.getInteger("soak.burst", 10);
    /** Past the ten seconds after which a silent service or broker is given up for dead. */
    private static final int MAX_OUTAGE_MILLIS = 15_000;

    private static final int MAX_PARTITIONS = 8;
    private static final List<Topic> CONSUMED = List.of(
            Topic.STUDIES, Topic.SCENARIO_REQUESTS, Topic.BLOCKS_READY, Topic.WORK, Topic.STATISTICS, Topic.RESULTS);

    /** With how often each comes, in a hundred. */
    private enum Fault {
        KILL_SERVICE(16),
        STOP_SERVICE(4),
        PAUSE_SERVICE(22),
        KILL_BROKER(6),
        PAUSE_BROKER(10),
        DROP_NAME(14),
        ADD_PARTITION(12),
        ROLLING_RESTART(1),
        REPEAT_MESSAGES(6),
        MALFORMED_RECORD(3),
        EXPIRE_SCENARIOS(3),
        LOSE_WORK(3);

        private final int weight;

        Fault(int weight) {
            this.weight = weight;
        }
    }

    private final Random random = new Random(Long.getLong("soak.seed", 1));
    private final ScheduledExecutorService timer = DaemonThreads.scheduler("soak-repairs");
    private final List<Future<?>> repairs = new ArrayList<>();
    private final Map<Topic, Integer> partitions = new EnumMap<>(Topic.class);
    private final List<ServiceProcess> services = new ArrayList<>();
    private final BrokerQuorum quorum = new BrokerQuorum(3);
    private final MockWebhook webhook = new MockWebhook();

    FaultSoak() throws IOException {}

    @Test
    void nothingIsLostAndNoResultChanges() throws Exception {
        Map<Fault, Integer> injected = new EnumMap<>(Fault.class);
        List<Fault> choices = Arrays.stream(Fault.values())
                .flatMap(fault -> Collections.nCopies(fault.weight, fault).stream())
                .toList();
        int faults = Integer.getInteger("soak.faults", 300);
        for (String module : List.of(
                "reporter", "reporter", "optimizer", "optimizer", "projector", "projector", "scenario-generator")) {
            services.add(service(module));
        }
        try (quorum;
                webhook) {
            settle();
            SoakLoad load = new SoakLoad(List.of(services.get(0).api, services.get(1).api), quorum.broker);
            load.start();
            // A limit on the time is met at the end of a burst, and all is still checked.
            Instant deadline = Instant.now().plus(Duration.ofMinutes(Long.getLong("soak.minutes", 1000)));
            for (int number = 1; number <= faults; number++) {
                Thread.sleep(random.nextInt(1000));
                Fault fault = pick(choices);
                System.out.printf("%tT fault %d: %s%n", System.currentTimeMillis(), number, fault);
                inject(fault, load.running());
                injected.merge(fault, 1, Integer::sum);
                if (number % BURST == 0 || number == faults) {
                    settle();
                    load.awaitRunning();
                    faults = Instant.now().isAfter(deadline) ? number : faults;
                }
            }
            load.finish();
            backUpAndRestore();
            System.out.printf("After %d faults, %s:%n%s%n", faults, injected, load.verify(webhook));
        } finally {
            services.forEach(ServiceProcess::kill);
        }
    }

    private ServiceProcess service(String module) {
        Stream<String> own = switch (module) {
            case "reporter" ->
                Stream.of(
                        webhook.setting(), "ballast.monitors.kept-studies=100000", "ballast.cleanup.orphans-after=5m");
            case "optimizer" -> Stream.of("ballast.optimizer.resend-after=5s");
            default -> Stream.of();
        };
        return quorum.service(
                module,
                Stream.concat(own, Stream.of("ballast.topics.partitions=2", "ballast.topics.compact-after=2m"))
                        .toArray(String[]::new));
    }

    /** Waits for every outage to end, and for every process to be ready. */
    private void settle() throws Exception {
        for (Future<?> repair : repairs) {
            repair.get();
        }
        repairs.clear();
        quorum.start();
        for (ServiceProcess service : services) {
            service.start();
        }
        services.forEach(ServiceProcess::awaitReady);
    }

    private void inject(Fault fault, List<String> running) throws Exception {
        TestBroker broker = quorum.broker;
        ServiceProcess service = pick(services);
        BrokerHost.Embedded node = pick(quorum.nodes);
        switch (fault) {
            case KILL_SERVICE -> {
                service.kill();
                service.wipe();
                service.start();
            }
            case STOP_SERVICE -> {
                service.stop();
                service.start();
            }
            case PAUSE_SERVICE -> pause(service.jvm());
            case KILL_BROKER -> {
                node.kill();
                node.launch();
            }
            case PAUSE_BROKER -> pause(node.jvm());
            case DROP_NAME -> {
                // One name, or all three.
                int dropped = random.nextInt(4);
                quorum.resolve(quorum.hosts, each -> dropped < 3 && each != dropped);
                repairLater(() -> {
                    quorum.resolve(quorum.hosts, each -> true);
                    return true;
                });
            }
            case ADD_PARTITION -> {
                Topic topic = pick(Arrays.stream(Topic.values())
                        .filter(each -> partitions.getOrDefault(each, 2) < MAX_PARTITIONS)
                        .toList());
                int count = partitions.merge(topic, 3, (before, first) -> before + 1);
                persist(() -> broker.raisePartitions(topic, count));
            }
            case ROLLING_RESTART ->
                restartInTurn(
                        random.nextBoolean()
                                ? List.of()
                                : services.stream()
                                        .filter(each -> each.module.equals(service.module))
                                        .toList());
            case REPEAT_MESSAGES -> {
                Topic topic = pick(CONSUMED);
                for (String study : running) {
                    persist(() -> broker.repeat(broker.read(topic, study)));
                }
            }
            case MALFORMED_RECORD -> {
                // One on a compacted topic would suspend the cleaning up, which is to be tested too.
                Topic topic = pick(CONSUMED.subList(1, CONSUMED.size()));
                persist(() -> broker.write(new ProducerRecord<>(topic.kafkaName(), "no study", new byte[1])));
            }
            case EXPIRE_SCENARIOS -> persist(() -> broker.expire(Topic.SCENARIOS));
            case LOSE_WORK -> persist(() -> broker.expire(Topic.WORK));
        }
    }

    private void pause(JvmProcess jvm) {
        jvm.pause();
        repairLater(Executors.callable(jvm::resume));
    }

    private void repairLater(Callable<?> repair) {
        repairs.add(timer.schedule(repair, random.nextInt(MAX_OUTAGE_MILLIS), TimeUnit.MILLISECONDS));
    }

    /** The test's own clients suffer the faults too. */
    private static void persist(ThrowingRunnable action) {
        JvmProcess.eventually().ignoreExceptions().untilAsserted(action);
    }

    /** These instances of one service, or else the brokers. */
    private void restartInTurn(List<ServiceProcess> instances) throws Exception {
        settle();
        for (ServiceProcess service : instances) {
            service.stop();
            service.up();
        }
        if (instances.isEmpty()) {
            for (BrokerHost.Embedded node : quorum.nodes) {
                node.jvm().stop();
                node.start();
            }
        }
    }

    /** As the manual says to, so that all which is then checked has come through a backup. */
    private void backUpAndRestore() throws Exception {
        services.forEach(ServiceProcess::stop);
        // The last would wait for minutes to hand over to a quorum that has gone.
        quorum.nodes.get(0).jvm().stop();
        quorum.nodes.get(1).jvm().stop();
        quorum.kill();
        for (int node = 0; node < quorum.nodes.size(); node++) {
            Path logs = quorum.directory.resolve(BrokerQuorum.name(node));
            Path backup = quorum.directory.resolve(node + ".tar.gz");
            JvmProcess.tar("-czSf", backup, "-C", logs, ".");
            Files.move(logs, quorum.directory.resolve("lost-" + node));
            JvmProcess.tar("-xzf", backup, "-C", Files.createDirectory(logs));
        }
        settle();
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
