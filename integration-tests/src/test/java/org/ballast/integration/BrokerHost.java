package org.ballast.integration;

import com.github.dockerjava.api.model.ExposedPort;
import com.github.dockerjava.api.model.PortBinding;
import com.github.dockerjava.api.model.Ports;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.ballast.standalone.EmbeddedBroker;
import org.ballast.standalone.Loopback;
import org.testcontainers.kafka.KafkaContainer;

/** Where a broker runs. One that is killed and started again has the same address and log. */
sealed interface BrokerHost extends AutoCloseable {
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

        public static void main(String... args) {
            Map<String, String> settings = Arrays.stream(args)
                    .skip(2)
                    .map(setting -> setting.split("=", 2))
                    .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
            EmbeddedBroker.start(Path.of(args[0]), Integer.parseInt(args[1]), settings);
            System.out.println("started");
        }

        @Override
        public void start() throws IOException {
            jvm = JvmProcess.start("broker", arguments);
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
