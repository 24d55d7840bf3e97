package org.ballast.integration;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.common.Uuid;
import org.ballast.standalone.Loopback;

/**
 * Embedded brokers that make one cluster on loopback, each also a controller. Tests reach them by address. Services
 * reach them by names that only a hosts file of the test's own gives, so no lookup leaves the process.
 */
final class BrokerQuorum implements BrokerHost {
    final List<BrokerHost.Embedded> nodes = new ArrayList<>();
    final Path directory = JvmProcess.scratch("quorum");
    final Path hosts = directory.resolve("hosts");
    /** For the test's own clients. */
    final TestBroker broker;

    private final List<String> named = new ArrayList<>();

    /** Starts them, with these of Kafka's settings. */
    BrokerQuorum(int size, String... settings) throws IOException {
        List<Integer> controllers =
                Stream.generate(Loopback::freePort).limit(size).toList();
        String voters = IntStream.range(0, size)
                .mapToObj(node -> node + "@" + Loopback.HOST + ":" + controllers.get(node))
                .collect(Collectors.joining(","));
        String clusterId = Uuid.randomUuid().toString();
        List<String> addresses = new ArrayList<>();
        for (int node = 0; node < size; node++) {
            int port = Loopback.freePort();
            int namedPort = Loopback.freePort();
            String address = Loopback.HOST + ":" + port;
            addresses.add(address);
            named.add(name(node) + ":" + namedPort);
            Stream<String> own = Stream.of(
                    "cluster.id=" + clusterId,
                    "node.id=" + node,
                    "controller.quorum.voters=" + voters,
                    "listeners=PLAINTEXT://" + address + ",NAMED://" + Loopback.HOST + ":" + namedPort
                            + ",CONTROLLER://" + Loopback.HOST + ":" + controllers.get(node),
                    "advertised.listeners=PLAINTEXT://" + address + ",NAMED://" + named.get(node),
                    "listener.security.protocol.map=PLAINTEXT:PLAINTEXT,NAMED:PLAINTEXT,CONTROLLER:PLAINTEXT",
                    "default.replication.factor=" + size,
                    "min.insync.replicas=" + (size / 2 + 1),
                    "offsets.topic.replication.factor=" + size,
                    "transaction.state.log.replication.factor=" + size,
                    "transaction.state.log.num.partitions=1",
                    "metadata.max.idle.interval.ms=0",
                    // Long enough that a busy machine is not taken for a dead one.
                    "broker.session.timeout.ms=9000",
                    "broker.heartbeat.interval.ms=1000",
                    "controller.quorum.fetch.timeout.ms=5000",
                    "controller.quorum.election.timeout.ms=2000",
                    "initial.broker.registration.timeout.ms=600000");
            nodes.add(new BrokerHost.Embedded(
                    directory.resolve(name(node)),
                    port,
                    Stream.concat(own, Stream.of(settings)).toArray(String[]::new)));
        }
        broker = new TestBroker(String.join(",", addresses), this);
        resolve(hosts, node -> true);
        start();
    }

    static String name(int node) {
        return "broker-" + node + ".test";
    }

    /** Rewrites a hosts file, to have the names of these nodes only. */
    synchronized void resolve(Path file, IntPredicate known) throws IOException {
        String names = IntStream.range(0, nodes.size())
                .filter(known)
                .mapToObj(node -> " " + name(node))
                .collect(Collectors.joining());
        Path draft = Files.writeString(directory.resolve("draft"), Loopback.HOST + " localhost" + names + "\n");
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    }

    /** A service, yet to be started, that looks the brokers' names up afresh each time. */
    ServiceProcess service(String module, String... settings) {
        Stream<String> own = Stream.of(
                "kafka.bootstrap.servers=" + String.join(",", named),
                "jdk.net.hosts.file=" + hosts,
                "sun.net.inetaddr.ttl=0",
                "sun.net.inetaddr.negative.ttl=0",
                "ballast.topics.replicas=" + nodes.size());
        return new ServiceProcess(
                module, broker, Stream.concat(own, Stream.of(settings)).toArray(String[]::new));
    }

    /** The bytes that clients have moved through all the brokers so far. */
    Traffic traffic() throws IOException {
        Map<String, Long> bytes = new HashMap<>();
        for (BrokerHost.Embedded node : nodes) {
            node.traffic().forEachEntry((meter, count) -> bytes.merge(meter, count.asLong(), Long::sum));
        }
        return new Traffic(bytes);
    }

    @Override
    public void start() throws IOException {
        for (BrokerHost.Embedded node : nodes) {
            node.launch();
        }
        nodes.forEach(BrokerHost.Embedded::awaitStarted);
    }

    @Override
    public void kill() {
        nodes.forEach(BrokerHost::kill);
    }

    @Override
    public void close() {
        kill();
    }
}
