package org.ballast.integration;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.github.dockerjava.api.model.ExposedPort;
import com.github.dockerjava.api.model.PortBinding;
import com.github.dockerjava.api.model.Ports;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import javax.management.MBeanServer;
import javax.management.ObjectName;
import org.ballast.formats.output.Json;
import org.ballast.standalone.EmbeddedBroker;
import org.ballast.standalone.Loopback;
import org.testcontainers.kafka.KafkaContainer;

/** Where a broker runs. One that is killed and started again has the same address and log. */
interface BrokerHost extends AutoCloseable {
    void start() throws IOException;

    void kill();

    @Override
    void close();

    /** The embedded broker, in a process of its own. */
    final class Embedded implements BrokerHost {
        private final List<String> arguments = new ArrayList<>();
        private JvmProcess jvm;

        Embedded(Path directory, int port, String... settings) {
            arguments.addAll(List.of(
                    "-cp",
                    System.getProperty("java.class.path"),
                    "-Djava.util.logging.manager=org.jboss.logmanager.LogManager",
                    Embedded.class.getName(),
                    directory.toString(),
                    Integer.toString(port)));
            arguments.addAll(List.of(settings));
        }

        /** Answers each line of its input with that line and the bytes that clients have moved, by topic. */
        public static void main(String... args) throws Exception {
            Map<String, String> settings = Arrays.stream(args)
                    .skip(2)
                    .map(setting -> setting.split("=", 2))
                    .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
            EmbeddedBroker broker = EmbeddedBroker.start(Path.of(args[0]), Integer.parseInt(args[1]), settings);
            Runtime.getRuntime().addShutdownHook(new Thread(broker::close));
            System.out.println("started");
            BufferedReader input = new BufferedReader(new InputStreamReader(System.in, UTF_8));
            MBeanServer beans = ManagementFactory.getPlatformMBeanServer();
            for (String line = input.readLine(); line != null; line = input.readLine()) {
                ObjectNode bytes = Json.object();
                for (ObjectName meter : beans.queryNames(
                        new ObjectName("kafka.server:type=BrokerTopicMetrics,name=Bytes*PerSec,topic=ballast.*"),
                        null)) {
                    bytes.put(meter.getKeyProperty("name") + " " + meter.getKeyProperty("topic"), (Long)
                            beans.getAttribute(meter, "Count"));
                }
                System.out.println(line + bytes);
            }
        }

        /** By Kafka's meter and topic, as in {@code BytesInPerSec ballast.work}: the total since it started. */
        JsonNode traffic() throws IOException {
            String question = UUID.randomUUID().toString();
            jvm.process().getOutputStream().write((question + "\n").getBytes(UTF_8));
            jvm.process().getOutputStream().flush();
            String answer = JvmProcess.eventually()
                    .until(
                            () -> jvm.output()
                                    .lines()
                                    .filter(line -> line.startsWith(question) && line.endsWith("}"))
                                    .findAny(),
                            Optional::isPresent)
                    .orElseThrow();
            return ApiClient.json(answer.substring(question.length()));
        }

        /** The process that was started last. */
        JvmProcess jvm() {
            return jvm;
        }

        @Override
        public void start() throws IOException {
            launch();
            awaitStarted();
        }

        /** Starts it unless it is running, and does not wait. */
        void launch() throws IOException {
            if (jvm == null || !jvm.process().isAlive()) {
                jvm = JvmProcess.start("broker", arguments);
            }
        }

        void awaitStarted() {
            JvmProcess.eventually()
                    .failFast(
                            "the broker ended; see " + jvm.log(),
                            () -> !jvm.process().isAlive())
                    .until(() -> jvm.output().lines().anyMatch("started"::equals));
        }

        @Override
        public void kill() {
            jvm.close();
        }

        @Override
        public void close() {
            kill();
        }
    }

    /** Kafka's own image, on a fixed port of loopback. */
    final class Container implements BrokerHost {
        private final KafkaContainer container = new KafkaContainer("apache/kafka:4.1.2");

        Container(int port) {
            container.withCreateContainerCmdModifier(command -> command.getHostConfig()
                    .withPortBindings(
                            new PortBinding(Ports.Binding.bindIpAndPort(Loopback.HOST, port), ExposedPort.tcp(9092))));
        }

        @Override
        public void start() {
            if (container.getContainerId() == null) {
                container.start();
            } else {
                container
                        .getDockerClient()
                        .startContainerCmd(container.getContainerId())
                        .exec();
            }
        }

        @Override
        public void kill() {
            container
                    .getDockerClient()
                    .killContainerCmd(container.getContainerId())
                    .exec();
        }

        @Override
        public void close() {
            container.close();
        }
    }
}
